using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Frames;

/// <summary>
/// The measured part of the Earth's rotation, UT1 and polar motion, interpolated linearly between days. Before the first day and after
/// the last, UT1 − UTC and the pole are held. Immutable.
/// </summary>
public sealed class EarthOrientation
{
    private readonly double[] times;
    private readonly (double Ut1MinusUtc, double Ut1MinusTt, double PoleX, double PoleY)[] values;

    /// <summary>Creates a series from values at 0 h UTC: UT1 − UTC in seconds, and the pole's coordinates in radians.</summary>
    public EarthOrientation(IEnumerable<(DateOnly Day, double Ut1MinusUtc, double PoleX, double PoleY)> days)
    {
        var ordered = days.OrderBy(day => day.Day).ToArray();
        times = [.. ordered.Select(day => Instant.FromUtc(day.Day).SecondsSinceJ2000)];
        values = [.. ordered.Select(
            (day, i) => (day.Ut1MinusUtc, day.Ut1MinusUtc + UtcSeconds(times[i]) - times[i], day.PoleX, day.PoleY))];
    }

    /// <summary>No data: UT1 is UTC, and the pole does not move.</summary>
    public static EarthOrientation None { get; } = new([]);

    /// <summary>UT1 in seconds since 2000-01-01 12:00, and the pole.</summary>
    internal (double Ut1, double PoleX, double PoleY) At(Instant time)
    {
        double now = time.SecondsSinceJ2000;
        if (times.Length == 0)
        {
            return (UtcSeconds(now), 0, 0);
        }

        int found = Array.BinarySearch(times, now), before = found >= 0 ? found : ~found - 1;
        if (before < 0 || before == times.Length - 1)
        {
            var held = values[Math.Max(before, 0)];
            return (UtcSeconds(now) + held.Ut1MinusUtc, held.PoleX, held.PoleY);
        }

        // UT1 − TT is what is interpolated, as it has no leap seconds.
        var (first, second) = (values[before], values[before + 1]);
        double part = (now - times[before]) / (times[before + 1] - times[before]);
        return (
            now + double.Lerp(first.Ut1MinusTt, second.Ut1MinusTt, part),
            double.Lerp(first.PoleX, second.PoleX, part),
            double.Lerp(first.PoleY, second.PoleY, part));
    }

    private static double UtcSeconds(double secondsSinceJ2000) => new Instant(secondsSinceJ2000).UtcSecondsSinceJ2000(LeapSeconds.BuiltIn);
}
