using Dapper;

namespace Apsis.Catalog.Reports;

/// <summary>
/// Reads the results of the nightly series for the report. Give it a snapshot, so that all are of one moment even while a run writes.
/// </summary>
internal sealed class ReportReader(CatalogDatabase catalog)
{
    private const string IsOwn = "r.satellite_id IN (SELECT id FROM own_satellites) AS is_own";

    /// <summary>The forecast <c>p</c> of the night before the forecast <c>r</c>.</summary>
    private const string WithPrevious = """
        CROSS JOIN lifetime_forecasts p ON p.satellite_id = r.satellite_id AND p.run_id = (
            SELECT run_id FROM lifetime_forecasts
            WHERE satellite_id = r.satellite_id AND run_id < r.run_id AND +run_id IN (SELECT id FROM series_runs)
            ORDER BY run_id DESC LIMIT 1)
        """;

    private const string ShiftDays = "(unixepoch(r.reentry_utc) - unixepoch(p.reentry_utc)) / 86400.0";

    private readonly Dictionary<string, bool> onlyWhatIfs = [];

    public CatalogDatabase Catalog => catalog;

    /// <summary>Whether what-ifs are shown, because the catalog has had no night, and no plain run of their verb.</summary>
    public bool ShowsWhatIfs => HasOnlyWhatIfs("lifetime") || HasOnlyWhatIfs("frozen") || HasOnlyWhatIfs("comply");

    private string ForecastView => HasOnlyWhatIfs("lifetime") ? "lifetime_latest" : "lifetime_current";

    public SatelliteRow Satellite(string id) =>
        Query<SatelliteRow>("SELECT * FROM satellites WHERE id = @id", new { id }).FirstOrDefault() ?? new();

    /// <summary>Those of one satellite or of all, soonest first.</summary>
    public List<ForecastRow> Forecasts(string? id = null) => Query<ForecastRow>(
        $"""
        SELECT r.*, s.object_type, {IsOwn},
               (SELECT thrust FROM lifetime_forecasts WHERE satellite_id = r.satellite_id AND run_id = r.run_id) AS thrust
        FROM {ForecastView} r CROSS JOIN satellites s ON s.id = r.satellite_id WHERE {Only("r.satellite_id", id)}
        ORDER BY reentry_utc NULLS LAST, length(satellite_id), satellite_id
        """,
        new { id });

    /// <summary>The as-of time of the newest of the current forecasts.</summary>
    public string? LatestAsOf() =>
        Catalog.Connection.ExecuteScalar<string?>("SELECT as_of FROM lifetime_current ORDER BY run_id DESC, as_of DESC LIMIT 1");

    /// <summary>The satellites that are really expected to come down. Among what-ifs, all that are not held up.</summary>
    public HashSet<string> Expected() =>
    [
        .. Query<string>(HasOnlyWhatIfs("lifetime")
            ? "SELECT satellite_id FROM lifetime_latest WHERE outcome = 'reentry' AND manoeuvring IS NOT 1"
            : "SELECT satellite_id FROM reentries_expected"),
    ];

    /// <summary>The time of Space-Track's newest prediction, for each satellite that had one at the time of its forecast.</summary>
    public Dictionary<string, string> Predictions(string? id = null) => Query<(string Id, string Time, string?)>(
        $"""
        SELECT m.satellite_id, m.decay_utc, max(m.message_utc) FROM decay_messages m
        WHERE NOT m.is_fall AND {Only("m.satellite_id", id)}
          AND m.message_utc <= (SELECT as_of FROM {ForecastView} WHERE satellite_id = m.satellite_id)
        GROUP BY m.satellite_id
        """,
        new { id }).ToDictionary(row => row.Id, row => row.Time);

    /// <summary>The user's own satellites that are not known to have fallen.</summary>
    public List<string> FleetInOrbit() =>
        Query<string>("SELECT s.id FROM own_satellites o CROSS JOIN satellites s ON s.id = o.id WHERE s.decay_date IS NULL ORDER BY s.id");

    /// <summary>The days by which the date of each of the user's own satellites has moved since the night before.</summary>
    public Dictionary<string, double?> FleetShifts() => Query<(string Id, double? Days)>(
        $"SELECT o.id, {ShiftDays} FROM own_satellites o CROSS JOIN lifetime_current r ON r.satellite_id = o.id {WithPrevious}")
        .ToDictionary(row => row.Id, row => row.Days);

