namespace Apsis.Analysis.Solar;

/// <summary>
/// The completed solar cycles that were known at some time, and the minimum that began the cycle then in progress. Immutable.
/// </summary>
internal sealed class Climatology
{
    /// <summary>A minimum shows in the smoothed flux, with a rise after it, within this many months.</summary>
    public const int MonthsToRecogniseMinimum = 20;

    private Climatology(IReadOnlyList<SolarCycle> cycles, double lastMinimum)
    {
        (Cycles, LastMinimum, Mean) = (cycles, lastMinimum, SolarCycle.Mean(cycles));
        MeanStrength = cycles.Average(cycle => ModelCycle.Of(cycle).Strength);
    }

    /// <summary>Oldest first; at least one.</summary>
    public IReadOnlyList<SolarCycle> Cycles { get; }

    /// <summary>A month, counted as in <see cref="Months"/>.</summary>
    public double LastMinimum { get; }

    public SolarCycle Mean { get; }

    public double MeanStrength { get; }

    /// <summary>The cycle that ended at <see cref="LastMinimum"/>. If that one was not measured, the mean cycle stands in.</summary>
    public ModelCycle Previous => Cycles[^1].End == LastMinimum
        ? ModelCycle.Of(Cycles[^1])
        : ModelCycle.Of(LastMinimum - Math.Round(Mean.Length), MeanStrength, Math.Round(Mean.Length));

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

    /// <summary>The mean cycle's Ap at a phase from 0 to 1, tilted so that it ends as it begins.</summary>
    public double MeanLogAp(double phase) =>
        Mean.After(Math.Clamp(phase, 0, 0.9999) * Mean.Length).LogAp + (phase - 0.5) * (Mean.Levels[0].LogAp - Mean.Levels[^1].LogAp);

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
