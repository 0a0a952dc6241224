using Dapper;

namespace Apsis.Catalog.Reports;

/// <summary>Reads the latest results for the report. Give it a snapshot, so that all are of one moment even while a run writes.</summary>
internal sealed class ReportReader(CatalogDatabase catalog)
{
    private const string IsOwn = "EXISTS (SELECT 1 FROM satellite_properties p WHERE p.satellite_id = r.satellite_id) AS is_own";

    public CatalogDatabase Catalog => catalog;

    /// <summary>Soonest first.</summary>
    public List<ForecastRow> Forecasts() => Query<ForecastRow>($"""
        SELECT r.*, s.decay_date, {IsOwn} FROM lifetime_latest r JOIN satellites s ON s.id = r.satellite_id
        ORDER BY reentry_utc NULLS LAST, length(satellite_id), satellite_id
        """);

    public List<ForecastRow> History(string id) =>
        Query<ForecastRow>("SELECT * FROM lifetime_results WHERE satellite_id = @id ORDER BY as_of, run_id", new { id });

    /// <summary>The latest forecasts that moved by at least an hour, by the size of the move beside the time that was left.</summary>
    public List<ChangeRow> LargestChanges(int most) => Query<ChangeRow>(
        """
        SELECT c.* FROM lifetime_latest r JOIN lifetime_changes c USING (satellite_id, run_id)
        WHERE abs(shift_days) >= 1.0 / 24 OR (c.outcome <> previous_outcome AND 'failed' NOT IN (c.outcome, previous_outcome))
        ORDER BY
            coalesce(abs(shift_days) / (30 + max(0, julianday(min(c.reentry_utc, previous_reentry_utc)) - julianday(c.as_of))), 0.01) DESC,
            satellite_id
        LIMIT @most
        """,
        new { most });

    public List<WatchRow> Frozen() =>
        Query<WatchRow>($"SELECT r.*, {IsOwn} FROM frozen_latest r ORDER BY is_own DESC, box_exit_utc NULLS LAST, satellite_id");

    public List<VerdictRow> Verdicts() =>
        Query<VerdictRow>("SELECT * FROM compliance_latest ORDER BY length(satellite_id), satellite_id, rule");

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

    private List<T> Query<T>(string sql, object? parameters = null) => Catalog.Connection.Query<T>(sql, parameters).AsList();
}
