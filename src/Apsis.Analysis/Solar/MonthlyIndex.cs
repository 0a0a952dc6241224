namespace Apsis.Analysis.Solar;

/// <summary>An index month by month, with NaN where it is unknown. Months are counted as in <see cref="Months"/>. Immutable.</summary>
internal sealed class MonthlyIndex
{
    /// <summary>The smoothed value of a month needs this many months on either side.</summary>
    public const int SmoothingReach = 6;

    private const int MinDays = 15;

    private readonly double[] values;

    private MonthlyIndex(int first, double[] values) => (First, this.values) = (first, values);

    public static MonthlyIndex Empty { get; } = new(0, []);

    public int First { get; }

    /// <summary>The last month that has a value, or null.</summary>
    public int? Last => Array.FindLastIndex(values, double.IsFinite) is >= 0 and int index ? First + index : null;

    public IEnumerable<int> Known => Enumerable.Range(First, values.Length).Where(month => double.IsFinite(this[month]));

    public double this[int month] => (uint)(month - First) < values.Length ? values[month - First] : double.NaN;

    public static MonthlyIndex Of(int first, int last, Func<int, double> value) =>
        new(first, [.. Enumerable.Range(first, Math.Max(0, last - first + 1)).Select(value)]);

    public static MonthlyIndex Of(IReadOnlyDictionary<int, double> values) =>
        values.Count == 0 ? Empty : Of(values.Keys.Min(), values.Keys.Max(), month => values.GetValueOrDefault(month, double.NaN));

    /// <summary>The means of the months that have ended by <paramref name="last"/> and have at least half of their days.</summary>
    public static MonthlyIndex Means(DateOnly first, DateOnly last, Func<DateOnly, double?> daily) =>
        Of(Months.Of(first), Months.Of(last.AddDays(1)) - 1, month =>
        {
            (double sum, int days) = (0, 0);
            for (DateOnly day = Months.FirstDay(month), end = day.AddMonths(1); day < end; day = day.AddDays(1))
            {
                (sum, days) = daily(day) is { } value ? (sum + value, days + 1) : (sum, days);
            }

            return days >= MinDays ? sum / days : double.NaN;
        });

    public MonthlyIndex Before(int month) => new(First, values[..Math.Clamp(month - First, 0, values.Length)]);

    public double Between(double month) =>
        (int)month == month ? this[(int)month] : double.Lerp(this[(int)month], this[(int)month + 1], month % 1);

    /// <summary>The customary 13-month mean, in which the two outer months count half.</summary>
    public MonthlyIndex Smoothed() => Of(First, First + values.Length - 1, month =>
    {
        double sum = 0.5 * (this[month - SmoothingReach] + this[month + SmoothingReach]);
        for (int other = month - SmoothingReach + 1; other < month + SmoothingReach; other++)
        {
            sum += this[other];
        }

        return sum / (2 * SmoothingReach);
    });

    /// <summary>
    /// The solar minima in a smoothed flux: quiet months that are the lowest for three years on either side, as far as the series
    /// goes, with a fall before them and a rise after them.
    /// </summary>
    public IEnumerable<int> Minima()
    {
        const int Reach = 36;
        const double Quiet = 85, Turn = 2;
        return Known.Where(month => this[month] < Quiet && Turns(month, -1) && Turns(month, 1));

        bool Turns(int month, int direction)
        {
            bool risen = false;
            for (int step = 1; step <= Reach; step++)
            {
                double other = this[month + direction * step];
                if (other < this[month] || (other == this[month] && direction < 0))
                {
                    return false;
                }

                risen |= other > this[month] + Turn;
            }

            return risen;
        }
    }
}
