namespace Apsis.Dynamics.Time;

/// <summary>The steps of TAI − UTC. Before the first step and after the last, the offset is held.</summary>
public sealed class LeapSeconds
{
    private readonly long[] startTicks;
    private readonly double[] offsets;

    /// <summary>Creates a table from the UTC days on which each offset, in seconds, takes effect.</summary>
    public LeapSeconds(IEnumerable<(DateOnly From, double TaiMinusUtc)> steps)
    {
        (DateOnly From, double TaiMinusUtc)[] ordered = [.. steps.OrderBy(step => step.From)];
        if (ordered.Length == 0)
        {
            throw new ArgumentException("A leap-second table needs at least one step.", nameof(steps));
        }

        startTicks = [.. ordered.Select(step => step.From.DayNumber * TimeSpan.TicksPerDay)];
        offsets = [.. ordered.Select(step => step.TaiMinusUtc)];
    }

    /// <summary>The IERS's steps (Bulletin C), from 10 s in 1972 to 37 s in 2017.</summary>
    public static LeapSeconds BuiltIn { get; } = new(
        new[]
        {
            197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
            198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701,
        }.Select((month, count) => (new DateOnly(month / 100, month % 100, 1), 10.0 + count)));

    /// <summary>TAI − UTC in seconds at a UTC time.</summary>
    public double TaiMinusUtc(DateTime utc)
    {
        int step = offsets.Length - 1;
        while (step > 0 && utc.Ticks < startTicks[step])
        {
            step--;
        }

        return offsets[step];
    }

    /// <summary>
    /// Turns seconds of TAI into seconds on the UTC calendar, both counted from the clock reading <paramref name="originTicks"/>.
    /// The calendar has no 23:59:60, so it rests at midnight during a leap second.
    /// </summary>
    internal double ToUtcSeconds(double taiSeconds, long originTicks)
    {
        double nextStart = double.PositiveInfinity;
        for (int step = offsets.Length - 1; step > 0; step--)
        {
            double start = (startTicks[step] - originTicks) / TimeSpan.TicksPerSecond;
            if (taiSeconds - offsets[step] >= start)
            {
                return Math.Min(taiSeconds - offsets[step], nextStart);
            }

            nextStart = start;
        }

        return Math.Min(taiSeconds - offsets[0], nextStart);
    }
}
