using Apsis.Analysis.Solar;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>
/// One row of a forecast. For a month the date is its first day. The bounds on the flux are adjusted to one astronomical unit.
/// </summary>
internal sealed record ForecastValue(DateOnly Date, Flux Flux)
{
    public double? FluxLow { get; init; }

    public double? FluxHigh { get; init; }

    public double? Ap { get; init; }

    public double? ApLow { get; init; }

    public double? ApHigh { get; init; }

    public double? SunspotNumber { get; init; }
}

/// <summary>
/// A forecast in a file. <paramref name="End"/> is the first day that it no longer really predicts, if that is before its rows run out.
/// </summary>
internal sealed record ForecastRecord(ForecastResolution Resolution, IReadOnlyList<ForecastValue> Values, DateOnly? End = null);

internal static class ForecastStore
{
    /// <summary>Stores a forecast, or corrects the date of issue of one that is there. Returns whether anything changed.</summary>
    public static bool Store(CatalogDatabase catalog, long fileId, string source, DateTime issued, ForecastRecord forecast)
    {
        var key = new { fileId, source, resolution = SqlText.Of(forecast.Resolution), issued = SqlText.Precise(issued) };
        const string Same = "file_id = @fileId AND source = @source AND resolution = @resolution";
        if (catalog.Connection.ExecuteScalar<bool>($"SELECT count(*) FROM solar_forecasts WHERE {Same}", key))
        {
            // The order of loads ranks a user's scenarios, so one that was only saved again is no news.
            return !source.StartsWith(Publishers.UserPrefix, StringComparison.Ordinal) && 0 < catalog.Connection.Execute(
                $"UPDATE solar_forecasts SET issued_utc = @issued WHERE {Same} AND issued_utc <> @issued", key);
        }

        DateOnly last = forecast.Values.Max(value => value.Date);
        long id = catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO solar_forecasts (file_id, source, issued_utc, resolution, end_date)
            VALUES (@fileId, @source, @issued, @resolution, @end) RETURNING id
            """,
            new
            {
                fileId,
                source,
                issued = SqlText.Precise(issued),
                resolution = SqlText.Of(forecast.Resolution),
                end = SqlText.Of(forecast.End ?? (forecast.Resolution == ForecastResolution.Day ? last.AddDays(1) : last.AddMonths(1))),
            });
        using var insert = BulkStatement.Insert(catalog, """
            INSERT OR REPLACE INTO solar_forecast_values (
                forecast_id, date, f107_observed_sfu, f107_adjusted_sfu, derived, f107_adjusted_low_sfu, f107_adjusted_high_sfu, ap,
                ap_low, ap_high, sunspot_number)
            """);
        foreach (ForecastValue value in forecast.Values)
        {
            insert.Integer(id).Date(value.Date).Real(value.Flux.Observed).Real(value.Flux.Adjusted).Text(SqlText.Of(value.Flux.Derived))
                .Real(value.FluxLow).Real(value.FluxHigh).Real(value.Ap).Real(value.ApLow).Real(value.ApHigh)
                .Real(value.SunspotNumber).Run();
        }

        return true;
    }
}
