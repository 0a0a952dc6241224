using Apsis.Catalog.Runs;
using Apsis.Catalog.Storage;
using Dapper;
using static System.FormattableString;

namespace Apsis.Catalog.Status;

/// <summary>How complete and how fresh a catalog is. Freshness is the last date in the data, never the time of a download.</summary>
internal static class CatalogStatus
{
    public static IReadOnlyList<StatusItem> Read(CatalogDatabase catalog) =>
    [
        Series(catalog, "f107", "f107_observed IS NOT NULL AND f107_quality <> 'filled'") with { IsWatched = true },
        Series(catalog, "ap", "ap IS NOT NULL AND ap_quality <> 'filled'") with { IsWatched = true },
        Series(catalog, "sunspot_number", "sunspot_number IS NOT NULL"),
        .. Items(catalog, """
            SELECT 'forecast ' || source, min(issued_utc), max(issued_utc), count(DISTINCT issued_utc), 'predicts until ' || max(end_date)
            FROM solar_forecasts GROUP BY source ORDER BY source
            """),
        .. Items(catalog, """
            SELECT 'element_sets', min(first), max(last), sum(sets), 'satellites: ' || count(*)
            FROM (SELECT min(epoch_utc) AS first, max(epoch_utc) AS last, count(*) AS sets FROM element_sets GROUP BY satellite_id)
            HAVING count(*) > 0
            """).Select(item => item with { IsWatched = true }),
        .. Items(catalog, """
            SELECT 'gravity_models', NULL, NULL, count(*), coalesce(group_concat(model, ', '), 'none; the built-in EGM96 is used')
            FROM (SELECT name || ' to degree ' || max(max_degree) AS model FROM gravity_models GROUP BY name ORDER BY name)
            """),
        .. Items(catalog, """
            SELECT 'download ' || name, NULL, succeeded_utc, succeeded_utc IS NOT NULL, 'failed: ' || failure
            FROM (SELECT name, succeeded_utc, failure, max(coalesce(asked_utc, held_until_utc)) FROM downloads GROUP BY name) ORDER BY name
            """),
        .. Runs(catalog),
    ];

    private static DateOnly? Day(string? text) => text is null ? null : SqlText.ToDate(text[..10]);

    private static IEnumerable<StatusItem> Items(CatalogDatabase catalog, string sql) =>
        catalog.Connection.Query<(string Name, string? First, string? Last, long Count, string? Detail)>(sql)
            .Select(row => new StatusItem(row.Name, Day(row.First), Day(row.Last), row.Count, row.Detail));

    private static StatusItem Series(CatalogDatabase catalog, string name, string isObserved)
    {
        IEnumerable<string> dates = catalog.Connection.Query<string>(
            $"SELECT date FROM space_weather_daily WHERE {isObserved} ORDER BY date");
        List<DateOnly> days = [.. dates.Select(SqlText.ToDate)];
        if (days.Count == 0)
        {
            return new(name, null, null, 0, "no observations");
        }

        List<(DateOnly From, int Days)> gaps =
        [
            .. days.Zip(days.Skip(1), (day, next) => (From: day.AddDays(1), Days: next.DayNumber - day.DayNumber - 1))
                .Where(gap => gap.Days > 0),
        ];
        static string Text((DateOnly From, int Days) gap) => Invariant($"{gap.Days} d from {SqlText.Of(gap.From)}");
        string? detail = gaps.Count switch
        {
            0 => null,
            1 => $"1 gap: {Text(gaps[0])}",
            _ => Invariant($"{gaps.Count} gaps; longest {Text(gaps.MaxBy(gap => gap.Days))}, latest {Text(gaps[^1])}"),
        };
        return new(name, days[0], days[^1], days.Count, detail) { MissingDays = gaps.Sum(gap => gap.Days) };
    }

    /// <summary>For each verb, the dates of its finished runs, and how its last run stands.</summary>
    private static IEnumerable<StatusItem> Runs(CatalogDatabase catalog) =>
        from run in catalog.Connection.Query<
            (string Verb, string? First, string? Last, long Count, long Id, string Status, long? Planned, long Stored)>(
            """
            SELECT v.*, r.status, r.satellites, (SELECT count(*) FROM run_progress WHERE run_id = r.id)
            FROM (SELECT verb, min(ended_utc) FILTER (WHERE status = 'finished'), max(ended_utc) FILTER (WHERE status = 'finished'),
                         sum(status = 'finished'), max(id) AS id
                  FROM runs GROUP BY verb) v
            JOIN runs r USING (id) ORDER BY v.verb
            """)
        let status = run.Status == "running" && !OpenRun.IsAlive(catalog, run.Id) ? "killed" : run.Status
        let satellites = run.Planned is null ? "" : status == "finished"
            ? Invariant($", satellites: {run.Planned}")
            : Invariant($", satellites: {run.Stored} of {run.Planned}")
        let detail = Invariant($"run {run.Id} {status}{satellites}")
        select new StatusItem($"runs {run.Verb}", Day(run.First), Day(run.Last), run.Count, detail)
        {
            IsWatched = run.Verb == "lifetime",
        };
}
