namespace Apsis.Analysis.Ballistics;

/// <summary>The weighted mean of the coefficients of the arcs that are used. All three numbers are NaN if none is.</summary>
/// <param name="Value">Cd·A/m in m²/kg.</param>
/// <param name="Noise">Its error from the noise of the element sets alone, in m²/kg.</param>
/// <param name="Uncertainty">The standard deviation of its logarithm, with the density model's error.</param>
internal readonly record struct ArcMean(double Value, double Noise, double Uncertainty)
{
    /// <summary>The density model's relative error, and the days for which one such error lasts.</summary>
    private const double DensityError = 0.12, DensityErrorDays = 30;

    public static ArcMean Of(RecentArcs arcs, double typical)
    {
        double modelError = DensityError * Math.Max(typical, ThrustDetector.MinSpacecraftCoefficient);
        double Weight(DecayArc arc) => arcs.WeightedDays(arc) / (1 + Math.Pow(arcs.NoiseOf(arc) / modelError, 2));

        DecayArc[] used = [.. arcs.Used];
        double total = used.Sum(Weight);
        double mean = used.Sum(arc => Weight(arc) * arc.Coefficient) / total;
        double noise = Math.Sqrt(used.Sum(arc => Math.Pow(Weight(arc) * arcs.NoiseOf(arc), 2))) / total;

        double scatter = used.Sum(arc => Weight(arc) * Math.Pow(arc.Coefficient / mean - 1, 2)) / total;
        double independentSpells = 1 + used.Sum(arcs.WeightedDays) / DensityErrorDays;
        double variance = Math.Max(scatter, DensityError * DensityError) / independentSpells + Math.Pow(noise / mean, 2);
        return new(mean, noise, Math.Sqrt(variance));
    }
}
