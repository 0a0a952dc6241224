using Apsis.Analysis.Solar;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Derives the best value of each day from all that was published for it. The order in which files were loaded plays no part.</summary>
internal static class DailyIndices
{
    /// <summary>The observatories that make each index come before those who pass it on.</summary>
    private const string SourceRank = "CASE source WHEN 'drao' THEN 0 WHEN 'silso' THEN 0 WHEN 'gfz' THEN 1 WHEN 'celestrak' THEN 2 ELSE 3 END, source";

    /// <summary>Rewrites every day that a change from <paramref name="first"/> to <paramref name="last"/> can affect.</summary>
    public static void Derive(CatalogDatabase catalog, DateOnly first, DateOnly last)
    {
        DateOnly from = first.AddDays(-ObservedRecord.Reach), to = last.AddDays(ObservedRecord.Reach);
        var span = new { from = SqlText.Of(from.AddDays(-ObservedRecord.Reach)), to = SqlText.Of(to.AddDays(ObservedRecord.Reach)) };
        Dictionary<DateOnly, BestFlux> flux = BestFluxes(catalog, span);
        var ap = Best<(string Date, double Ap, bool Definitive, string Source, long Digest, long File)>(catalog, span, row => row.Date, $"""
            SELECT date, ap, definitive, source, digest, file_id FROM geomagnetic_days WHERE date BETWEEN @from AND @to AND ap IS NOT NULL
            ORDER BY date, definitive DESC, issued_utc DESC, {SourceRank}, digest
            """);
        var sunspots = Best<(string Date, double Number, string Source)>(catalog, span, row => row.Date, $"""
            SELECT date, sunspot_number, source FROM sunspot_days WHERE date BETWEEN @from AND @to AND version = 2
            ORDER BY date, definitive DESC, issued_utc DESC, {SourceRank}, digest
            """);
        var record = new ObservedRecord([.. flux.Keys.Union(ap.Keys).Order().Select(
            day => new ObservedDay(day, flux.GetValueOrDefault(day)?.Day.Value, ap.TryGetValue(day, out var known) ? known.Ap : null))]);

        catalog.Connection.Execute("DELETE FROM daily_indices WHERE date BETWEEN @from AND @to", new { from = SqlText.Of(from), to = SqlText.Of(to) });
        using var insert = new BulkStatement(catalog, "INSERT INTO daily_indices VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        for (DateOnly day = from; day <= to; day = day.AddDays(1))
        {
            bool hasAp = ap.TryGetValue(day, out var geomagnetic), hasSunspots = sunspots.TryGetValue(day, out var spots);
            if (record.Flux(day) is null && record.Ap(day) is null && !hasSunspots)
            {
                continue;
            }

            BindFlux(insert.Date(day), day, flux.GetValueOrDefault(day), record)
                .Real(Tenths(record.Ap(day))).Text(hasAp ? geomagnetic.Definitive ? "definitive" : "provisional" : record.ApIsFilled(day) ? "filled" : null)
                .Text(geomagnetic.Source).Integer(hasAp ? geomagnetic.Digest : null).Integer(hasAp ? geomagnetic.File : null)
                .Real(hasSunspots ? spots.Number : null).Text(spots.Source)
                .Run();
        }
    }

    private static BulkStatement BindFlux(BulkStatement insert, DateOnly day, BestFlux? best, ObservedRecord record)
    {
        double? observed = record.Flux(day);
        FluxQuality? quality = record.IsBurst(day) ? FluxQuality.BurstRemoved : record.FluxIsFilled(day) ? FluxQuality.Filled : best?.Day.Quality;
        double? adjusted = observed is null ? null : observed == best?.Day.Published ? best?.Adjusted : observed / SolarDistance.ObservedOverAdjusted(day);
        (double mean, int days) = observed is null ? default : record.MeanFlux(day.AddDays(-ObservedRecord.HalfWindow), day.AddDays(ObservedRecord.HalfWindow));
        bool hasMean = days > ObservedRecord.HalfWindow;
        return insert.Real(best?.Day.Published).Real(best?.Day.Value).Real(Tenths(observed)).Real(Tenths(adjusted)).Text(SqlText.Of(quality))
            .Text(best?.Source).Integer(best?.File).Real(hasMean ? Math.Round(mean, 2) : null).Integer(hasMean ? days : null);
    }

    private static double? Tenths(double? value) => value is { } known ? Math.Round(known, 1) : null;

    /// <summary>The first row of each day.</summary>
    private static Dictionary<DateOnly, T> Best<T>(CatalogDatabase catalog, object span, Func<T, string> date, string sql) =>
        catalog.Connection.Query<T>(sql, span, buffered: false).DistinctBy(date).ToDictionary(row => SqlText.ToDate(date(row)));

    /// <summary>For each day, the readings of the best source's newest issue. A publisher's interpolation is the last resort.</summary>
    private static Dictionary<DateOnly, BestFlux> BestFluxes(CatalogDatabase catalog, object span)
    {
        var rows = catalog.Connection.Query<(string Date, string Source, string Issued, int? Second, double Observed, double Adjusted, bool Interpolated, long File)>(
            $"""
            SELECT date, source, issued_utc, time_of_day_s, f107_observed_sfu, f107_adjusted_sfu, interpolated, file_id FROM flux_readings
            WHERE date BETWEEN @from AND @to ORDER BY date, interpolated, {SourceRank}, issued_utc DESC, time_of_day_s, repeat, digest
            """,
            span, buffered: false);
        return rows.GroupBy(row => row.Date).ToDictionary(day => SqlText.ToDate(day.Key), day =>
        {
            var lead = day.First();
            var issue = day.TakeWhile(row => (row.Source, row.Issued, row.Interpolated) == (lead.Source, lead.Issued, lead.Interpolated)).ToList();
            FluxOfDay chosen = FluxOfDay.Choose([.. issue.Select(row => (row.Second, row.Observed))]);
            double? adjusted = chosen.Published is { } published ? issue.Last(row => row.Observed == published).Adjusted : null;
            return new BestFlux(lead.Interpolated ? chosen with { Quality = FluxQuality.Filled } : chosen, adjusted, lead.Source, lead.File);
        });
    }

    private sealed record BestFlux(FluxOfDay Day, double? Adjusted, string Source, long File);
}
