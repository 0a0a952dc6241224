using Apsis.Analysis.Satellites;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Writes and reads what users have stated about their satellites.</summary>
internal static class PropertyStore
{
    public static void Store(CatalogDatabase catalog, string id, long fileId, SatelliteProperties properties) => catalog.Connection.Execute(
        """
        INSERT OR REPLACE INTO satellite_properties (
            satellite_id, file_id, cd_area_over_mass_m2_kg, cr_area_over_mass_m2_kg, mass_kg, area_m2, cd, cr, mission_years, manoeuvrable, frozen)
        VALUES (@id, @fileId, @DragAreaOverMass, @RadiationAreaOverMass, @Mass, @Area, @DragCoefficient, @RadiationCoefficient,
            @MissionYears, @Manoeuvrable, @Frozen)
        """,
        new DynamicParameters(properties).With(new { id, fileId }));

    public static SatelliteProperties Read(CatalogDatabase catalog, string id, long fileId) => catalog.Connection.QuerySingle<SatelliteProperties>(
        """
        SELECT cd_area_over_mass_m2_kg AS DragAreaOverMass, cr_area_over_mass_m2_kg AS RadiationAreaOverMass, mass_kg AS Mass, area_m2 AS Area,
               cd AS DragCoefficient, cr AS RadiationCoefficient, mission_years, manoeuvrable, frozen
        FROM satellite_properties WHERE satellite_id = @id AND file_id = @fileId
        """,
        new { id, fileId });

    private static DynamicParameters With(this DynamicParameters parameters, object more)
    {
        parameters.AddDynamicParams(more);
        return parameters;
    }
}
