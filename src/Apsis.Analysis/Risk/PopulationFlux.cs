using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Risk;

/// <summary>The flux that a population of orbits sends through a sphere, by height and inclination. Immutable.</summary>
/// <remarks>
/// Nodes and perigees are taken as random, as in the methods of Öpik, Wetherill and Kessler. Objects with a density n in a shell, on a
/// plane at an angle I to the target's, give the flux n · (2/π) · U / sin I. The relative speed U has the square
/// Δ² + 4·v₁·v₂·sin²(I/2), where v is a horizontal speed and Δ comes from the difference of those and from the vertical speeds. The two
/// terms are averaged over the nodes apart, which is exact for circular orbits.
/// </remarks>
internal sealed class PopulationFlux
{
    /// <summary>
    /// Shells are thin up to <see cref="LowCeiling"/>. Above, one of the thick ones is centred near the geostationary ring.
    /// </summary>
    private const double ThinShell = 25e3, ThickShell = 150e3, LowCeiling = 2100e3, Ceiling = 50_100e3;

    private const int LowShells = (int)(LowCeiling / ThinShell), ShellCount = LowShells + (int)((Ceiling - LowCeiling) / ThickShell);
    private const int InclinationBins = 180;

    /// <summary>The bins that hold anything, for each thin shell and for each thick one. The thick ones are seldom needed.</summary>
    private readonly Lazy<Bin[][]> low, high;

    public PopulationFlux(IEnumerable<OrbitSize> objects)
    {
        OrbitSize[] orbits = [.. objects];
        low = new(() => Shells(orbits, 0, LowShells));
        high = new(() => Shells(orbits, LowShells, ShellCount));
    }

    /// <summary>The flux on an orbit, per m² and year.</summary>
    public double On(OrbitSize orbit)
    {
        var crossings = new PlaneCrossing?[InclinationBins];
        double InShell(int shell, OrbitPlace target)
        {
            double flux = 0;
            foreach (Bin bin in BinsIn(shell))
            {
                (double cosecant, double secant) =
                    crossings[bin.Inclination] ??= PlaneCrossing.Of(orbit.Inclination, (bin.Inclination + 0.5) * Angle.Degree);
                double slip = target.HorizontalSpeed - bin.HorizontalSpeed;
                double inPlane = slip * slip + target.VerticalSpeed * target.VerticalSpeed + bin.SpeedVariance;
                double across = target.HorizontalSpeed * bin.HorizontalSpeed;
                flux += bin.Density * Math.Sqrt(inPlane * cosecant * cosecant + across * secant * secant);
            }

            return flux;
        }

        double AtPlace(OrbitPlace target)
        {
            double position = ShellAt(target.Height) - 0.5;
            int lower = (int)Math.Floor(position);
            return double.Lerp(InShell(lower, target), InShell(lower + 1, target), position - lower);
        }

        return 2 / Math.PI * Instant.SecondsPerYear * orbit.Average(AtPlace);
    }

    /// <summary>The shells from <paramref name="first"/> to before <paramref name="end"/>.</summary>
    private static Bin[][] Shells(OrbitSize[] orbits, int first, int end)
    {
        var sums = new (double Objects, double Horizontal, double Squared)[]?[end - first];
        foreach (OrbitSize orbit in orbits)
        {
            int bin = Math.Min((int)(orbit.Inclination / Angle.Degree), InclinationBins - 1);
            int lowest = Math.Max(first, (int)ShellAt(orbit.PerigeeHeight)), highest = Math.Min(end - 1, (int)ShellAt(orbit.ApogeeHeight));
            double below = orbit.ShareBelow(Floor(lowest));
            for (int shell = lowest; shell <= highest; shell++)
            {
                double upToTop = orbit.ShareBelow(Floor(shell + 1)), share = upToTop - below;
                (_, double horizontal, double vertical) = orbit.At(Floor(shell + 0.5));
                ref var sum = ref (sums[shell - first] ??= new (double, double, double)[InclinationBins])[bin];
                sum.Objects += share;
                sum.Horizontal += share * horizontal;
                sum.Squared += share * (horizontal * horizontal + vertical * vertical);
                below = upToTop;
            }
        }

        return [.. sums.Select((bins, index) => BinsOf(bins ?? [], first + index))];
    }

    private static Bin[] BinsOf((double Objects, double Horizontal, double Squared)[] sums, int shell)
    {
        double volume = 4 * Math.PI / 3 * (Math.Pow(Earth.Radius + Floor(shell + 1), 3) - Math.Pow(Earth.Radius + Floor(shell), 3));
        List<Bin> bins = [];
        for (int inclination = 0; inclination < sums.Length; inclination++)
        {
            if (sums[inclination] is ( > 0 and double objects, double horizontal, double squared))
            {
                double mean = horizontal / objects;
                bins.Add(new(inclination, objects / volume, mean, Math.Max(0, squared / objects - mean * mean)));
            }
        }

        return [.. bins];
    }

    /// <summary>The number of the shell at a height, with the fraction of the way through it.</summary>
    private static double ShellAt(double height) =>
        height < LowCeiling ? height / ThinShell : LowShells + (height - LowCeiling) / ThickShell;

    private static double Floor(double shell) => shell < LowShells ? shell * ThinShell : LowCeiling + (shell - LowShells) * ThickShell;

    private Bin[] BinsIn(int shell) => shell switch
    {
        < 0 or >= ShellCount => [],
        < LowShells => low.Value[shell],
        _ => high.Value[shell - LowShells],
    };

    /// <summary>The objects of one shell and one whole degree of inclination.</summary>
    /// <param name="Inclination">In degrees, rounded down.</param>
    /// <param name="Density">Objects per m³ of the whole shell.</param>
    /// <param name="HorizontalSpeed">Their mean.</param>
    /// <param name="SpeedVariance">The variance of that, plus the mean square of their vertical speeds.</param>
    private readonly record struct Bin(int Inclination, double Density, double HorizontalSpeed, double SpeedVariance);
}
