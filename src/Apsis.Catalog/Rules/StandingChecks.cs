using Dapper;

namespace Apsis.Catalog.Rules;

/// <summary>A question that the user has put to <c>comply</c> about some of their satellites.</summary>
internal sealed record StandingCheck(
    IReadOnlyList<string> Satellites, IReadOnlyList<string> Rules, double? MissionYears, bool? Manoeuvrable);

/// <summary>Finds the checks that a night repeats: the last plain one of each of the user's own satellites against each rule.</summary>
internal static class StandingChecks
{
    /// <summary>Those that no run after <paramref name="afterRun"/> has repeated, of the satellites that are in orbit.</summary>
    public static IEnumerable<StandingCheck> Read(CatalogDatabase catalog, long afterRun) =>
        from row in catalog.Connection.Query<(string Id, string Rules, double? MissionYears, bool? Manoeuvrable)>(
            """
            SELECT satellite_id, group_concat(rule, ',' ORDER BY rule), options_json ->> '$."mission-years"' AS years,
                   options_json ->> '$.manoeuvrable' AS manoeuvrable
            FROM (SELECT c.satellite_id, c.rule, u.options_json, max(c.run_id) AS last_run
                  FROM own_satellites o CROSS JOIN lifetime_current r ON r.satellite_id = o.id
                  CROSS JOIN compliance_checks c ON c.satellite_id = o.id
                  CROSS JOIN runs u ON u.id = c.run_id AND u.series = 'plain'
                  WHERE r.run_id > @afterRun AND r.outcome <> 'failed' GROUP BY c.satellite_id, c.rule)
            WHERE last_run <= @afterRun GROUP BY satellite_id, years, manoeuvrable
            """,
            new { afterRun })
        group row.Id by (row.Rules, row.MissionYears, row.Manoeuvrable) into same
        select new StandingCheck([.. same], same.Key.Rules.Split(','), same.Key.MissionYears, same.Key.Manoeuvrable);
}
