using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Lifetime;

/// <summary>Finds the objects whose forecasts can be replayed, writes the replays, and reads their scores back.</summary>
internal static class HindcastStore
{
    /// <summary>
    /// The selected objects that came down before a time and have an element set, each as of the start of its decay date.
    /// </summary>
    public static IReadOnlyList<SatelliteEntry> Fallen(CatalogDatabase catalog, SatelliteSelection selection, DateTime before)
    {
        Dictionary<string, (string Decay, string Epoch)> fallen = catalog.Connection.Query<(string Id, string Decay, string Epoch)>(
            """
            SELECT s.id, s.decay_date, max(e.epoch_utc)
            FROM satellites s JOIN element_sets e ON e.satellite_id = s.id AND e.epoch_utc < s.decay_date
            WHERE s.decay_date < @day GROUP BY s.id
            """,
            new { day = SqlText.Of(DateOnly.FromDateTime(before)) }).ToDictionary(row => row.Id, row => (row.Decay, row.Epoch));
        return
        [
            .. from entry in SatelliteReader.List(catalog, new(selection.Ids ?? fallen.Keys, selection.FileIds), AsOf.Epoch)
               where fallen.ContainsKey(entry.Id)
               let fall = fallen[entry.Id]
               select entry with { AsOf = SqlText.ToTime(fall.Decay), Epoch = SqlText.ToTime(fall.Epoch), OrbitFile = null },
        ];
    }

    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, Replay Replay)> replays)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO hindcast_forecasts (
                run_id, satellite_id, lead_days, as_of, epoch_utc, decay_date, outcome, reentry_utc, reentry_p05_utc, reentry_p95_utc,
                cd_area_over_mass_m2_kg, ballistic_source, manoeuvring, message)
            """);
        foreach ((SatelliteEntry entry, (int lead, DateTime asOf, LifetimeForecast f)) in replays)
        {
            insert.Integer(runId).Text(entry.Id).Integer(lead).Text(SqlText.Seconds(asOf)).Text(SqlText.Precise(f.Epoch))
                .Date(DateOnly.FromDateTime(entry.AsOf)).Text(SqlText.Of(f.Outcome))
                .Text(SqlText.Seconds(f.Reentry)).Text(SqlText.Seconds(f.ReentryP05)).Text(SqlText.Seconds(f.ReentryP95))
                .Real(f.DragAreaOverMass).Text(SqlText.Of(f.Ballistic?.Source)).Integer(LifetimeStore.Manoeuvring(f))
                .Text(f.Message).Run();
        }
    }

    /// <summary>The leads at which a run found nothing to replay.</summary>
    public static int[] EmptyLeads(CatalogDatabase catalog, long runId, IEnumerable<int> leads)
    {
        IEnumerable<int> replayed = catalog.Connection.Query<int>(
            "SELECT DISTINCT lead_days FROM hindcast_forecasts WHERE run_id = @runId", new { runId });
        return [.. leads.Except(replayed)];
    }

    /// <summary>A run's rows of <c>hindcast_scores</c>.</summary>
    public static void ReadScores(CatalogDatabase catalog, long runId, Action<Rows> use) =>
        ReadOnlyQuery.Run(catalog, "SELECT * FROM hindcast_scores WHERE run_id = ?1 ORDER BY lead_days", use, runId);
}
