using Dapper;

namespace Apsis.Catalog.Reports;

/// <summary>
/// Reads the results of the nightly series for the report. Give it a snapshot, so that all are of one moment even while a run writes.
/// </summary>
internal sealed class ReportReader(CatalogDatabase catalog)
{
    private const string IsOwn = """
        EXISTS (SELECT 1 FROM satellite_properties p JOIN source_files f ON f.id = p.file_id
                WHERE p.satellite_id = r.satellite_id AND f.stands) AS is_own
        """;

    public CatalogDatabase Catalog => catalog;

    /// <summary>Whether what-ifs are shown, because the catalog has had no night, and no plain run of their verb.</summary>
    public bool ShowsWhatIfs => HasOnlyWhatIfs("lifetime") || HasOnlyWhatIfs("frozen") || HasOnlyWhatIfs("comply");

    /// <summary>Soonest first.</summary>
    public List<ForecastRow> Forecasts() => Query<ForecastRow>($"""
        SELECT r.*, s.decay_date, {IsOwn},
               (SELECT thrust FROM lifetime_forecasts WHERE satellite_id = r.satellite_id AND run_id = r.run_id) AS thrust
        FROM {(HasOnlyWhatIfs("lifetime") ? "lifetime_latest" : "lifetime_current")} r CROSS JOIN satellites s ON s.id = r.satellite_id
        ORDER BY reentry_utc NULLS LAST, length(satellite_id), satellite_id
        """);

    public List<ForecastRow> History(string id) => Query<ForecastRow>(
        """
        SELECT run_id, satellite_id, as_of, outcome, reentry_utc, reentry_p05_utc, reentry_p95_utc FROM lifetime_forecasts
        WHERE satellite_id = @id AND +run_id IN (SELECT id FROM series_runs) ORDER BY as_of, run_id
        """,
        new { id });

    /// <summary>The latest forecasts that moved by at least an hour, by the size of the move beside the time that was left.</summary>
    public List<ChangeRow> LargestChanges(int most) => Query<ChangeRow>(
        """
        SELECT r.satellite_id, r.name, r.reentry_utc, p.reentry_utc AS previous_reentry_utc,
               (unixepoch(r.reentry_utc) - unixepoch(p.reentry_utc)) / 86400.0 AS shift_days
        FROM lifetime_current r CROSS JOIN lifetime_forecasts p ON p.satellite_id = r.satellite_id AND p.run_id = (
            SELECT run_id FROM lifetime_forecasts
            WHERE satellite_id = r.satellite_id AND run_id < r.run_id AND +run_id IN (SELECT id FROM series_runs)
            ORDER BY run_id DESC LIMIT 1)
        WHERE abs(shift_days) >= 1.0 / 24 OR (r.outcome <> p.outcome AND 'failed' NOT IN (r.outcome, p.outcome))
        ORDER BY coalesce(abs(shift_days) / (30 + max(0, julianday(min(r.reentry_utc, p.reentry_utc)) - julianday(r.as_of))), 0.01) DESC,
                 r.satellite_id
        LIMIT @most
        """,
        new { most });

    public List<WatchRow> Frozen() => Query<WatchRow>($"""
        SELECT r.*, {IsOwn} FROM {(HasOnlyWhatIfs("frozen") ? "frozen_latest" : "frozen_current")} r
        ORDER BY is_own DESC, box_exit_utc NULLS LAST, satellite_id
        """);

    /// <summary>The verdicts of plain runs. One that was reached before a user's file on its satellite changed is out of date.</summary>
    public List<VerdictRow> Verdicts() => Query<VerdictRow>(HasOnlyWhatIfs("comply")
        ? "SELECT * FROM compliance_latest ORDER BY length(satellite_id), satellite_id, rule"
        : """
        WITH plain AS (
            SELECT r.*, EXISTS (
                SELECT 1 FROM satellite_properties p JOIN source_files f ON f.id = p.file_id
                WHERE p.satellite_id = r.satellite_id AND iif(f.stands, f.loaded_utc > u.started_utc,
                    EXISTS (SELECT 1 FROM run_files WHERE run_id = r.run_id AND file_id = f.id))) AS is_old
            FROM compliance_latest l CROSS JOIN standing_satellites s ON s.id = l.satellite_id
            CROSS JOIN compliance_results r ON (r.satellite_id, r.rule) = (l.satellite_id, l.rule) AND r.run_id = (
                SELECT run_id FROM compliance_checks CROSS JOIN runs ON id = run_id
                WHERE (satellite_id, rule) = (l.satellite_id, l.rule) AND series = 'plain' ORDER BY run_id DESC LIMIT 1)
            CROSS JOIN runs u ON u.id = r.run_id)
        SELECT satellite_id, name, rule, limit_years, iif(is_old, NULL, lifetime_years) AS lifetime_years,
               iif(is_old, NULL, probability) AS probability, iif(is_old, 'out of date', verdict) AS verdict,
               iif(is_old, 'Its file has changed since this check. Run comply again.', message) AS message
        FROM plain ORDER BY length(satellite_id), satellite_id, rule
        """);

    /// <summary>The defaults and stale data that a run rests on.</summary>
    public string[] Notes(long runId) =>
        Catalog.Connection.ExecuteScalar<string>("SELECT notes FROM runs WHERE id = @runId", new { runId })?.Split('\n') ?? [];

    public List<(string Time, double Perigee, double Apogee)> Curve(long runId, string id) => Query<(string, double, double)>(
        "SELECT time_utc, perigee_km, apogee_km FROM lifetime_curves WHERE run_id = @runId AND satellite_id = @id ORDER BY time_utc",
        new { runId, id });

    public List<(string Start, string End, double Value, bool Used)> Arcs(long runId, string id) => Query<(string, string, double, bool)>(
        """
        SELECT start_utc, end_utc, cd_area_over_mass_m2_kg, used FROM ballistic_arcs
        WHERE run_id = @runId AND satellite_id = @id ORDER BY 1
        """,
        new { runId, id });

    public List<(string Kind, double E, double Argp)> Evolution(long runId, string id) => Query<(string, double, double)>(
        "SELECT kind, e, argp_deg FROM frozen_evolution WHERE run_id = @runId AND satellite_id = @id ORDER BY kind, time_utc",
        new { runId, id });

    private bool HasOnlyWhatIfs(string verb) => Catalog.Connection.ExecuteScalar<bool>(
        "SELECT count(*) FILTER (WHERE verb = @verb) > 0 AND count(series) FILTER (WHERE verb = @verb OR series = 'nightly') = 0 FROM runs",
        new { verb });

    private List<T> Query<T>(string sql, object? parameters = null) => Catalog.Connection.Query<T>(sql, parameters).AsList();
}
