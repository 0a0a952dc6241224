using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Lifetime;

/// <summary>Writes lifetime forecasts, and reads a run's back for display.</summary>
internal static class LifetimeStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, LifetimeForecast Forecast)> results)
    {
        using var insert = new BulkStatement(catalog, "INSERT INTO lifetime_forecasts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL, ?, ?, NULL, ?, ?)");
        foreach ((SatelliteEntry entry, LifetimeForecast f) in results)
        {
            insert.Text(entry.Id).Integer(runId).Text(SqlText.Seconds(entry.AsOf)).Text(entry.Epoch is { } epoch ? SqlText.Precise(epoch) : null)
                .Text(SqlText.Of(f.Outcome)).Real((f.Reentry - f.Epoch) / Instant.SecondsPerDay)
                .Text(SqlText.Seconds(f.Reentry)).Text(SqlText.Seconds(f.ReentryP05)).Text(SqlText.Seconds(f.ReentryP95))
                .Real(f.Orbit?.PerigeeHeight / 1000).Real(f.Orbit?.ApogeeHeight / 1000)
                .Real(f.Ballistic?.Craft.DragAreaOverMass).Real(f.Ballistic?.Craft.RadiationAreaOverMass).Text(SqlText.Of(f.Ballistic?.Source))
                .Text(f.SolarSource).Text(f.Message).Run();
        }
    }

    /// <summary>A run's rows of <c>lifetime_results</c>: failures, then re-entries with the soonest first, then the rest.</summary>
    public static void Read(CatalogDatabase catalog, long runId, Action<Rows> use) => ReadOnlyQuery.Run(
        catalog,
        "SELECT * FROM lifetime_results WHERE run_id = ?1 ORDER BY outcome <> 'failed', reentry_utc NULLS LAST, length(satellite_id), satellite_id",
        use,
        runId);
}
