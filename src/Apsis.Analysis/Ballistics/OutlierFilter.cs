namespace Apsis.Analysis.Ballistics;

/// <summary>Finds the typical coefficient of a history, and marks the coasting arcs that agree with it as used.</summary>
internal sealed class OutlierFilter
{
    /// <summary>An arc that differs from the typical one by more than this factor is not the density model's fault.</summary>
    private const double OutlierFactor = 1.8;

    /// <summary>An outlier must also differ by this many times its own noise.</summary>
    private const double NoiseSigmas = 3;

    /// <summary>A burn that falls between two sets only lessens an arc's loss, so with burns about the higher arcs are true.</summary>
    private const double QuantileAmongBurns = 0.9, Median = 0.5;

    /// <summary>No storm keeps the density model that far out for so many days, or for so many arcs.</summary>
    private const int SettledDays = 15, SettledArcs = 2;

    /// <summary>Above this Cd·A/m in m²/kg it is debris without an engine, and what raises its orbit is sunlight.</summary>
    private const double MaxSpacecraftCoefficient = 0.2;

    private readonly RecentArcs arcs;
    private readonly bool hasBurns;

    private OutlierFilter(RecentArcs arcs)
    {
        this.arcs = arcs;
        hasBurns = arcs.All.Count(arc => arc.IsBoost) > 1;
    }

    /// <summary>The arcs with their marks, and the typical Cd·A/m, which is NaN if no arc coasts.</summary>
    public static (RecentArcs Arcs, double Typical) Apply(RecentArcs arcs)
    {
        var filter = new OutlierFilter(arcs);
        double typical = filter.Typical();
        if (typical > MaxSpacecraftCoefficient)
        {
            arcs = arcs.Change(arc => arc with { IsBoost = false });
        }

        return (arcs.Change(arc => arc with { Used = !arc.IsBoost && filter.SideOf(arc, typical) == 0 }), typical);
    }

    /// <summary>Outliers that go on, all to one side, are the new state: a sail has opened, or the thrust has begun or ended.</summary>
    private double Typical()
    {
        double share = hasBurns ? QuantileAmongBurns : Median;
        double overall = arcs.Quantile(arcs.Coasting, share);
        DecayArc[] newest = [.. arcs.Coasting.TakeWhile((arc, index) => index < SettledArcs || arcs.AgeDays(arc) < SettledDays)];
        bool allHigher = newest.All(arc => SideOf(arc, overall) > 0);
        bool allLower = newest.All(arc => SideOf(arc, overall) < 0);
        bool hasChanged = newest.Length >= SettledArcs && (allHigher || (allLower && !hasBurns));
        return hasChanged ? arcs.Quantile(newest, share) : overall;
    }

    /// <summary>1 for an arc that is too high, −1 for one that is too low, and otherwise 0.</summary>
    private int SideOf(DecayArc arc, double typical)
    {
        double margin = NoiseSigmas * arcs.NoiseOf(arc);
        double lowFactor = hasBurns ? Math.Sqrt(OutlierFactor) : OutlierFactor;
        return arc.Coefficient > typical * OutlierFactor + margin ? 1
            : arc.Coefficient < typical / lowFactor - margin ? -1
            : 0;
    }
}
