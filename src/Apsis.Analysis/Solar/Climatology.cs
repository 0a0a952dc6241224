namespace Apsis.Analysis.Solar;

/// <summary>
/// The completed solar cycles that were known at some time, and the minimum that began the cycle then in progress. Immutable.
/// </summary>
internal sealed class Climatology
{
    /// <summary>A minimum shows in the smoothed flux, with a rise after it, within this many months.</summary>
    public const int MonthsToRecogniseMinimum = 20;

    /// <summary>Where orbits last for decades, density goes about as this power of the excess flux.</summary>
    private const double DensityOrder = 3;

    private Climatology(IReadOnlyList<SolarCycle> cycles, double lastMinimum) =>
        (Cycles, LastMinimum, Mean, LongRun) = (cycles, lastMinimum, SolarCycle.Mean(cycles, 1), SolarCycle.Mean(cycles, DensityOrder));

    /// <summary>Oldest first; at least one.</summary>
    public IReadOnlyList<SolarCycle> Cycles { get; }

    /// <summary>A month, counted as in <see cref="Months"/>.</summary>
    public double LastMinimum { get; }

    public SolarCycle Mean { get; }

    /// <summary>
    /// The cycle whose density is the mean of many. It is stronger than the mean cycle, as density is convex in the flux.
    /// </summary>
    public SolarCycle LongRun { get; }

    /// <summary>Whether it holds a cycle that had not ended at the time, for want of any that had.</summary>
    public bool UsesHindsight { get; private init; }

    /// <summary>The whole cycles of a record that have both flux and Ap.</summary>
    public static IEnumerable<SolarCycle> Derive(SmoothedRecord record) =>
        SolarCycle.In(record).Where(cycle => cycle.Levels.All(level => double.IsFinite(level.LogAp)));

    /// <summary>The built-in cycles that were known to have ended by a day, and any later ones in the record as it then stood.</summary>
    public static Climatology KnownAt(DateOnly day, SmoothedRecord record)
    {
        const int SameMinimumMonths = 48;
        List<SolarCycle> cycles = [.. BuiltInCycles.All.Where(cycle => cycle.End + MonthsToRecogniseMinimum <= Months.Of(day))];
        double builtInEnd = cycles.Count > 0 ? cycles[^1].End : 0;
        cycles.AddRange(Derive(record).Where(cycle => cycle.End > builtInEnd + SameMinimumMonths));
        if (cycles.Count == 0)
        {
            return new([BuiltInCycles.All[0]], BuiltInCycles.All[0].Start) { UsesHindsight = true };
        }

        int recorded = record.Flux.Minima().LastOrDefault();
        return new(cycles, recorded > cycles[^1].End + SameMinimumMonths ? recorded : cycles[^1].End);
    }

    /// <summary>The level in a month: that of its own cycle if that is known, and otherwise the mean cycle's.</summary>
    public LogActivity At(double month)
    {
        foreach (SolarCycle cycle in Cycles)
        {
            if (month >= cycle.Start && month < cycle.End)
            {
                return cycle.After(month - cycle.Start);
            }
        }

        return Mean.After(month - (month < Cycles[0].Start ? Cycles[0].Start : LastMinimum));
    }
}
