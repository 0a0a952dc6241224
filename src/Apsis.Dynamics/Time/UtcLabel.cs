using System.Globalization;

namespace Apsis.Dynamics.Time;

/// <summary>
/// UTC clock readings to the microsecond, 23:59:60 included. A <see cref="DateTime"/> has no such second, so a reading in a leap second
/// is held as the same fraction of 23:59:59, marked by one tick. Readings are whole microseconds, so no other has that tick.
/// </summary>
internal static class UtcLabel
{
    private const long LeapMark = 1;

    /// <summary>Whether a reading is in the 23:59:59 that a leap second follows.</summary>
    public static bool PrecedesLeap(DateTime utc) =>
        utc.Ticks % TimeSpan.TicksPerDay >= TimeSpan.TicksPerDay - TimeSpan.TicksPerSecond && utc.Year < DateTime.MaxValue.Year
        && LeapSeconds.BuiltIn.TaiMinusUtc(utc.AddSeconds(1)) > LeapSeconds.BuiltIn.TaiMinusUtc(utc);

    public static bool IsLeap(DateTime utc) => utc.Ticks % TimeSpan.TicksPerMicrosecond == LeapMark && PrecedesLeap(utc);

    /// <summary>The reading of 23:59:60 with the same fraction as a reading of the 23:59:59 before it.</summary>
    public static DateTime InLeap(DateTime secondBefore) => Whole(secondBefore).AddTicks(LeapMark);

    /// <summary>A reading from outside, which cannot be mistaken for one in a leap second.</summary>
    public static DateTime Plain(DateTime utc) => IsLeap(utc) ? Whole(utc) : utc;

    public static Instant ToInstant(DateTime utc) => IsLeap(utc) ? Instant.FromUtc(Whole(utc)) + 1 : Instant.FromUtc(utc);

    public static DateTime Of(Instant time)
    {
        // Through a leap second the calendar rests at the midnight that ends it.
        DateTime utc = time.ToUtc();
        long earlyMicroseconds = (long)Math.Round(1e6 * (Instant.FromUtc(utc) - time));
        bool isLeap = earlyMicroseconds > 0 && utc.TimeOfDay == TimeSpan.Zero && PrecedesLeap(utc.AddSeconds(-1));
        return isLeap ? InLeap(utc.AddTicks(-Math.Min(earlyMicroseconds * TimeSpan.TicksPerMicrosecond, TimeSpan.TicksPerSecond))) : utc;
    }

    /// <summary>ISO 8601 to the microsecond, without a zone.</summary>
    public static string Format(DateTime utc)
    {
        string text = utc.ToString("O", CultureInfo.InvariantCulture);
        return IsLeap(utc) ? string.Concat(text.AsSpan(0, 17), "60", text.AsSpan(19, 7)) : text[..26];
    }

    private static DateTime Whole(DateTime utc) => utc.AddTicks(-(utc.Ticks % TimeSpan.TicksPerMicrosecond));
}
