using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>The ballistic coefficient of an element history: a weighted mean of its arcs' own, without boosts and outliers.</summary>
/// <param name="Coefficient">Cd·A/m in m²/kg, or null if the history does not settle it.</param>
/// <param name="Uncertainty">The standard deviation of its logarithm.</param>
/// <param name="Thrust">What shows that the satellite is under thrust, or null.</param>
/// <param name="Arcs">Newest first.</param>
internal sealed record HistoryFit(double? Coefficient, double Uncertainty, string? Thrust, IReadOnlyList<DecayArc> Arcs)
{
    /// <summary>A mean whose noise is a larger share of it than this says too little.</summary>
    private const double MaxRelativeNoise = 0.25;

    /// <summary>Between burns that come every few days the sets never show the whole decay, so a fit needs this much coasting.</summary>
    private const int MinCoastingArcs = 2, MinCoastingDays = 5;

    /// <summary>A lower Cd·A/m from a satellite under thrust is what is left of drag after the thrust.</summary>
    private const double MinCoastingCoefficient = 2 * ThrustDetector.MinSpacecraftCoefficient;

    public static HistoryFit Of(ElementHistory history, in MeanElements orbit, Instant epoch)
    {
        (RecentArcs arcs, double typical) = OutlierFilter.Apply(RecentArcs.Of(history, orbit, epoch));
        var mean = ArcMean.Of(arcs, typical);
        string? thrust = ThrustDetector.Find(arcs, mean, typical, orbit);
        return IsSound(mean) && (thrust is null || HasCoasted(arcs, mean))
            ? new(mean.Value, mean.Uncertainty, thrust, arcs.All)
            : new(null, 0, thrust, arcs.Change(arc => arc with { Used = false }).All);
    }

    private static bool IsSound(ArcMean mean) =>
        mean.Noise < MaxRelativeNoise * mean.Value && BallisticEstimator.IsPlausible(mean.Value);

    private static bool HasCoasted(RecentArcs arcs, ArcMean mean) =>
        mean.Value > MinCoastingCoefficient && arcs.Used.Count(arc => arc.Days >= MinCoastingDays) >= MinCoastingArcs;
}
