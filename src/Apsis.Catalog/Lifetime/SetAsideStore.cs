using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Lifetime;

/// <summary>Writes the element sets that forecasts set aside.</summary>
internal static class SetAsideStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, LifetimeForecast Forecast)> results)
    {
        using var insert = BulkStatement.Insert(
            catalog, "INSERT INTO lifetime_sets_aside (run_id, satellite_id, epoch_utc, status, reason)");
        foreach ((SatelliteEntry entry, LifetimeForecast forecast) in results)
        {
            foreach (SetAside set in forecast.SetsAside)
            {
                insert.Integer(runId).Text(entry.Id).Text(SqlText.Precise(set.Epoch.ToUtc()))
                    .Text(SqlText.Of(set.Status)).Text(set.Reason).Run();
            }
        }
    }
}
