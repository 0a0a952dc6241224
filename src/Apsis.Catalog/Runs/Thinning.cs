using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>Removes the bulky detail of old runs. Their summaries stay, and so does the newest detail of each satellite.</summary>
internal static class Thinning
{
    public static IReadOnlyList<string> DetailTables { get; } =
        ["lifetime_curves", "lifetime_samples", "ballistic_arcs", "frozen_evolution"];

    /// <summary>Thins the runs that began before a time, and returns the number of rows removed. New runs reuse the space.</summary>
    public static long Thin(CatalogDatabase catalog, DateTime before, DateTime now) => catalog.Write(() =>
    {
        var times = new { before = SqlText.Seconds(before), now = SqlText.Seconds(now) };
        long removed = 0;
        foreach (string table in DetailTables)
        {
            catalog.Connection.Execute(
                $"""
                CREATE TEMP TABLE superseded AS
                SELECT run_id, satellite_id FROM (
                    SELECT *, max(run_id) OVER (PARTITION BY satellite_id) AS newest
                    FROM (SELECT DISTINCT run_id, satellite_id FROM {table}))
                WHERE run_id < newest AND run_id IN (SELECT id FROM runs WHERE started_utc < @before);

                UPDATE runs SET thinned_utc = @now WHERE thinned_utc IS NULL AND id IN (SELECT run_id FROM superseded);
                """,
                times);
            removed += catalog.Connection.Execute($"DELETE FROM {table} WHERE (run_id, satellite_id) IN superseded");
            catalog.Connection.Execute("DROP TABLE superseded");
        }

        return removed;
    });
}
