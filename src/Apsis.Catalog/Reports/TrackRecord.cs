using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Reports;

/// <summary>How the forecasts from one lead time did. Errors are medians, in days.</summary>
/// <param name="LeadDays">The forecasts were made between this long and twice as long before the fall.</param>
/// <param name="Falls">How many objects fell.</param>
/// <param name="ErrorDays">Our error.</param>
/// <param name="Held">The share of the falls that our window held.</param>
/// <param name="Paired">How many of the falls Space-Track had predicted by the time of our forecast.</param>
/// <param name="PairedErrorDays">Our error on those.</param>
/// <param name="PublishedErrorDays">Space-Track's.</param>
internal sealed record TrackRecordRow(
    int LeadDays, int Falls, double ErrorDays, double Held, int Paired, double? PairedErrorDays, double? PublishedErrorDays);

/// <summary>Scores the nights' own forecasts against the falls of the last year, beside Space-Track's predictions.</summary>
internal static class TrackRecord
{
    private static readonly int[] Leads = [1, 7, 30];

    public static List<TrackRecordRow> Read(CatalogDatabase catalog, DateTime asOf) =>
        [.. Leads.Select(lead => Score(catalog, asOf, lead)).OfType<TrackRecordRow>()];

    /// <summary>The scores of the newest hindcast, for a catalog whose nights have not yet seen a fall.</summary>
    public static List<(double LeadDays, long Forecasts, double ErrorPercent, double CoveragePercent)> Hindcast(CatalogDatabase catalog) =>
        catalog.Connection.Query<(double, long, double, double)>("""
            SELECT lead_days, forecasts, median_error_percent, coverage_percent FROM hindcast_scores
            WHERE run_id = (SELECT max(id) FROM runs WHERE verb = 'hindcast' AND status = 'finished') AND median_error_percent IS NOT NULL
            ORDER BY lead_days
            """).AsList();

    /// <summary>A fall is listed by its day, so it is taken at noon, and a window holds if it touches that day.</summary>
    private static TrackRecordRow? Score(CatalogDatabase catalog, DateTime asOf, int lead)
    {
        var falls = catalog.Connection.Query<(double Error, bool Held, double? Published)>(
            """
            SELECT abs(julianday(f.reentry_utc) - julianday(s.decay_date, '12 hours')),
                   s.decay_date BETWEEN date(f.reentry_p05_utc) AND coalesce(date(f.reentry_p95_utc), s.decay_date) IS 1,
                   (SELECT abs(julianday(decay_utc) - julianday(s.decay_date, '12 hours')) FROM decay_messages
                    WHERE satellite_id = s.id AND NOT is_fall AND message_utc <= f.as_of ORDER BY message_utc DESC LIMIT 1)
            FROM satellites s CROSS JOIN lifetime_forecasts f ON f.satellite_id = s.id AND f.run_id = (
                SELECT run_id FROM lifetime_forecasts
                WHERE satellite_id = s.id AND +run_id IN (SELECT id FROM series_runs)
                  AND julianday(s.decay_date, '12 hours') - julianday(as_of) BETWEEN @lead AND 2 * @lead
                ORDER BY run_id DESC LIMIT 1)
            WHERE s.decay_date >= date(@asOf, '-1 year') AND f.reentry_utc IS NOT NULL
            """,
            new { asOf = SqlText.Seconds(asOf), lead }).AsList();
        var paired = falls.FindAll(fall => fall.Published is not null);
        return falls.Count == 0 ? null : new(
            lead, falls.Count, Median(falls.Select(fall => fall.Error))!.Value, falls.Average(fall => fall.Held ? 1.0 : 0), paired.Count,
            Median(paired.Select(fall => fall.Error)), Median(paired.Select(fall => fall.Published!.Value)));
    }

    private static double? Median(IEnumerable<double> values) =>
        MathNet.Numerics.Statistics.Statistics.Median(values) is var median && double.IsNaN(median) ? null : median;
}
