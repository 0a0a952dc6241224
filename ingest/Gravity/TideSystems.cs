using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>Finds whether a model's C20 holds the Earth's permanent tidal bulge.</summary>
internal static class TideSystems
{
    /// <summary>The middle of the models since 1990 in each system. The bulge is 4.17e-9 (IERS Conventions 2010, section 6.2.2).</summary>
    private const double TideFreeC20 = -4.841653e-4, ZeroTideC20 = -4.841695e-4;

    /// <summary>Models, and the years that they are for, differ by less.</summary>
    private const double Scatter = 1e-9;

    /// <summary>The system that a header's value, a title or a file's name states, or null.</summary>
    public static TideSystem? Named(string text)
    {
        string key = Table.Key(text);
        bool Has(params string[] spellings) => spellings.Any(spelling => key.Contains(spelling, StringComparison.Ordinal));
        bool isFree = Has("tidefree", "freetide", "nontidal", "exclusivepermanenttide");
        bool isZero = Has("zerotide", "tidezero", "zerofrequency", "inclusivepermanenttide");
        return (isFree, isZero, Has("meantide")) switch
        {
            (true, false, false) => TideSystem.TideFree,
            (false, true, false) => TideSystem.ZeroTide,
            (false, false, true) => TideSystem.MeanTide,
            _ => null,
        };
    }

    /// <summary>The system that a fully normalised C20 belongs to, or null if it is near neither.</summary>
    public static TideSystem? OfC20(double c20) =>
        Math.Abs(c20 - TideFreeC20) < Scatter ? TideSystem.TideFree
        : Math.Abs(c20 - ZeroTideC20) < Scatter ? TideSystem.ZeroTide
        : null;
}
