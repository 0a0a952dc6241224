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

    [Fact]
    public void The_type_and_the_radar_size_of_a_set_choose_the_drag_that_is_assumed()
    {
        double Assumed(string size) => Forecast(
            "debris.omm",
            omm.With("COMMENT Made up", $"CLASSIFICATION_TYPE = C\nUSER_DEFINED_OBJECT_TYPE = DEBRIS\nUSER_DEFINED_RCS_SIZE = {size}"))
            .Number("cd_area_over_mass_m2_kg");
        Assert.True(Assumed("SMALL") > 2 * Assumed("LARGE"));
    }

    [Fact]
    public void An_object_that_has_fallen_gets_its_date_and_a_forecast_only_as_of_before()
    {
        string file = desk.Files.Write("fallen.omm", omm.With("COMMENT Made up", "USER_DEFINED_DECAY_DATE = 2026-11-03"));
        JsonElement row = desk.Json("lifetime", file, "--solar", "constant:150,15", "--plot", desk.Files.PathOf("fall.svg")).Single();
        Assert.Equal(("2026-11-03T00:00:00Z", "2026-11-04T00:00:00Z"), (row.Text("reentry_p05_utc"), row.Text("reentry_p95_utc")));
        Assert.Contains("It fell on 2026-11-03", row.Text("message"));
        desk.Run("report", "--output", desk.Files.PathOf("report")).Expect(ExitCode.Done);

        JsonElement before = desk.Json("lifetime", file, "--solar", "constant:150,15", "--as-of", "2026-11-01").Single();
        Assert.DoesNotContain("2026-11-03", before.Text("message") + before.Text("reentry_utc"));
    }

    private JsonElement Forecast(string name, string text) =>
        desk.Json("lifetime", desk.Files.Write(name, text), "--solar", "constant:150,15", "--horizon-years", "1").Single();
}
