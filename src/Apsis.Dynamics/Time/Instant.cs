namespace Apsis.Dynamics.Time;

/// <summary>
/// A moment on the uniform scale TT, resolved to better than a microsecond between 1870 and 2130.
/// Differences are SI seconds, leap seconds included.
/// </summary>
/// <param name="SecondsSinceJ2000">Seconds of TT since 2000-01-01 12:00 TT.</param>
public readonly record struct Instant(double SecondsSinceJ2000) : IComparable<Instant>
{
    /// <summary>The SI seconds in a day.</summary>
    public const double SecondsPerDay = 86400;

    /// <summary>The SI seconds in a Julian year of 365.25 days.</summary>
    public const double SecondsPerYear = 365.25 * SecondsPerDay;

    private const double TtMinusTai = 32.184;
    private const int DayNumberOf2000 = 730119;
    private const long NoonTicks = DayNumberOf2000 * TimeSpan.TicksPerDay + TimeSpan.TicksPerDay / 2;

    /// <summary>Julian centuries of TT since J2000, the argument of precession and of the ephemerides.</summary>
    internal double Centuries => SecondsSinceJ2000 / (100 * SecondsPerYear);

    /// <summary>UTC as a <see cref="DateOnly.DayNumber"/> with the fraction of the day, good to ten microseconds.</summary>
    internal double UtcDayNumber => DayNumberOf2000 + 0.5 + UtcSecondsSinceJ2000(LeapSeconds.BuiltIn) / SecondsPerDay;

    /// <summary>The instant so many seconds later.</summary>
    public static Instant operator +(Instant time, double seconds) => new(time.SecondsSinceJ2000 + seconds);

    /// <summary>The instant so many seconds earlier.</summary>
    public static Instant operator -(Instant time, double seconds) => new(time.SecondsSinceJ2000 - seconds);

    /// <summary>The seconds from <paramref name="earlier"/> to <paramref name="later"/>.</summary>
    public static double operator -(Instant later, Instant earlier) => later.SecondsSinceJ2000 - earlier.SecondsSinceJ2000;

    /// <summary>Whether the first is earlier.</summary>
    public static bool operator <(Instant a, Instant b) => a.SecondsSinceJ2000 < b.SecondsSinceJ2000;

    /// <summary>Whether the first is later.</summary>
    public static bool operator >(Instant a, Instant b) => b < a;

    /// <summary>Whether the first is not later.</summary>
    public static bool operator <=(Instant a, Instant b) => a.SecondsSinceJ2000 <= b.SecondsSinceJ2000;

    /// <summary>Whether the first is not earlier.</summary>
    public static bool operator >=(Instant a, Instant b) => b <= a;

    /// <summary>The instant of a UTC clock reading. The reading's <see cref="DateTime.Kind"/> is ignored.</summary>
    public static Instant FromUtc(DateTime utc) => FromUtc(utc, LeapSeconds.BuiltIn);

    /// <summary>The instant at which a UTC day begins.</summary>
    public static Instant FromUtc(DateOnly day) => FromUtc(day.ToDateTime(TimeOnly.MinValue));

    /// <summary>The instant of a UTC clock reading, with a table of leap seconds other than the built-in one.</summary>
    public static Instant FromUtc(DateTime utc, LeapSeconds leapSeconds)
    {
        (long seconds, long ticks) = Math.DivRem(utc.Ticks - NoonTicks, TimeSpan.TicksPerSecond);
        return new(seconds + ((double)ticks / TimeSpan.TicksPerSecond + leapSeconds.TaiMinusUtc(utc) + TtMinusTai));
    }

    /// <summary>The UTC clock reading, to the microsecond.</summary>
    public DateTime ToUtc() => ToUtc(LeapSeconds.BuiltIn);

    /// <summary>The UTC clock reading, with a table of leap seconds other than the built-in one.</summary>
    public DateTime ToUtc(LeapSeconds leapSeconds) =>
        new(NoonTicks + (long)Math.Round(UtcSecondsSinceJ2000(leapSeconds) * 1e6) * TimeSpan.TicksPerMicrosecond, DateTimeKind.Utc);

    /// <inheritdoc/>
    public int CompareTo(Instant other) => SecondsSinceJ2000.CompareTo(other.SecondsSinceJ2000);

    /// <summary>ISO 8601 in UTC, to the second.</summary>
    public override string ToString() => UtcLabel.Format(UtcLabel.Of(this))[..19] + "Z";

    /// <summary>Seconds on the UTC calendar, where every day has 86,400, since 2000-01-01 12:00 UTC.</summary>
    internal double UtcSecondsSinceJ2000(LeapSeconds leapSeconds) => leapSeconds.ToUtcSeconds(SecondsSinceJ2000 - TtMinusTai, NoonTicks);
}
