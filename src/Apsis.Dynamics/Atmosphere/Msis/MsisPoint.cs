using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>A place and time in the MSIS models' own terms, where local time is an input of its own.</summary>
internal readonly record struct MsisPoint(
    int DayOfYear, double UtSeconds, double HeightKm, double LatitudeDegrees, double LongitudeDegrees, double LocalTimeHours)
{
    /// <summary>The point with mean local solar time, which the models were fitted with.</summary>
    public static MsisPoint Of(Instant time, Geodetic place)
    {
        double day = time.UtcDayNumber, seconds = (day - Math.Floor(day)) * Instant.SecondsPerDay;
        double longitude = place.Longitude / Angle.Degree;
        double hours = seconds / 3600 + longitude / 15;
        return new(
            DayOfYearAt(day), seconds, place.Height / 1000, place.Latitude / Angle.Degree, longitude, hours - 24 * Math.Floor(hours / 24));
    }

    /// <summary>One of the averaged propagator's nodes, which has no longitude or universal time.</summary>
    public static MsisPoint Of(int dayOfYear, in DensityNodes nodes, int lane) =>
        new(dayOfYear, 0, nodes.HeightKm[lane], nodes.Latitude(lane) / Angle.Degree, 0, nodes.LocalTime(lane) / MsisUnits.Hour);

    public static int DayOfYearAt(double utcDayNumber) => DateOnly.FromDayNumber((int)utcDayNumber).DayOfYear;
}
