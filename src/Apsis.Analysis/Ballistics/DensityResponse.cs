using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Ballistics;

internal enum DensityResponse
{
    /// <summary>The density has not changed enough to tell.</summary>
    Unknown,

    /// <summary>The decay grows and shrinks with the density, so it is drag.</summary>
    Follows,

    /// <summary>The decay does not, so it is thrust.</summary>
    Ignores,
}

/// <summary>Tells drag from steady thrust, by the slope of the decay against the density on logarithmic scales: 1 against 0.</summary>
internal static class DensityTest
{
    private const int MinArcs = 5;

    /// <summary>The least scatter that is believed, which is the density model's error over a few days.</summary>
    private const double MinScatter = 0.08;

    /// <summary>The slope must lie clear of one half by this many standard errors.</summary>
    private const double Sigmas = 2;

    /// <param name="arcs">Arcs that all lose more height than the known drag takes.</param>
    /// <param name="knownDrag">A Cd·A/m in m²/kg, whose share of the decay is left out.</param>
    public static DensityResponse Of(IReadOnlyList<DecayArc> arcs, double knownDrag = 0)
    {
        double[] density = [.. arcs.Select(arc => Math.Log(arc.LossPerCoefficient / arc.Days))];
        double[] decay = [.. arcs.Select(arc => Math.Log((arc.Loss - knownDrag * arc.LossPerCoefficient) / arc.Days))];
        if (arcs.Count < MinArcs || !(density.Variance() > 0))
        {
            return DensityResponse.Unknown;
        }

        (double intercept, double slope) = Fit.Line(density, decay);
        double scatter = GoodnessOfFit.StandardError(density.Select(x => intercept + slope * x), decay, degreesOfFreedom: 2);
        double margin = Sigmas * Math.Max(scatter, MinScatter) / Math.Sqrt((arcs.Count - 1) * density.Variance());
        return slope - margin > 0.5 ? DensityResponse.Follows
            : slope + margin < 0.5 ? DensityResponse.Ignores
            : DensityResponse.Unknown;
    }
}
