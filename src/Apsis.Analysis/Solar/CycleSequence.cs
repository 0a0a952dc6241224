namespace Apsis.Analysis.Solar;

/// <summary>The smoothed activity of one future, month by month. Immutable.</summary>
internal sealed class CycleSequence
{
    /// <summary>What a unit of strength adds to ln(Ap + 1).</summary>
    private const double ApPerStrength = 0.12;

    /// <summary>Between these phases of a cycle, Ap ceases to follow its strength and comes to follow the next one's.</summary>
    private const double PrecursorFrom = 0.5, PrecursorUntil = 0.75;

    private readonly int start;
    private readonly LogActivity[] levels;

    /// <summary>
    /// The activity of some cycles from one month to another, with <paramref name="shift"/> added. The last cycle must begin after
    /// <paramref name="lastMonth"/>. Ap follows the mean measured cycle, higher or lower with the strength.
    /// </summary>
    public CycleSequence(ModelCycle[] cycles, Climatology climatology, int start, int lastMonth, Func<int, LogActivity> shift)
    {
        this.start = start;
        levels = new LogActivity[Math.Max(lastMonth - start + 1, 1)];
        int oldest = 0, present = 0;
        for (int month = start; month < start + levels.Length; month++)
        {
            while (present + 2 < cycles.Length && cycles[present + 1].Start <= month)
            {
                present++;
            }

            while (oldest < present && cycles[oldest].TailEnd < month)
            {
                oldest++;
            }

            double logFlux = LogActivity.OfFlux(ModelCycle.Flux(cycles.AsSpan(oldest), month));
            double logAp = LogAp(cycles[present], cycles[present + 1], climatology, month);
            levels[month - start] = new LogActivity(logFlux, logAp) + shift(month);
        }
    }

    public LogActivity At(int dayNumber) => LogActivity.Between(levels, Months.At(dayNumber) - start);

    public LogActivity InMonth(int month) => LogActivity.Between(levels, month - start);

    private static double LogAp(ModelCycle cycle, ModelCycle next, Climatology climatology, int month)
    {
        double phase = (month - cycle.Start) / cycle.Length;
        double nextShare = Math.Clamp((phase - PrecursorFrom) / (PrecursorUntil - PrecursorFrom), 0, 1);
        double strength = double.Lerp(cycle.Strength, next.Strength, nextShare);
        return climatology.MeanLogAp(phase) + ApPerStrength * (strength - climatology.MeanStrength);
    }
}
