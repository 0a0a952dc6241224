using System.Text.Json;

namespace Apsis.Cli.Tests.Filing;

/// <summary>The rules besides the four of release 1.0, and what each result must say.</summary>
public sealed class RuleTests : IDisposable
{
    private const string Met = "lifetime criterion met", NotMet = "lifetime criterion not met";
    private const string Cubesat = "--i-deg 97.6 --mass-kg 4 --area-m2 0.03 --solar constant:140,15";
    private const string Comsat = "--i-deg 0.1 --mass-kg 2000 --area-m2 40 --cr 1.5";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_small_satellite_limit_counts_the_mission_too()
    {
        var rows = Comply($"--altitude-km 540 --mission-years 4 {Cubesat}");

        Assert.Equal(rows["fcc"].Number("lifetime_years") + 4, rows["fcc-smallsat"].Number("lifetime_years"), 1e-6);
        Assert.Equal((Met, NotMet), (rows["fcc"].Text("verdict"), rows["fcc-smallsat"].Text("verdict")));
        Assert.Contains("unconfirmed", rows["fcc-smallsat"].Text("message"));
        Assert.DoesNotContain("iadc-geo", rows.Keys);
    }

    [Fact]
    public void Frances_transitional_terms_go_by_the_date()
    {
        var now = Comply($"--altitude-km 560 --mission-years 2 {Cubesat}");
        var later = Comply($"--altitude-km 560 --mission-years 2 {Cubesat} --rule france,france-transitional", asOf: "2027-01-01");

        Assert.Equal((NotMet, Met), (now["france"].Text("verdict"), now["france-transitional"].Text("verdict")));
        Assert.Contains("transitional", now["france"].Text("message"));
        Assert.Equal("not applicable", later["france-transitional"].Text("verdict"));
        Assert.DoesNotContain("transitional", later["france"].Text("message"));
    }

    [Fact]
    public void What_other_readings_of_the_25_years_would_change_is_marked_as_unconfirmed()
    {
        var rows = Comply($"--altitude-km 650 --mission-years 15 {Cubesat} --rule iadc,nasa");

        Assert.All(rows.Values, row => Assert.Equal(Met, row.Text("verdict")));
        Assert.Matches(@"3\d\.\d years from injection\. ISO 24113 .*\(unconfirmed\)", rows["iadc"].Text("message"));
        Assert.Contains("cap that at 30 (unconfirmed)", rows["nasa"].Text("message"));
    }

    [Fact]
    public void Nasa_takes_a_weaker_Sun_than_the_median()
    {
        var rows = Comply("--altitude-km 500 --i-deg 97.4 --mass-kg 4 --area-m2 0.03 --rule iadc,nasa");

        Assert.True(rows["nasa"].Number("lifetime_years") > 1.1 * rows["iadc"].Number("lifetime_years"));
    }

    [Fact]
    public void An_orbit_that_later_dips_into_the_low_region_is_assessed()
    {
        const string Molniya = "--apogee-km 38100 --i-deg 63.4 --raan-deg 90 --argp-deg 270 --mass-kg 1000 --area-m2 10";
        JsonElement row = Comply($"--perigee-km 2200 {Molniya} --solar constant:140,15 --rule fcc --horizon-years 6")["fcc"];

        Assert.Equal(NotMet, row.Text("verdict"));
        Assert.Matches("passes below 2000 km about 202.*unconfirmed", row.Text("message"));
    }

    [Fact]
    public void The_least_raise_is_the_IADCs_formula_and_its_burn_a_Hohmann_transfer()
    {
        JsonElement row = Comply($"--altitude-km 35786 {Comsat} --rule iadc-geo --isp-s 300")["iadc-geo"];

        // 235 + 1000 × 1.5 × 40 / 2000 km; a small raise costs half the speed times its share of the radius.
        Assert.Equal("graveyard criterion not met", row.Text("verdict"));
        Assert.Equal(265, row.Number("least_raise_km"), 1e-6);
        Near.Relative(3074.7 / 2 * 265 / (42164 + 265 * 0.75), row.Number("disposal_delta_v_m_s"), 1e-3);
        Near.Relative(2000 * row.Number("disposal_delta_v_m_s") / (300 * 9.80665), row.Number("disposal_propellant_kg"), 2e-3);
    }

    [Theory]
    [InlineData("--altitude-km 36060", "iadc-geo", true)]
    [InlineData("--altitude-km 36040", "iadc-geo", false)]
    [InlineData("--perigee-km 36100 --apogee-km 36500", "iadc-geo", false)]
    [InlineData("--perigee-km 36100 --apogee-km 36500", "fcc-geo", true)]
    [InlineData("--altitude-km 35786 --disposal-perigee-km 36100", "iadc-geo", true)]
    [InlineData("--altitude-km 35786 --cheapest-burn", "france-geo", true)]
    [InlineData("--altitude-km 35300", "france-geo", false)]
    [InlineData("--altitude-km 35300", "nasa-graveyard", true)]
    [InlineData("--altitude-km 20200", "nasa-graveyard", false)]
    public void A_graveyard_is_judged_by_each_rules_own_terms(string orbit, string rule, bool met) => Assert.Equal(
        met ? "graveyard criterion met" : "graveyard criterion not met", Comply($"{orbit} {Comsat} --rule {rule}")[rule].Text("verdict"));

    [Fact]
    public void A_graveyard_that_meets_the_formula_but_comes_back_is_not_met()
    {
        JsonElement row = Comply("--altitude-km 36100 --i-deg 60 --mass-kg 2000 --area-m2 40 --rule fcc-geo")["fcc-geo"];

        Assert.Equal("graveyard criterion not met", row.Text("verdict"));
        Assert.Contains("It enters the geostationary protected region about 20", row.Text("message"));
    }

    private Dictionary<string, JsonElement> Comply(string options, string asOf = "2026-08-07") =>
        desk.Json(["comply", "--as-of", asOf, .. options.Split(' ')]).ToDictionary(row => row.Text("rule")!);
}
