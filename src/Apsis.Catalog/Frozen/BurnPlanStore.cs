using Apsis.Analysis.Frozen;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Dapper;

namespace Apsis.Catalog.Frozen;

/// <summary>A stored burn. Its Δv is in m/s, and positive along the velocity.</summary>
internal sealed record StoredBurn(string TimeUtc, double DeltaV, double? PropellantKg);

/// <summary>One satellite's burns with the state that they start from, in the catalog's units.</summary>
internal sealed record BurnPlan
{
    public string SatelliteId { get; init; } = "";

    public string? Name { get; init; }

    public string? Designator { get; init; }

    public string EpochUtc { get; init; } = "";

    public double? MassKg { get; init; }

    public double CdAreaOverMassM2Kg { get; init; }

    public double CrAreaOverMassM2Kg { get; init; }

    public string? Message { get; init; }

    public Vector3d Position { get; init; }

    public Vector3d Velocity { get; init; }

    public IReadOnlyList<StoredBurn> Burns { get; init; } = [];
}

/// <summary>Keeps what it takes to hand a watch's burns to another program.</summary>
internal static class BurnPlanStore
{
    public static void Store(CatalogDatabase catalog, long runId, string satelliteId, BurnSchedule schedule, double radiationAreaOverMass)
    {
        (Vector3d x, Vector3d v) = schedule.State;
        catalog.Prepared("""
            INSERT INTO frozen_burn_states (
                run_id, satellite_id, epoch_utc, x_m, y_m, z_m, vx_m_s, vy_m_s, vz_m_s, mass_kg, cr_area_over_mass_m2_kg)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            """)
            .Integer(runId).Text(satelliteId).Text(SqlText.Precise(schedule.Start))
            .Reals([x.X, x.Y, x.Z, v.X, v.Y, v.Z, schedule.Mass, radiationAreaOverMass]).Run();
    }

    /// <summary>Null if the run planned no burns for the satellite, or its watch was brief or has been thinned.</summary>
    public static BurnPlan? Read(CatalogDatabase catalog, long runId, string satelliteId)
    {
        const string Row = "WHERE run_id = @runId AND satellite_id = @satelliteId";
        var key = new { runId, satelliteId };
        BurnPlan? plan = catalog.Connection.QuerySingleOrDefault<BurnPlan>(
            $"""
            SELECT satellite_id, w.name, s.designator, b.epoch_utc, mass_kg, cd_area_over_mass_m2_kg, cr_area_over_mass_m2_kg, message
            FROM frozen_burn_states b JOIN frozen_results w USING (run_id, satellite_id) JOIN satellites s ON s.id = satellite_id {Row}
            """,
            key);
        if (plan is null)
        {
            return null;
        }

        Vector3d Vector(string columns)
        {
            (double x, double y, double z) =
                catalog.Connection.QuerySingle<(double, double, double)>($"SELECT {columns} FROM frozen_burn_states {Row}", key);
            return new(x, y, z);
        }

        var burns = catalog.Connection.Query<(string? Time, double DeltaV, double? Propellant)>(
            $"""
            SELECT burn1_utc, burn1_dv_m_s, burn1_propellant_kg FROM frozen_watches {Row}
            UNION ALL SELECT burn2_utc, burn2_dv_m_s, burn2_propellant_kg FROM frozen_watches {Row}
            """,
            key);
        return plan with
        {
            Position = Vector("x_m, y_m, z_m"),
            Velocity = Vector("vx_m_s, vy_m_s, vz_m_s"),
            Burns = [.. from burn in burns where burn.Time is not null select new StoredBurn(burn.Time, burn.DeltaV, burn.Propellant)],
        };
    }
}