    public List<ForecastRow> History(string id) => Query<ForecastRow>(
        """
        SELECT run_id, satellite_id, as_of, outcome, reentry_utc, reentry_p05_utc, reentry_p95_utc FROM lifetime_forecasts
        WHERE satellite_id = @id AND +run_id IN (SELECT id FROM series_runs) ORDER BY as_of, run_id
        """,
        new { id });

    /// <summary>The latest forecasts that moved by at least an hour, by the size of the move beside the time that was left.</summary>
    public List<ChangeRow> LargestChanges(int most) => Query<ChangeRow>(
        $"""
        SELECT r.satellite_id, r.name, r.reentry_utc, p.reentry_utc AS previous_reentry_utc, {ShiftDays} AS shift_days
        FROM lifetime_current r {WithPrevious}
        WHERE (abs(shift_days) >= 1.0 / 24 OR (r.outcome <> p.outcome AND 'failed' NOT IN (r.outcome, p.outcome)))
          AND NOT (r.manoeuvring IS 1 AND p.manoeuvring IS 1)
        ORDER BY coalesce(abs(shift_days) / (30 + max(0, julianday(min(r.reentry_utc, p.reentry_utc)) - julianday(r.as_of))), 0.01) DESC,
                 r.satellite_id
        LIMIT @most
        """,
        new { most });

    public List<WatchRow> Frozen(string? id = null) => Query<WatchRow>(
        $"""
        SELECT r.*, {IsOwn} FROM {(HasOnlyWhatIfs("frozen") ? "frozen_latest" : "frozen_current")} r WHERE {Only("r.satellite_id", id)}
        ORDER BY is_own DESC, box_exit_utc NULLS LAST, satellite_id
        """,
        new { id });

    /// <summary>The verdicts of plain runs. One that was reached before a user's file on its satellite changed is out of date.</summary>
    public List<VerdictRow> Verdicts(string? id = null) => Query<VerdictRow>(
        $"""
        WITH last AS MATERIALIZED (
            SELECT satellite_id, rule, max(run_id) AS run_id FROM compliance_checks
            WHERE {Only("satellite_id", id)} AND (@whatIfs OR +run_id IN (SELECT id FROM runs WHERE series = 'plain'))
            GROUP BY satellite_id, rule),
        checks AS (
            SELECT r.*, NOT @whatIfs AND EXISTS (
                SELECT 1 FROM satellite_properties p JOIN source_files f ON f.id = p.file_id
                WHERE p.satellite_id = r.satellite_id AND iif(f.stands, f.loaded_utc > u.started_utc,
                    EXISTS (SELECT 1 FROM run_files WHERE run_id = r.run_id AND file_id = f.id))) AS is_old
            FROM last l CROSS JOIN compliance_results r ON (r.satellite_id, r.rule, r.run_id) = (l.satellite_id, l.rule, l.run_id)
            CROSS JOIN runs u ON u.id = r.run_id
            WHERE @whatIfs OR EXISTS (SELECT 1 FROM standing_satellites WHERE id = l.satellite_id))
        SELECT satellite_id, name, rule, start_utc, limit_years, iif(is_old, NULL, lifetime_years) AS lifetime_years,
               iif(is_old, NULL, probability) AS probability, iif(is_old, 'out of date', verdict) AS verdict,
               iif(is_old, 'Its file has changed since this check. Run comply again.', message) AS message
        FROM checks ORDER BY length(satellite_id), satellite_id, rule
        """,
        new { id, whatIfs = HasOnlyWhatIfs("comply") });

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

    /// <summary>A condition that keeps one satellite's rows, or all.</summary>
    private static string Only(string column, string? id) => id is null ? "1" : $"{column} = @id";

    private bool HasOnlyWhatIfs(string verb) => onlyWhatIfs.TryGetValue(verb, out bool known)
        ? known
        : onlyWhatIfs[verb] = Catalog.Connection.ExecuteScalar<bool>(
            """
            SELECT count(*) FILTER (WHERE verb = @verb) > 0 AND count(series) FILTER (WHERE verb = @verb OR series = 'nightly') = 0
            FROM runs
            """,
            new { verb });

    private List<T> Query<T>(string sql, object? parameters = null) => Catalog.Connection.Query<T>(sql, parameters).AsList();
}
