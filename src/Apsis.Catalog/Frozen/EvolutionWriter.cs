using Apsis.Analysis.Frozen;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Frozen;

/// <summary>
/// Writes what a chart needs of a watch: the nodes of the prediction, and an observed orbit a day. A brief watch keeps one a fortnight.
/// </summary>
internal sealed class EvolutionWriter(CatalogDatabase catalog, long runId) : IDisposable
{
    private readonly BulkStatement insert = BulkStatement.Insert(
        catalog, "INSERT OR IGNORE INTO frozen_evolution (run_id, satellite_id, kind, time_utc, e, argp_deg, a_km)");

    public void Write(string satelliteId, FrozenWatch watch)
    {
        double spacing = (watch.IsBrief ? 14 : 1) * Instant.SecondsPerDay;
        Write(satelliteId, "observed", watch.Observed.Reverse().DistinctBy(orbit => Math.Round((watch.Epoch - orbit.Time) / spacing)));
        Write(satelliteId, "predicted", watch.Prediction.Path.Where((_, index) => index % Predictor.PointsPerNode == 0));
    }

    public void Dispose() => insert.Dispose();

    private void Write(string satelliteId, string kind, IEnumerable<SlowOrbit> orbits)
    {
        foreach (SlowOrbit orbit in orbits)
        {
            insert.Integer(runId).Text(satelliteId).Text(kind).Text(SqlText.Seconds(orbit.Time))
                .Real(orbit.Eccentricity.Magnitude).Degrees(Angle.Positive(orbit.Eccentricity.Phase)).Real(orbit.A / 1000).Run();
        }
    }
}
