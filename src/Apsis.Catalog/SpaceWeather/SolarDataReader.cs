using Apsis.Analysis.Solar;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Reads what a run needs to know of the Sun.</summary>
internal static class SolarDataReader
{
    /// <summary>
    /// Every observed day and month, the forecasts that were their publisher's newest at some time from <paramref name="earliest"/> to
    /// <paramref name="latest"/>, and the standing version of each user's scenario. Also the files that these came from. The
    /// three-hourly ap is read only if <paramref name="threeHourly"/> asks for it.
    /// </summary>
    public static (SolarData Data, IReadOnlyList<long> FileIds) Read(
        CatalogDatabase catalog, DateTime earliest, DateTime latest, bool threeHourly)
    {
        ObservedDay[] days =
        [
            .. catalog.Connection.Query<(string Date, double? Flux, double? Ap)>(
                """
                SELECT date, f107_of_day_sfu, iif(ap_source IS NULL, NULL, ap) FROM daily_indices
                WHERE f107_source IS NOT NULL OR ap_source IS NOT NULL ORDER BY date
                """,
                buffered: false).Select(row => new ObservedDay(SqlText.ToDate(row.Date), row.Flux, row.Ap)),
        ];
        var issues = catalog.Connection.Query<(long Id, string Source, string Issued, string Resolution, string End, long File)>(
            """
            SELECT f.id, f.source, f.issued_utc, f.resolution, f.end_date, f.file_id
            FROM solar_forecasts f JOIN source_files s ON s.id = f.file_id
            WHERE iif(f.source GLOB @users, (f.file_id, f.source) IN (SELECT file_id, name FROM current_files),
                f.issued_utc < @latest AND NOT EXISTS (
                    SELECT 1 FROM solar_forecasts newer
                    WHERE (newer.source, newer.resolution) = (f.source, f.resolution)
                        AND newer.issued_utc > f.issued_utc AND newer.issued_utc < @earliest))
            ORDER BY s.load_order DESC
            """,
            new { earliest = SqlText.Precise(earliest), latest = SqlText.Precise(latest), users = Publishers.UserPrefix + "*" }).ToList();
        IssuedForecast[] forecasts = [.. issues.Select(issue => new IssuedForecast(
            issue.Source,
            SqlText.ToTime(issue.Issued),
            SqlText.ToEnum<ForecastResolution>(issue.Resolution),
            Points(catalog, issue.Id, issue.End)))];
        IEnumerable<long> observed = catalog.Connection.Query<long>(
            """
            SELECT f107_file_id FROM daily_indices WHERE f107_file_id IS NOT NULL AND date < @latest
            UNION SELECT ap_file_id FROM daily_indices WHERE ap_file_id IS NOT NULL AND date < @latest
            UNION SELECT file_id FROM monthly_values WHERE series = 'sunspot_number' AND date < @latest
            UNION SELECT file_id FROM sunspot_days WHERE version = 2 AND date < @latest
            """,
            new { latest = SqlText.Of(DateOnly.FromDateTime(latest)) });
        var data = new SolarData(days, forecasts)
        {
            Sunspots = Sunspots(catalog),
            ThreeHourlyAp = threeHourly ? ThreeHourlyApReader.Read(catalog, DateOnly.MinValue, DateOnly.FromDateTime(latest)) : null,
        };
        return (data, [.. observed.Union(issues.Select(issue => issue.File))]);
    }

    private static MonthlyIndex Sunspots(CatalogDatabase catalog) => MonthlyIndex.Of(catalog.Connection
        .Query<(string Date, double Number)>("SELECT date, sunspot_number FROM space_weather_monthly WHERE sunspot_number IS NOT NULL")
        .ToDictionary(row => Months.Of(SqlText.ToDate(row.Date)), row => row.Number));

    private static ForecastPoint[] Points(CatalogDatabase catalog, long id, string end) =>
    [
        .. catalog.Connection.Query<(string Date, double Flux, double? Low, double? High, double? Ap, double? ApLow, double? ApHigh)>(
            """
            SELECT date, f107_adjusted_sfu, f107_adjusted_low_sfu, f107_adjusted_high_sfu, ap, ap_low, ap_high FROM solar_forecast_values
            WHERE forecast_id = @id AND date < @end ORDER BY date
            """,
            new { id, end }).Select(
                row => new ForecastPoint(SqlText.ToDate(row.Date), row.Flux, row.Low, row.High, row.Ap, row.ApLow, row.ApHigh)),
    ];
}
