using Apsis.Analysis.Risk;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Risk;

/// <summary>Writes the risks of a run's satellites, and notes the files that they rest on.</summary>
internal static class RiskStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(string SatelliteId, Risks Risks)> satellites)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO risk_assessments (
                satellite_id, run_id, collision_basis, collision_probability_10cm, mission_probability_10cm, collision_probability_1cm,
                post_mission_probability_1cm, catalog_probability, working_satellites_probability, collision_area_m2, exposure_years,
                mean_flux_10cm_per_m2_year, casualty_area_m2, people_per_km2, expected_casualties, message)
            """);
        HashSet<long> files = [];
        foreach ((string id, Risks risks) in satellites)
        {
            (CollisionRisk collision, CasualtyRisk casualty) = risks;
            insert.Text(id).Integer(runId).Text(SqlText.Of(collision.Basis).Replace('_', ' '))
                .Real(collision.Large).Real(collision.LargeInMission).Real(collision.Small).Real(collision.SmallAfterMission)
                .Real(collision.Catalogued).Real(collision.Working).Real(collision.Area).Real(collision.Years).Real(collision.MeanFlux)
                .Real(casualty.Area).Real(casualty.PopulationDensity).Real(casualty.Expected).Text(risks.Message).Run();
            files.UnionWith([.. collision.FileIds, .. casualty.FileIds]);
        }

        RunStore.AddFiles(catalog, runId, files);
    }
}
