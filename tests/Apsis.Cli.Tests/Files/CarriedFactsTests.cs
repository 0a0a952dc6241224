using System.Text.Json;
using Apsis.Ingest.Tests.Samples;

namespace Apsis.Cli.Tests.Files;

/// <summary>What a file says besides an orbit reaches the forecast.</summary>
public sealed class CarriedFactsTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly string omm = OrbitSamples.OmmKvn.With("-.125E-3", ".3E-3").With("2031-004", "2026-300") + "\n";

    public void Dispose() => desk.Dispose();

    [Fact]
    public void An_OMMs_mass_and_area_give_its_drag_until_the_file_is_forgotten()
    {
        Forecast("tracked.omm", omm.With("2026-300", "2026-299"));
        JsonElement row = Forecast("sail.omm", omm.With("COMMENT Made up", "MASS = 50 [kg]\nDRAG_AREA = 0.5\nDRAG_COEFF = 2.4"));
        Assert.Equal(0.024, row.Number("cd_area_over_mass_m2_kg"), 1e-12);
        desk.Run("forget", "sail.omm").Expect(ExitCode.Done);
        Assert.Empty(desk.Query("select * from satellite_properties"));
    }

    [Fact]
    public void An_area_to_mass_ratio_is_kept_and_its_assumed_Cd_is_told()
    {
        JsonElement row = Forecast("a.csv", "id,epoch,perigee_km,apogee_km,i_deg,area_to_mass_m2_kg\na,2027-01-01,300,300,50,0.005\n");
        Assert.Equal(0.011, row.Number("cd_area_over_mass_m2_kg"), 1e-12);
        Assert.Contains("assumed Cd = 2.2", row.Text("message"));
    }

    [Theory]
    [InlineData("CLASSIFICATION_TYPE = C", "TESTSAT [Segment 07]", "supplemental", "supplemental element set")]
    [InlineData("EPHEMERIS_TYPE = 6", "TESTSAT", "other_theory", "ephemeris type")]
    public void A_set_that_is_not_tracking_is_marked_and_gives_no_drag(string mark, string name, string origin, string note)
    {
        string marked = omm.With("COMMENT Made up", mark).With("TESTSAT", name).With("2026-300", "2026-305").With(".3E-3", ".3E-2");
        JsonElement alone = Forecast("marked.omm", marked);
        Assert.Equal(("TESTSAT", "default"), (alone.Text("name"), alone.Text("ballistic_source")));
        Assert.Equal(origin, desk.Query("select origin from orbit_history").Single().Text("origin"));

        double tracked = Forecast("tracked.omm", omm).Number("cd_area_over_mass_m2_kg");
        JsonElement both = Forecast("marked.omm", marked);
        Assert.Equal(tracked, both.Number("cd_area_over_mass_m2_kg"));
        Assert.Contains(note, both.Text("message"));
    }

    private JsonElement Forecast(string name, string text) =>
        desk.Json("lifetime", desk.Files.Write(name, text), "--solar", "constant:150,15", "--horizon-years", "1").Single();
}
