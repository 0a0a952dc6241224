using Apsis.Analysis.Frozen;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Frozen;

/// <summary>Writes designed frozen orbits, and reads a run's back for display.</summary>
internal static class DesignStore
{
    public static void Store(CatalogDatabase catalog, long runId, Instant epoch, IEnumerable<DesignRow> rows)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO frozen_designs (
                run_id, number, theory, a_km, i_deg, frozen_e, frozen_argp_deg, period_days, stable, nodal_period_s, raan_rate_deg_day,
                inject_utc, inject_a_km, inject_e, inject_i_deg, inject_raan_deg, inject_argp_deg, inject_mean_anomaly_deg, message)
            """);
        foreach ((int index, DesignRow row) in rows.Index())
        {
            var (orbit, inject) = (row.Orbit, row.Injection);
            insert.Integer(runId).Integer(index + 1).Text(row.Theory)
                .Real(row.SemiMajorAxis is { } a ? Math.Round(a / 1000, 9) : null).Degrees(row.Inclination)
                .Point(orbit?.Point).Integer(orbit is null ? null : orbit.Point.Period is null ? 0 : 1)
                .Real(orbit?.NodalPeriod).Degrees(orbit?.NodeRate * Instant.SecondsPerDay)
                .Text(inject is null ? null : SqlText.Precise(epoch)).Real(inject?.SemiMajorAxis / 1000).Real(inject?.Eccentricity)
                .Degrees(inject?.Inclination).Degrees(inject?.Node).Degrees(inject?.PerigeeArgument).Degrees(inject?.MeanAnomaly)
                .Text(row.Message).Run();
        }
    }

    public static void Read(CatalogDatabase catalog, long runId, Action<Rows> use) =>
        ReadOnlyQuery.Run(catalog, "SELECT * FROM frozen_designs WHERE run_id = ?1 ORDER BY number", use, runId);
}
