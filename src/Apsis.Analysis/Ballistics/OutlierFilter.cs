namespace Apsis.Analysis.Ballistics;

/// <summary>Finds the typical coefficient of some coasting arcs, and keeps those that agree with it.</summary>
internal static class OutlierFilter
{
    /// <summary>An arc that differs from the typical one by more than this factor is not the density model's fault.</summary>
    private const double OutlierFactor = 1.8;

    /// <summary>An outlier must also differ by this many times its own noise.</summary>
    private const double NoiseSigmas = 3;

    /// <summary>A burn that falls between two sets only lessens an arc's loss, so with burns about the higher arcs are true.</summary>
    private const double QuantileAmongBurns = 0.8, Median = 0.5;

    /// <summary>The arcs that agree, and the typical Cd·A/m, which is NaN if there are no arcs.</summary>
    public static (DecayArc[] Kept, double Typical) Apply(IReadOnlyList<DecayArc> arcs, ArcMemory memory, bool amongBurns)
    {
        double typical = ArcQuantile.Of(arcs, amongBurns ? QuantileAmongBurns : Median, memory.WeightedDays);
        double highest = typical * OutlierFactor;
        double lowest = typical / (amongBurns ? Math.Sqrt(OutlierFactor) : OutlierFactor);
        bool Agrees(DecayArc arc) =>
            arc.Coefficient <= highest + NoiseSigmas * arc.Noise && arc.Coefficient >= lowest - NoiseSigmas * arc.Noise;
        return ([.. arcs.Where(Agrees)], typical);
    }
}
