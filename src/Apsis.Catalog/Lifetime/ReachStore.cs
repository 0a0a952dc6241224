using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Time;
using Dapper;

namespace Apsis.Catalog.Lifetime;

/// <summary>A row of <c>reach_results</c>.</summary>
internal sealed record StoredReach(
    double LeastPerigeeKm, double GreatestApogeeKm, string? EntersLeoUtc, string? EntersGeoUtc, bool IsBound);

/// <summary>Writes and reads how low and how high the objects that stay up go.</summary>
internal static class ReachStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, LifetimeForecast Forecast)> results)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO orbit_reaches (run_id, satellite_id, least_perigee_m, greatest_apogee_m, enters_leo_days, enters_geo_days, is_bound)
            """);
        foreach ((SatelliteEntry entry, LifetimeForecast forecast) in results)
        {
            long? DaysTo(Instant? time) => (long?)((time - forecast.Epoch) / Instant.SecondsPerDay);
            if (forecast.Reach is { } reach)
            {
                insert.Integer(runId).Text(entry.Id)
                    .Integer((long)Math.Floor(reach.LeastPerigee)).Integer((long)Math.Ceiling(reach.GreatestApogee))
                    .Integer(DaysTo(reach.EntersLeo)).Integer(DaysTo(reach.EntersGeo)).Flag(reach.IsBound).Run();
            }
        }
    }

    /// <summary>Null for an object that comes down, and after thinning.</summary>
    public static StoredReach? Read(CatalogDatabase catalog, long runId, string satelliteId) =>
        catalog.Connection.Query<(double Perigee, double Apogee, string? Leo, string? Geo, bool IsBound)>(
            """
            SELECT least_perigee_km, greatest_apogee_km, enters_leo_utc, enters_geo_utc, is_bound
            FROM reach_results WHERE run_id = @runId AND satellite_id = @satelliteId
            """,
            new { runId, satelliteId })
            .Select(row => new StoredReach(row.Perigee, row.Apogee, row.Leo, row.Geo, row.IsBound)).SingleOrDefault();
}
