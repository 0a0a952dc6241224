namespace Apsis.Analysis.Ballistics;

/// <summary>
/// The weighted mean of the coefficients of some coasting arcs, without the outliers. Its numbers are NaN if there are none.
/// </summary>
/// <param name="Value">Cd·A/m in m²/kg.</param>
/// <param name="Noise">Its error from the noise of the element sets and from other forces, in m²/kg.</param>
/// <param name="Uncertainty">The standard deviation of its logarithm, with the density model's error.</param>
/// <param name="Used">The arcs that it rests on, newest first.</param>
internal sealed record ArcMean(double Value, double Noise, double Uncertainty, IReadOnlyList<DecayArc> Used)
{
    /// <summary>The density model's relative error, and the days for which one such error lasts.</summary>
    public const double DensityError = 0.12;

    private const double DensityErrorDays = 30;

    /// <summary>A mean whose noise is a larger share of it than this needs the prior's help.</summary>
    private const double MaxRelativeNoise = 0.2;

    public bool IsSound => Noise < MaxRelativeNoise * Value && BallisticEstimator.IsPlausible(Value);

    public static ArcMean Of(IReadOnlyList<DecayArc> coasting, ArcMemory memory, bool amongBurns)
    {
        (DecayArc[] used, double typical) = OutlierFilter.Apply(coasting, memory, amongBurns);
        if (used.Length == 0)
        {
            return new(typical, coasting.Count == 0 ? double.NaN : coasting.Min(arc => arc.Noise), double.NaN, []);
        }

        double modelError = DensityError * Math.Max(typical, ControlDetector.MinSpacecraftCoefficient);

        // The model is better in dense air, and that is also where most of a life's height is lost.
        double Quality(DecayArc arc) => Math.Sqrt(arc.LossPerCoefficient / arc.Days) / (1 + Math.Pow(arc.Noise / modelError, 2));
        double longTotal = used.Sum(arc => Quality(arc) * memory.WeightedDays(arc));
        double weekTotal = used.Sum(arc => Quality(arc) * memory.LastWeek.WeightedDays(arc));
        double Weight(DecayArc arc) => Quality(arc)
            * double.Lerp(memory.WeightedDays(arc) / longTotal, memory.LastWeek.WeightedDays(arc) / weekTotal, memory.LastWeekShare);

        double mean = used.Sum(arc => Weight(arc) * arc.Coefficient);
        double setNoise = Math.Sqrt(used.Sum(arc => Math.Pow(Weight(arc) * arc.SetNoise, 2)));
        double noise = double.Hypot(setNoise, used.Sum(arc => Weight(arc) * arc.ForceNoise));

        double scatter = used.Sum(arc => Weight(arc) * Math.Pow(arc.Coefficient / mean - 1, 2));
        double independentSpells = 1 + used.Sum(memory.WeightedDays) / DensityErrorDays;
        double errorLeft = 1 / independentSpells + memory.LastWeekShare * memory.LastWeekShare;
        double variance = Math.Max(scatter, DensityError * DensityError) * errorLeft + Math.Pow(noise / mean, 2);
        return new(mean, noise, Math.Sqrt(variance), used);
    }
}
