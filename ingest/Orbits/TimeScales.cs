using Apsis.Dynamics;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>The time scales in which a state's epoch may be given.</summary>
internal static class TimeScales
{
    private const double TtMinusTai = 32.184;
    private const double TaiMinusGps = 19;

    private static readonly DateTime J2000 = new(2000, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    /// <summary>The instant of a clock reading on a scale, which a file gave in the field <paramref name="name"/>.</summary>
    public static Instant ToInstant(DateTime reading, string scale, string name)
    {
        var asTt = new Instant((reading - J2000).TotalSeconds);
        return Table.Key(scale) switch
        {
            "utc" => UtcLabel.ToInstant(reading),
            _ when UtcLabel.IsLeap(reading) =>
                throw new BadRecordException($"{name} is {Field.Quote(scale)}, but only UTC has a second 60."),
            "tt" or "tdt" => asTt,
            "tai" => asTt + TtMinusTai,
            "gps" or "gpst" => asTt + TtMinusTai + TaiMinusGps,
            "tdb" => asTt - TdbMinusTt(asTt),
            _ => throw new BadRecordException($"{name} is {Field.Quote(scale)}, not UTC, TAI, TT, TDB or GPS."),
        };
    }

    /// <summary>The yearly term, good to 50 µs (USNO Circular 179, eq. 2.6).</summary>
    private static double TdbMinusTt(Instant time) => 0.001657 * Math.Sin(Angle.Positive(628.3076 * time.Centuries + 6.2401));
}
