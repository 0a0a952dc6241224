using Apsis.Catalog.Runs;
using Apsis.Catalog.Storage;
using Dapper;
using static System.FormattableString;

namespace Apsis.Catalog.Status;

/// <summary>
/// How complete and how fresh a catalog is. Freshness is the last date in the data, never the time of a download. What is dated in the
/// future is named, and counts for nothing.
/// </summary>
internal static class CatalogStatus
{
    public static IReadOnlyList<StatusItem> Read(CatalogDatabase catalog, DateTime now)
    {
        string tomorrow = SqlText.Of(DateOnly.FromDateTime(now).AddDays(1));
        IEnumerable<StatusItem> Items(string sql) => catalog.Connection
            .Query<(string Name, string? First, string? Last, long Count, string? Detail, string? Latest)>(sql, new { tomorrow })
            .Select(row => new StatusItem(row.Name, Day(row.First), Day(row.Last), row.Count, row.Detail).Reaching(Day(row.Latest)));
        return
        [
            Series(catalog, "f107", "f107_observed IS NOT NULL AND f107_quality <> 'filled'", now) with { IsWatched = true },
            Series(catalog, "ap", "ap IS NOT NULL AND ap_quality <> 'filled'", now) with { IsWatched = true },
            Series(catalog, "sunspot_number", "sunspot_number IS NOT NULL", now),
            .. Items("""
                SELECT 'forecast ' || source, min(issued_utc), max(issued_utc) FILTER (WHERE issued_utc < @tomorrow),
                       count(DISTINCT issued_utc), 'predicts until ' || max(end_date), max(issued_utc)
                FROM solar_forecasts f JOIN (SELECT id AS file_id FROM source_files WHERE stands) USING (file_id)
                GROUP BY source ORDER BY source
                """),
            .. Items("""
                WITH spans AS MATERIALIZED (
                    SELECT (SELECT min(epoch_utc) FROM element_sets WHERE satellite_id = s.id) AS first,
                           (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc < @tomorrow) AS last,
                           (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id) AS latest
                    FROM satellites s)
                SELECT 'element_sets', min(first), max(last), (SELECT sets FROM element_set_count), 'satellites: ' || count(first),
                       max(latest)
                FROM spans HAVING count(first) > 0
                """).Select(item => item with { IsWatched = true }),
            .. Items("""
                SELECT 'gravity_models', NULL, NULL, count(*), coalesce(group_concat(model, ', '), 'none; the built-in EGM96 is used'), NULL
                FROM (SELECT name || ' to degree ' || max(max_degree) AS model FROM gravity_models GROUP BY name ORDER BY name)
                """),
            .. Items("""
                SELECT 'download ' || name, NULL, iif(succeeded_utc < @tomorrow, succeeded_utc, NULL), succeeded_utc IS NOT NULL,
                       'failed: ' || failure, succeeded_utc
                FROM (SELECT name, succeeded_utc, failure, max(coalesce(asked_utc, held_until_utc)) FROM downloads GROUP BY name)
                ORDER BY name
                """),
            .. Runs(catalog, tomorrow),
        ];
    }

    private static DateOnly? Day(string? text) => text is null ? null : SqlText.ToDate(text[..10]);

    private static StatusItem Series(CatalogDatabase catalog, string name, string isObserved, DateTime now)
    {
        using var query = new BulkStatement(catalog, $"SELECT date FROM space_weather_daily WHERE {isObserved} ORDER BY date");
        List<DateOnly> days = query.All(row => row.DateAt(0));
        return Series(name, days.FindAll(day => day <= DateOnly.FromDateTime(now))).Reaching(days.Count > 0 ? days[^1] : null);
    }

    private static StatusItem Series(string name, List<DateOnly> days)
    {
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

    /// <summary>
    /// For each verb, the dates of its finished runs, and how its last run stands. The nights' forecasts have a row of their own, so
    /// that a question asked by day does not hide a nightly job that has died.
    /// </summary>
    private static IEnumerable<StatusItem> Runs(CatalogDatabase catalog, string tomorrow) =>
        from run in catalog.Connection.Query<
            (string Verb, string? First, string? Last, string? Latest, long Count, long Id, string Status, long? Planned, long Stored)>(
            """
            WITH kinds AS (
                SELECT id, verb, iif(status = 'finished', ended_utc, NULL) AS ended FROM runs
                UNION ALL
                SELECT id, 'nightly', iif(status = 'finished', ended_utc, NULL) FROM runs WHERE series = 'nightly' AND verb = 'lifetime')
            SELECT v.*, r.status, r.satellites, (SELECT count(*) FROM run_progress WHERE run_id = r.id)
            FROM (SELECT verb, min(ended), max(ended) FILTER (WHERE ended < @tomorrow), max(ended), count(ended), max(id) AS id
                  FROM kinds GROUP BY verb) v
            JOIN runs r USING (id) ORDER BY v.verb
            """,
            new { tomorrow })
        let status = run.Status == "running" && !OpenRun.IsAlive(catalog, run.Id) ? "killed" : run.Status
        let satellites = run.Planned is null ? "" : status == "finished"
            ? Invariant($", satellites: {run.Planned}")
            : Invariant($", satellites: {run.Stored} of {run.Planned}")
        let detail = Invariant($"run {run.Id} {status}{satellites}")
        select new StatusItem($"runs {run.Verb}", Day(run.First), Day(run.Last), run.Count, detail)
        {
            IsWatched = run.Verb is "lifetime" or "nightly",
        }.Reaching(Day(run.Latest));
}
