using Apsis.Catalog.Storage;
using Apsis.Dynamics.Atmosphere;
using Dapper;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Reads the three-hourly ap, for the atmospheres that use it.</summary>
internal static class ThreeHourlyApReader
{
    /// <summary>The best observed values of the days from <paramref name="first"/> to <paramref name="last"/>.</summary>
    public static ThreeHourlyAp Read(CatalogDatabase catalog, DateOnly first, DateOnly last)
    {
        var rows = catalog.Connection.Query<(long Interval, double Ap)>(
            """
            SELECT (unixepoch(time_utc) - unixepoch('0001-01-01')) / 10800, ap FROM ap_three_hourly WHERE date BETWEEN @first AND @last
            """,
            new { first = SqlText.Of(first), last = SqlText.Of(last) }).AsList();
        if (rows.Count == 0)
        {
            return new(first, []);
        }

        var start = DateOnly.FromDayNumber((int)(rows.Min(row => row.Interval) / ThreeHourlyAp.PerDay));
        long origin = (long)start.DayNumber * ThreeHourlyAp.PerDay;
        var values = new double[rows.Max(row => row.Interval) - origin + 1];
        Array.Fill(values, double.NaN);
        foreach ((long interval, double ap) in rows)
        {
            values[interval - origin] = ap;
        }

        return new(start, values);
    }
}
