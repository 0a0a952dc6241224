using static Apsis.Catalog.Alerts.AlertScope;

namespace Apsis.Catalog.Alerts;

/// <summary>The causes of alerts in the night's dates of re-entry.</summary>
internal static class ForecastSignals
{
    public const int SoonDays = 30;

    /// <summary>An alert stays open until the date is this far away again.</summary>
    private const int NoLongerSoonDays = 90;

    /// <summary>Without a listed fall, an alert stays open for this long after the window has closed.</summary>
    private const int OverdueDays = 30;

    /// <summary>A typed orbit under a given Sun can have a window of minutes, which a new index would leave every night.</summary>
    private const double MinShiftDays = 1.0 / 24;

    public static IEnumerable<Signal> ReentriesSoon(AlertScope scope)
    {
        var expected = scope.Query<(string Id, string Median, string? Early, string? Late, string Reason)>($"""
            SELECT satellite_id, reentry_utc, reentry_p05_utc, reentry_p95_utc, reason FROM reentries_expected
            WHERE julianday(reentry_utc) <= julianday(@asOf) + {SoonDays}
              AND julianday(coalesce(reentry_p95_utc, @asOf)) >= julianday(@asOf) - {OverdueDays}
            """).Select(row => new Signal(
                AlertKind.ReentrySoon, row.Id, $"{Expected(scope, row.Median, row.Early, row.Late)} It is {row.Reason}."));
        var lingering = scope.Query<(string Id, string? Median, string? Early, string? Late, string Message)>($"""
            SELECT r.satellite_id, r.reentry_utc, r.reentry_p05_utc, r.reentry_p95_utc, a.message
            FROM alert_log a CROSS JOIN lifetime_current r ON r.satellite_id = a.satellite_id
            WHERE a.cleared_utc IS NULL AND a.kind = 'reentry_soon'
              AND (r.outcome = 'failed' OR julianday(r.reentry_utc) <= julianday(@asOf) + {NoLongerSoonDays})
              AND julianday(coalesce(r.reentry_p95_utc, r.reentry_utc, r.epoch_utc)) >= julianday(@asOf) - {OverdueDays}
            """).Select(row => new Signal(
                AlertKind.ReentrySoon, row.Id, row.Median is null ? row.Message : Expected(scope, row.Median, row.Early, row.Late))
        {
            Raises = false,
        });

        // The last object of a catalog stays in the current results after its fall, since no later night has anything to forecast.
        HashSet<string> fallen = [.. scope.Query<string>("SELECT id FROM satellites WHERE decay_date < date(@asOf)")];
        return expected.Concat(lingering).Where(signal => !fallen.Contains(signal.SatelliteId!));
    }

    /// <summary>While thrust holds a satellite up, its date is only what would happen otherwise, and is no news.</summary>
    public static IEnumerable<Signal> DatesMoved(AlertScope scope) =>
        from row in scope.Query<(string Id, string? Now, string? Was, string? Early, string? Late)>($"""
            SELECT r.satellite_id, r.reentry_utc, p.reentry_utc, p.reentry_p05_utc, p.reentry_p95_utc
            FROM {scope.Satellites} o CROSS JOIN lifetime_current r ON r.satellite_id = o.id
            CROSS JOIN lifetime_forecasts p ON p.satellite_id = o.id AND p.run_id = (
                SELECT run_id FROM lifetime_forecasts
                WHERE satellite_id = o.id AND run_id < r.run_id AND outcome <> 'failed' AND +run_id IN (SELECT id FROM series_runs)
                ORDER BY run_id DESC LIMIT 1)
            WHERE r.run_id = (SELECT max(id) FROM series_runs WHERE verb = 'lifetime')
              AND r.outcome <> 'failed' AND NOT (r.manoeuvring IS 1 AND p.manoeuvring IS 1)
            """)
        let now = row.Now is null ? double.PositiveInfinity : scope.DaysTo(row.Now)
        let early = row.Early is null ? double.PositiveInfinity : scope.DaysTo(row.Early)
        let late = row.Late is null ? double.PositiveInfinity : scope.DaysTo(row.Late)
        where now < early - MinShiftDays || now > late + MinShiftDays
        let window = row.Early is null ? "" : $", outside the last window ({Day(row.Early)} to {DayOrBeyond(row.Late)})"
        select new Signal(AlertKind.DateMoved, row.Id, $"Re-entry moved from {DayOrBeyond(row.Was)} to {DayOrBeyond(row.Now)}{window}.");

    private static string DayOrBeyond(string? time) => time is null ? "beyond the horizon" : Day(time);

    private static string Expected(AlertScope scope, string median, string? early, string? late) =>
        $"Re-entry {(scope.DaysTo(median) < 0 ? "was" : "is")} expected on {Day(median)}, {Relative(scope.DaysTo(median))}"
        + (early is null ? "." : $" (window {Day(early)} to {DayOrBeyond(late)}).");
}
