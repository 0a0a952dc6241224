using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;

namespace Apsis.Cli.Tests.Physics;

/// <summary>A shape's way from the satellites CSV, through the catalog, to the craft that the propagators get.</summary>
public sealed class ShapeColumnTests : IDisposable
{
    /// <summary>So cold that the flow is a beam, and with the wall's part small: Cd is close to 2 on the projected area.</summary>
    private static readonly AtmosphereState Beam = new(1e-12, 1e-3, 1e6);

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("shape,diameter_m", "Sphere,2", Math.PI)]
    [InlineData("shape,diameter_m,area_m2", "sphere,2,5", 5)]
    [InlineData("shape,length_m,width_m", "plate,2,3", 3)]
    [InlineData("shape,length_m,width_m,pitch_deg", "plate,2,3,60", 3)]
    [InlineData("shape,length_m,width_m,height_m", "box,1,2,3", 5.5)]
    [InlineData("shape,length_m,width_m,height_m,attitude", "box,1,2,3,fixed", 6)]
    [InlineData("shape,length_m,width_m,height_m,yaw_deg", "box,1,2,3,90", 3)]
    [InlineData("shape,length_m,width_m,height_m,pitch_deg", "box,1,2,3,-90", 2)]
    [InlineData("shape,diameter_m,length_m,attitude", "cylinder,2,7,fixed", Math.PI)]
    [InlineData("shape,panels,attitude", "panels,2 1 0 0 / 5 -1 0 0 / 10 3 4 0,fixed", 8)]
    [InlineData("shape,length_m,width_m,height_m,panels,pitch_deg", "box,3,2,1,4 0 0 1 / 4 0 0 -1,90", 10)]
    [InlineData("shape,length_m,width_m,height_m,panels,pitch_deg", "box,3,2,1,2 0 0 1 / 2 0 0 1,90", 10)]
    [InlineData("shape,length_m,width_m,height_m,panels,pitch_deg", "box,3,2,1,3x2 0 0 1 at 0 1 0.5,90", 9)]
    [InlineData("shape,length_m,width_m,height_m,panels", "box,1,1,1,2 0 0 1 / 2 0 0 -1", 2.29996)]
    [InlineData("shape,length_m,width_m,attitude,normal_accommodation", "plate,2,3,fixed,0", 12)]
    public void A_shape_gives_a_drag_that_varies_and_tends_to_twice_its_projected_area(string columns, string cells, double area)
    {
        Spacecraft craft = Properties($"mass_kg,{columns}", $"10,{cells}").GivenCraft!;
        Assert.True(craft.DragVaries);
        Near.Relative(2 * area / 10, craft.DragAreaOverMassIn(Beam, 7600), 1e-3);
    }

    [Theory]
    [InlineData("cd", "2.5", 2.5 * 6 / 10)]
    [InlineData("cd,area_m2", "2.5,4", 2.5 * 4 / 10)]
    [InlineData("cd_area_over_mass_m2_kg", "0.07", 0.07)]
    public void A_stated_coefficient_wins_over_the_shape(string columns, string cells, double expected)
    {
        Spacecraft craft = Properties($"mass_kg,shape,length_m,width_m,attitude,{columns}", $"10,plate,2,3,fixed,{cells}").GivenCraft!;
        Assert.False(craft.DragVaries);
        Near.Relative(expected, craft.DragAreaOverMass, 1e-15);
    }

    [Theory]
    [InlineData("reflectivity,specular_fraction,reemission", "0.9,0.25,0", 1.3)]
    [InlineData("reflectivity,cr", "0.9,1.7", 1.7)]
    public void The_surface_gives_Cr_unless_it_is_stated(string columns, string cells, double expected) => Near.Relative(
        expected * Math.PI / 10,
        Properties($"mass_kg,shape,diameter_m,{columns}", $"10,sphere,2,{cells}").GivenCraft!.RadiationAreaOverMass, 1e-14);

    [Fact]
    public void The_catalog_keeps_the_whole_surface() => Assert.Equal(
        new Surface { NormalAccommodation = 0.9, TangentialAccommodation = 0.8, Temperature = 350, Reflectivity = 0.7 },
        Properties(
            "mass_kg,shape,diameter_m,normal_accommodation,tangential_accommodation,wall_temperature_k,reflectivity",
            "10,sphere,2,0.9,0.8,350,0.7").Shape!.Surface);

    [Fact]
    public void Columns_of_the_users_own_are_not_taken_for_a_shape() =>
        Assert.Null(Properties("mass_kg,area_m2,cd,shape,altitude,height_km", "4,0.03,2.2,3U,500,500").Shape);

    [Theory]
    [InlineData("mass_kg,shape,diameter_m", "10,cone,2", "shape is 'cone'; write sphere, plate, box, cylinder or panels.")]
    [InlineData("mass_kg,shape,length_m,width_m", "10,box,1,2", "height_m is missing. The shape box takes length_m, width_m, height_m.")]
    [InlineData("mass_kg,shape,diameter_m,length_m", "10,sphere,1,2", "length_m does not apply.")]
    [InlineData("mass_kg,shape,diameter_m", ",sphere,1", "mass_kg is missing.")]
    [InlineData("mass_kg,shape,diameter_m", "10,sphere,0", "diameter_m is 0, outside")]
    [InlineData("mass_kg,shape,diameter_m,reflectivity", "10,sphere,1,80", "reflectivity is 80, outside 0 to 1.")]
    [InlineData("mass_kg,shape,diameter_m,attitude,yaw_deg", "10,sphere,1,tumbling,5", "attitude is tumbling, which has no")]
    [InlineData("mass_kg,shape,panels", "10,panels,2 1 0", "panels has '2 1 0'.")]
    [InlineData("mass_kg,shape,panels", "10,panels,2 1 0 0 at 0 0 1", "panels has '2 1 0 0 at 0 0 1'.")]
    [InlineData("mass_kg,shape,diameter_m,panels", "10,sphere,1,2 1 0 0", "panels does not apply.")]
    [InlineData("mass_kg,shape,panels", "10,panels,2 0 0 0", "panels has '2 0 0 0'.")]
    [InlineData("mass_kg,shape,panels,attitude", "10,panels,2 -1 0 0,fixed", "the shape meets no air")]
    [InlineData("mass_kg,shape,length_m,width_m,yaw_deg,cd", "10,plate,1,1,90,2.2", "the shape is edge-on")]
    public void A_mistake_is_named_with_its_line(string columns, string cells, string expected) =>
        Assert.Contains($"line 2: {expected}", Ingest(columns, cells).Expect(ExitCode.Failed).Error);

    [Fact]
    public void A_typed_box_with_panels_says_what_was_assumed_and_is_not_taken_for_another_of_the_same_area()
    {
        string Message(string length, string width) => desk.Json(
            "lifetime", "--altitude-km", "300", "--i-deg", "51", "--solar", "constant:150,15", "--mass-kg", "100", "--shape", "box",
            "--length-m", length, "--width-m", width, "--height-m", "1", "--panels", "0.01 0 0 1 at 0 0 0",
            "--attitude", "fixed")[0].Text("message")!;

        Assert.Contains("mean cross-section is 5.5 m², and 2 m² to the flow", Message("3", "2"));
        Assert.Contains("mean cross-section is 5.5 m², and 3 m² to the flow", Message("2", "3"));
    }

    [Fact]
    public void The_fence_around_a_pasted_table_is_no_satellite()
    {
        desk.Run("ingest", desk.Files.Write("pasted.csv", "```\nid,mass_kg,shape,diameter_m\nball,10,sphere,1\n```\n"));
        Assert.Equal("ball", desk.Query("select id from satellites").Single().Text("id"));
    }

    private Outcome Ingest(string columns, string cells) =>
        desk.Run("ingest", desk.Files.Write("shape.csv", $"id,{columns}\nbody,{cells}\n"));

    private SatelliteProperties Properties(string columns, string cells)
    {
        Ingest(columns, cells).Expect(ExitCode.Done);
        using var catalog = CatalogDatabase.OpenToRead(desk.Catalog);
        return PropertyStore.Read(catalog, "body", (long)desk.Query("select file_id from satellite_properties").Single().Number("file_id"));
    }
}
