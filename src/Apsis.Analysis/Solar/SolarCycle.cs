namespace Apsis.Analysis.Solar;

/// <summary>One solar cycle from minimum to minimum: its smoothed flux and Ap at evenly spaced phases. Immutable.</summary>
/// <param name="start">The month of its first minimum, counted as in <see cref="Months"/>.</param>
/// <param name="length">In months.</param>
/// <param name="levels">From one minimum to the next, both included.</param>
internal sealed class SolarCycle(double start, double length, LogActivity[] levels)
{
    public const int PartCount = 20;

    // The cycles since 1755 lasted from 9 to 13.6 years. Anything well outside that is a hole in the record.
    private const int ShortestMonths = 8 * 12, LongestMonths = 15 * 12;

    public double Start => start;

    public double Length => length;

    public double End => start + length;

    public IReadOnlyList<LogActivity> Levels => levels;

    public static SolarCycle Of(int start, int length, IEnumerable<double> flux, IEnumerable<double> ap) =>
        new(start, length, [.. flux.Zip(ap, LogActivity.Of)]);

    /// <summary>The whole cycles in a smoothed record, to a tenth of a unit. Their Ap is NaN where the record has none.</summary>
    public static IEnumerable<SolarCycle> In(SmoothedRecord record)
    {
        int[] minima = [.. record.Flux.Minima()];
        return minima.Zip(minima.Skip(1), (from, to) => (From: from, Length: to - from))
            .Where(span => span.Length is >= ShortestMonths and <= LongestMonths)
            .Select(span => Of(span.From, span.Length, Sample(record.Flux, span), Sample(record.Ap, span)))
            .Where(cycle => cycle.Levels.All(level => double.IsFinite(level.LogFlux)));

        static IEnumerable<double> Sample(MonthlyIndex series, (int From, int Length) span) => Enumerable.Range(0, PartCount + 1)
            .Select(part => Math.Round(series.Between(span.From + (double)part * span.Length / PartCount), 1));
    }

    /// <summary>The cycle of mean length that has, at each phase, the mean flux and Ap of <paramref name="cycles"/>.</summary>
    public static SolarCycle Mean(IReadOnlyList<SolarCycle> cycles) => new(
        cycles[^1].End,
        cycles.Average(cycle => cycle.Length),
        [
            .. Enumerable.Range(0, PartCount + 1).Select(part =>
                LogActivity.Of(cycles.Average(cycle => cycle.Levels[part].Flux), cycles.Average(cycle => cycle.Levels[part].Ap))),
        ]);

    /// <summary>The level some months after its start. It repeats itself both ways.</summary>
    public LogActivity After(double months) => LogActivity.Between(levels, (months / length - Math.Floor(months / length)) * PartCount);
}
