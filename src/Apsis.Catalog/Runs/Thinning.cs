using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>Removes the bulky detail of old runs. Their dates and windows stay, and so does the newest detail of each satellite.</summary>
internal static class Thinning
{
    /// <summary>The tables of detail. The key of each begins with the run and the satellite.</summary>
    public static IReadOnlyList<string> DetailTables { get; } =
    [
        "lifetime_curves", "lifetime_samples", "ballistic_arcs", "lifetime_manoeuvres", "lifetime_sets_aside",
        "frozen_evolution", "frozen_burn_states", "orbit_reaches",
    ];

    /// <summary>
    /// Makes room for a night's results of some satellites, by thinning what the night before has of them. Call it in the transaction
    /// that stores them. Their sentences are shared from then on, and with <paramref name="keepDetail"/> that is all.
    /// </summary>
    public static void Supersede(
        CatalogDatabase catalog, string verb, long runId, IEnumerable<string> satelliteIds, bool keepDetail, DateTime now)
    {
        string summaries = verb == "frozen" ? "frozen_watches" : "lifetime_forecasts";
        catalog.Connection.Execute(
            $"""
            CREATE TEMP TABLE superseded AS SELECT * FROM (
                SELECT (SELECT run_id FROM {summaries} CROSS JOIN runs r ON r.id = run_id
                        WHERE satellite_id = value AND run_id < @runId AND r.series = 'nightly' ORDER BY run_id DESC LIMIT 1) AS run_id,
                       value AS satellite_id
                FROM json_each(@ids))
            WHERE run_id IN (SELECT id FROM runs WHERE NOT is_legacy)
            """,
            new { runId, ids = JsonText.Of(satelliteIds) });
        string[] sentences = verb == "frozen" ? ["message"] : ["message", "solar_source"];
        Array.ForEach(sentences, column => Share(catalog, summaries, column));
        if (!keepDetail)
        {
            Remove(catalog, DetailTables, now);
        }

        catalog.Connection.Execute("DROP TABLE superseded");
    }

    /// <summary>
    /// Thins the runs that began before a time, and returns the number of rows removed. New runs reuse the space. Each satellite keeps
    /// its newest detail, and the newest from a night.
    /// </summary>
    public static long Thin(CatalogDatabase catalog, DateTime before, DateTime now) => catalog.Write(() =>
    {
        long removed = 0;
        foreach (string table in DetailTables)
        {
            catalog.Connection.Execute(
                $"""
                CREATE TEMP TABLE superseded AS
                SELECT run_id, satellite_id FROM (
                    SELECT run_id, satellite_id, started_utc, max(run_id) OVER own AS newest,
                           max(run_id) FILTER (WHERE series = 'nightly') OVER own AS newest_night
                    FROM (SELECT DISTINCT run_id, satellite_id FROM {table}) JOIN runs ON id = run_id
                    WINDOW own AS (PARTITION BY satellite_id))
                WHERE run_id < newest AND run_id IS NOT newest_night AND started_utc < @before
                """,
                new { before = SqlText.Seconds(before) });
            removed += Remove(catalog, [table], now);
            catalog.Connection.Execute("DROP TABLE superseded");
        }

        return removed;
    });

    private static long Remove(CatalogDatabase catalog, IEnumerable<string> tables, DateTime now)
    {
        // The brief watch of an unmarked satellite keeps where it was, its frozen point and the date of leaving its box.
        catalog.Connection.Execute(
            """
            UPDATE runs SET thinned_utc = @now WHERE thinned_utc IS NULL AND id IN (SELECT run_id FROM superseded);
            UPDATE frozen_watches SET
                distance_e = NULL, period_days = NULL, e_min = NULL, e_max = NULL, argp_min_deg = NULL, argp_max_deg = NULL,
                height_variation_m = NULL, target_a_km = NULL, burn1_dv_m_s = NULL, burn1_arg_latitude_deg = NULL, burn2_dv_m_s = NULL,
                burn2_arg_latitude_deg = NULL, total_dv_m_s = NULL, burn1_utc = NULL, burn2_utc = NULL,
                predicted_to_utc = NULL, cd_area_over_mass_m2_kg = NULL, ballistic_source = NULL, orbits_used = NULL
            WHERE (satellite_id, run_id) IN (SELECT satellite_id, run_id FROM superseded JOIN runs ON id = run_id WHERE NOT is_legacy)
              AND brief;
            """,
            new { now = SqlText.Seconds(now) });
        return tables.Sum(table => catalog.Connection.Execute(
            $"DELETE FROM {table} WHERE (run_id, satellite_id) IN (SELECT run_id, satellite_id FROM superseded)"));
    }

    private static void Share(CatalogDatabase catalog, string table, string column)
    {
        string rows = $"(satellite_id, run_id) IN (SELECT satellite_id, run_id FROM superseded) AND {column} IS NOT NULL";
        catalog.Connection.Execute($"""
            INSERT OR IGNORE INTO shared_texts (text) SELECT {column} FROM {table} WHERE {rows};
            UPDATE {table} SET {column}_id = (SELECT id FROM shared_texts WHERE text = {column}), {column} = NULL WHERE {rows};
            """);
    }
}
