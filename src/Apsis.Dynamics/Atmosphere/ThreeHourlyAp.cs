namespace Apsis.Dynamics.Atmosphere;

/// <summary>The index ap of consecutive three-hour intervals, which are numbered from the start of day number zero. Immutable.</summary>
internal sealed class ThreeHourlyAp
{
    public const int PerDay = 8;

    /// <summary>The intervals in an <see cref="ApHistory"/>.</summary>
    private const int Remembered = 20;

    private readonly int first;
    private readonly int end;
    private readonly double[] values;

    /// <summary>Each is made when it is first needed, so that a propagation allocates once in three hours and not at every call.</summary>
    private readonly ApHistory?[] histories;

    /// <summary>Takes over values that begin at midnight. A missing one is NaN.</summary>
    public ThreeHourlyAp(DateOnly firstDay, double[] values)
    {
        first = PerDay * firstDay.DayNumber;
        this.values = values;
        histories = new ApHistory[values.Length];
        end = first + values.Length;
    }

    private ThreeHourlyAp(ThreeHourlyAp whole, int end) =>
        (first, values, histories, this.end) = (whole.first, whole.values, whole.histories, Math.Min(end, whole.end));

    /// <summary>NaN if it is missing.</summary>
    public double this[int interval] => interval >= first && interval < end ? values[interval - first] : double.NaN;

    /// <summary>The days from the first with a value to the last, and how many of them lack one; null if there are no values.</summary>
    public (DateOnly First, DateOnly Last, int Incomplete)? Coverage
    {
        get
        {
            int[] counts = [.. values.Take(end - first).Chunk(PerDay).Select(day => day.Count(double.IsFinite))];
            int from = Array.FindIndex(counts, count => count > 0), to = Array.FindLastIndex(counts, count => count > 0);
            DateOnly start = DateOnly.FromDayNumber(first / PerDay);
            return from < 0 ? null : (start.AddDays(from), start.AddDays(to), counts[from..to].Count(count => count < PerDay));
        }
    }

    public static int IntervalAt(double utcDayNumber) => (int)(PerDay * utcDayNumber);

    /// <summary>The days before this one.</summary>
    public ThreeHourlyAp Before(DateOnly day) => new(this, PerDay * day.DayNumber);

    /// <summary>Null unless the interval and the 57 hours before it are all known.</summary>
    public ApHistory? HistoryAt(int interval) =>
        interval - first + 1 < Remembered || interval >= end ? null : histories[interval - first] ??= Recall(interval - first);

    private ApHistory? Recall(int now)
    {
        double recent = 0, older = 0;
        for (int back = 4; back < 4 + PerDay; back++)
        {
            (recent, older) = (recent + values[now - back], older + values[now - back - PerDay]);
        }

        return double.IsNaN(values[now] + values[now - 1] + values[now - 2] + values[now - 3] + recent + older)
            ? null
            : new(values[now], values[now - 1], values[now - 2], values[now - 3], recent / PerDay, older / PerDay);
    }
}
