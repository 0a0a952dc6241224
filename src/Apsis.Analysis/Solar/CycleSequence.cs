namespace Apsis.Analysis.Solar;

/// <summary>
/// The smoothed activity of one future, month by month: the trend to its minimum, then one whole cycle after another. Immutable.
/// </summary>
internal sealed class CycleSequence
{
    // A future runs early or late by a time that approaches this standard deviation, which is that of the length of a cycle.
    private const double DelayMonths = 16, DelayGrowthMonths = 48;

    private readonly int start;
    private readonly LogActivity[] levels;

    private CycleSequence(Trend trend, double known, double delay, int lastMonth, Func<int, SolarCycle> nextCycle)
    {
        start = trend.Start;
        levels = new LogActivity[Math.Max(lastMonth - start + 2, 1)];
        double Delayed(double month) => month - delay * (1 - Math.Exp(-Math.Max(0, month - known) / DelayGrowthMonths));

        // Found from the trend alone, so that it does not depend on how far the course is needed.
        int handover = start;
        while (Delayed(handover) < trend.End)
        {
            handover++;
        }

        int count = 0;
        SolarCycle cycle = nextCycle(count);
        LogActivity step = trend.At(trend.End) - cycle.Levels[0];
        double cycleStart = handover;
        for (int month = start; month < start + levels.Length; month++)
        {
            if (month - cycleStart >= cycle.Length)
            {
                (LogActivity last, cycleStart, cycle) = (cycle.Levels[^1], cycleStart + cycle.Length, nextCycle(++count));
                step = last - cycle.Levels[0];
            }

            levels[month - start] = month < handover
                ? trend.At(Delayed(month))
                : cycle.After(month - cycleStart) + Math.Exp((cycleStart - month) / Trend.SpliceMonths) * step;
        }

        Handover = handover;
    }

    /// <summary>The month in which past cycles take over.</summary>
    public int Handover { get; }

    /// <summary>
    /// The trend on time, and then mean cycles. One cycle is as often weak as strong, but in a sum of several the strong tell.
    /// </summary>
    public static CycleSequence Central(Trend trend, Climatology climatology, int lastMonth) =>
        new(trend, known: 0, delay: 0, lastMonth, count => count == 0 ? climatology.Mean : climatology.LongRun);

    /// <summary>
    /// The trend, early or late from the month up to which it is <paramref name="known"/>, and then past cycles at random.
    /// </summary>
    public static CycleSequence Drawn(Trend trend, Climatology climatology, double known, int lastMonth, Draws draws)
    {
        double delay = DelayMonths * Math.Clamp(draws.NextDeviate(), -2.5, 2.5);
        SolarCycle[] byStrength = [.. climatology.Cycles.OrderBy(cycle => cycle.Levels.Sum(level => level.Flux))];
        return new(trend, known, delay, lastMonth, _ => byStrength[draws.NextIndex(byStrength.Length)]);
    }

    public LogActivity At(int dayNumber) => LogActivity.Between(levels, Months.At(dayNumber) - start);
}
