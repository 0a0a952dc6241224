using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using Dapper;

namespace Apsis.Catalog.Ephemerides;

/// <summary>Earth orientation for a span, the files that it is from, and what the user should be told about it.</summary>
internal sealed record ChosenOrientation(EarthOrientation Orientation, IReadOnlyList<long> FileIds, string? Note);

/// <summary>Reads what the catalog knows of the Earth's rotation and of leap seconds.</summary>
internal static class OrientationReader
{
    /// <summary>The days from <paramref name="from"/> to <paramref name="to"/>, and the nearest on either side.</summary>
    public static ChosenOrientation Read(CatalogDatabase catalog, DateOnly from, DateOnly to)
    {
        var days = catalog.Connection.Query<(string Date, double Ut1, double X, double Y, bool Predicted, long File)>(
            """
            SELECT date, e.ut1_minus_utc_s, e.pole_x_arcsec, e.pole_y_arcsec, e.predicted, min(v.file_id)
            FROM earth_orientation e JOIN earth_orientation_values v USING (date, ut1_minus_utc_s, pole_x_arcsec, pole_y_arcsec)
            WHERE date BETWEEN coalesce((SELECT max(date) FROM earth_orientation_values WHERE date <= @from), @from)
                           AND coalesce((SELECT min(date) FROM earth_orientation_values WHERE date > @to), @to)
            GROUP BY date ORDER BY date
            """,
            new { from = SqlText.Of(from), to = SqlText.Of(to) }).ToList();
        DateOnly[] dates = [.. days.Select(day => SqlText.ToDate(day.Date))];
        if (!dates.Any(date => date >= from && date <= to))
        {
            string lack = days.Count == 0 ? "no Earth orientation" : "no Earth orientation for these dates";
            return new(EarthOrientation.None, [], $"The catalog has {lack}: UT1 is taken as UTC, with no polar motion.");
        }

        string? note = dates[0] > from || dates[^1] <= to
            ? $"The catalog's Earth orientation covers only {days[0].Date} to {days[^1].Date} of the span; beyond that it is held."
            : dates.Length <= dates[^1].DayNumber - dates[0].DayNumber
                ? "The catalog's Earth orientation has gaps in the span; they are interpolated."
            : days.Find(day => day.Predicted).Date is { } first ? $"Earth orientation is predicted from {first} on."
            : null;
        var orientation = new EarthOrientation(
            days.Zip(dates, (day, date) => (date, day.Ut1, day.X * Angle.Arcsecond, day.Y * Angle.Arcsecond)));
        return new(orientation, [.. days.Select(day => day.File).Distinct()], note);
    }

    /// <summary>A warning if the catalog has a leap second up to a day that the built-in table lacks, else null.</summary>
    public static string? UnknownLeapSecond(CatalogDatabase catalog, DateOnly to) => catalog.Connection
        .Query<(string Date, double Offset)>(
            "SELECT date, tai_minus_utc_s FROM leap_seconds WHERE date <= @to ORDER BY date", new { to = SqlText.Of(to) })
        .Where(step => LeapSeconds.BuiltIn.TaiMinusUtc(SqlText.ToDate(step.Date).ToDateTime(TimeOnly.MinValue)) != step.Offset)
        .Select(step => $"The catalog has a leap second on {step.Date} that this version lacks: "
            + "a span across it is a second off in UTC. Update Apsis.")
        .FirstOrDefault();
}
