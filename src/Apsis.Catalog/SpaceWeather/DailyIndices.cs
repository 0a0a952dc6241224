using Apsis.Analysis.Solar;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Keeps the table of each day's best values, with bursts removed, short gaps filled and the 81-day mean.</summary>
internal static class DailyIndices
{
    /// <summary>Keeps the memory that is needed the same for any length of record.</summary>
    private const int DaysAtOnce = 2000;

    /// <summary>Rewrites every day that a change from <paramref name="first"/> to <paramref name="last"/> can affect.</summary>
    public static void Derive(CatalogDatabase catalog, DateOnly first, DateOnly last)
    {
        int end = last.DayNumber + ObservedRecord.Reach;
        for (int start = first.DayNumber - ObservedRecord.Reach; start <= end; start += DaysAtOnce)
        {
            Rewrite(catalog, DateOnly.FromDayNumber(start), DateOnly.FromDayNumber(Math.Min(end, start + DaysAtOnce - 1)));
        }
    }

    private static void Rewrite(CatalogDatabase catalog, DateOnly from, DateOnly to)
    {
        var best = new BestValues(catalog, from.AddDays(-ObservedRecord.Reach), to.AddDays(ObservedRecord.Reach));
        Dictionary<DateOnly, BestFlux> fluxes = best.Fluxes();
        Dictionary<DateOnly, BestIndex> aps = best.Aps(), sunspots = best.Sunspots();
        var record = new ObservedRecord([.. fluxes.Keys.Union(aps.Keys).Order().Select(
            day => new ObservedDay(day, fluxes.GetValueOrDefault(day)?.Day.Value, aps.GetValueOrDefault(day)?.Value))]);

        catalog.Connection.Execute(
            "DELETE FROM daily_indices WHERE date BETWEEN @from AND @to", new { from = SqlText.Of(from), to = SqlText.Of(to) });
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO daily_indices (
                date, f107_published_sfu, f107_of_day_sfu, f107_observed_sfu, f107_adjusted_sfu, f107_quality, f107_source, f107_file_id,
                f107_mean81_sfu, f107_mean81_days, ap, ap_quality, ap_source, ap_digest, ap_file_id, sunspot_number, sunspot_source)
            """);
        for (DateOnly day = from; day <= to; day = day.AddDays(1))
        {
            BestIndex? ap = aps.GetValueOrDefault(day), spots = sunspots.GetValueOrDefault(day);
            if (record.Flux(day) is null && record.Ap(day) is null && spots is null)
            {
                continue;
            }

            string? apQuality = ap is not null ? ap.Definitive ? "definitive" : "provisional" : record.ApIsFilled(day) ? "filled" : null;
            BindFlux(insert.Date(day), day, fluxes.GetValueOrDefault(day), record)
                .Real(Tenths(record.Ap(day))).Text(apQuality).Text(ap?.Source).Integer(ap?.Digest).Integer(ap?.File)
                .Real(spots?.Value).Text(spots?.Source)
                .Run();
        }
    }

    private static BulkStatement BindFlux(BulkStatement insert, DateOnly day, BestFlux? best, ObservedRecord record)
    {
        double? observed = record.Flux(day);
        FluxQuality? quality = record.IsBurst(day) ? FluxQuality.BurstRemoved
            : record.FluxIsFilled(day) ? FluxQuality.Filled
            : best?.Day.Quality;
        double? adjusted = observed is null ? null
            : observed == best?.Day.Published ? best?.Adjusted
            : observed / SolarDistance.ObservedOverAdjusted(day);
        (double mean, int days) =
            observed is null ? default : record.MeanFlux(day.AddDays(-ObservedRecord.HalfWindow), day.AddDays(ObservedRecord.HalfWindow));
        bool hasMean = days > ObservedRecord.HalfWindow;
        return insert.Real(best?.Day.Published).Real(best?.Day.Value).Real(Tenths(observed)).Real(Tenths(adjusted))
            .Text(SqlText.Of(quality))
            .Text(best?.Source).Integer(best?.File).Real(hasMean ? Math.Round(mean, 2) : null).Integer(hasMean ? days : null);
    }

    private static double? Tenths(double? value) => value is { } known ? Math.Round(known, 1) : null;
}
