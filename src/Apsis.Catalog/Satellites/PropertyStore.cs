using System.Text.Json;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Forces;
using Dapper;
using ShapeRow = (string? Kind, double? Diameter, double? Length, double? Width, double? Height,
    string? Panels, double? Pitch, double? Yaw);

namespace Apsis.Catalog.Satellites;

/// <summary>Writes and reads what users have stated about their satellites.</summary>
internal static class PropertyStore
{
    private const string OfSatellite = "WHERE satellite_id = @id AND file_id = @fileId";

    public static void Store(CatalogDatabase catalog, TypedSatellite satellite, string? statedId, long fileId)
    {
        (string id, string? name, _, SatelliteProperties properties) = satellite;
        string? created = satellite.Created is { } time ? SqlText.Precise(time) : null;
        catalog.Connection.Execute(
            """
            INSERT OR REPLACE INTO satellite_properties (
                satellite_id, file_id, cd_area_over_mass_m2_kg, cr_area_over_mass_m2_kg, mass_kg, area_m2, cd, cr,
                mission_years, manoeuvrable, frozen, name, created_utc, stated_id, area_to_mass_m2_kg, own, argp_band_deg, e_band, isp_s,
                casualty_area_m2, fragments)
            VALUES (@id, @fileId, @DragAreaOverMass, @RadiationAreaOverMass, @Mass, @Area, @DragCoefficient, @RadiationCoefficient,
                @MissionYears, @Manoeuvrable, @Frozen, @name, @created, @statedId, @AreaToMass,
                @Own, @PerigeeBandDeg, @EccentricityBand, @SpecificImpulse, @CasualtyArea, @Fragments)
            """,
            new DynamicParameters(properties)
                .With(new { properties.Own, properties.PerigeeBandDeg, properties.EccentricityBand, properties.Fragments })
                .With(new { id, fileId, name, created, statedId }));
        if (properties.StatedShape is { } shape)
        {
            StoreShape(catalog, id, fileId, shape);
        }
    }

    public static SatelliteProperties Read(CatalogDatabase catalog, string id, long fileId)
    {
        SatelliteProperties properties = catalog.Connection.QuerySingle<SatelliteProperties>(
            $"""
            SELECT cd_area_over_mass_m2_kg AS DragAreaOverMass, cr_area_over_mass_m2_kg AS RadiationAreaOverMass, mass_kg AS Mass,
                   area_m2 AS Area, cd AS DragCoefficient, cr AS RadiationCoefficient, mission_years, manoeuvrable, frozen,
                   area_to_mass_m2_kg AS AreaToMass,
                   own, argp_band_deg AS PerigeeBandDeg, e_band AS EccentricityBand, isp_s AS SpecificImpulse,
                   casualty_area_m2 AS CasualtyArea, fragments
            FROM satellite_properties {OfSatellite}
            """,
            new { id, fileId });
        return properties with { StatedShape = ReadShape(catalog, new { id, fileId }) };
    }

    private static void StoreShape(CatalogDatabase catalog, string id, long fileId, StatedShape shape) => catalog.Connection.Execute(
        $"""
        UPDATE satellite_properties
        SET shape = @kind, diameter_m = @Diameter, length_m = @Length, width_m = @Width, height_m = @Height, panels = @panels,
            pitch_deg = @PitchDeg, yaw_deg = @YawDeg, normal_accommodation = @NormalAccommodation,
            tangential_accommodation = @TangentialAccommodation, wall_temperature_k = @Temperature, reflectivity = @Reflectivity,
            specular_fraction = @SpecularFraction, reemission = @Reemission
        {OfSatellite}
        """,
        new DynamicParameters(shape.Surface).With(new
        {
            id,
            fileId,
            kind = SqlText.Of(shape.Kind),
            shape.Diameter,
            shape.Length,
            shape.Width,
            shape.Height,
            panels = shape.Panels is null ? null : JsonSerializer.Serialize(shape.Panels),
            shape.Attitude?.PitchDeg,
            shape.Attitude?.YawDeg,
        }));

    private static StatedShape? ReadShape(CatalogDatabase catalog, object key)
    {
        ShapeRow row = catalog.Connection.QuerySingle<ShapeRow>(
            $"SELECT shape, diameter_m, length_m, width_m, height_m, panels, pitch_deg, yaw_deg FROM satellite_properties {OfSatellite}",
            key);
        return row.Kind is null ? null : new(SqlText.ToEnum<ShapeKind>(row.Kind))
        {
            Diameter = row.Diameter,
            Length = row.Length,
            Width = row.Width,
            Height = row.Height,
            Panels = row.Panels is null ? null : JsonSerializer.Deserialize<double[][]>(row.Panels),
            Attitude = row is { Pitch: { } pitch, Yaw: { } yaw } ? (pitch, yaw) : null,
            Surface = catalog.Connection.QuerySingle<Surface>(
                $"""
                SELECT normal_accommodation, tangential_accommodation, wall_temperature_k AS Temperature,
                       reflectivity, specular_fraction, reemission
                FROM satellite_properties {OfSatellite}
                """,
                key),
        };
    }

    private static DynamicParameters With(this DynamicParameters parameters, object more)
    {
        parameters.AddDynamicParams(more);
        return parameters;
    }
}
