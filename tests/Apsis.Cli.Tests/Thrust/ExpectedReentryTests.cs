using System.Text.Json;
using Apsis.Cli.Tests.Keeping;
using Apsis.Cli.Tests.Operations;

namespace Apsis.Cli.Tests.Thrust;

/// <summary>What one element set, a name and a SATCAT say of thrust and drag.</summary>
public sealed class ExpectedReentryTests : IDisposable
{
    private const string SatcatHeader = "OBJECT_NAME,OBJECT_ID,NORAD_CAT_ID,OBJECT_TYPE,OPS_STATUS_CODE,LAUNCH_DATE,DECAY_DATE\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("STARLINK-1", 300, 1e-3, "", "2022-01-01", null, "decaying freely")]
    [InlineData("STARLINK-1", 400, 0.05, "", "2022-01-01", "lowering", "being lowered on purpose")]
    [InlineData("STARLINK-1", 300, 1e-3, "", "2026-11-20", "climbing", null)]
    [InlineData("STARLINK-1", 360, 1e-3, "+", "2022-01-01", "holding", null)]
    [InlineData("STARLINK-1", 360, 1e-3, "-", "2022-01-01", null, "decaying freely")]
    [InlineData("CUBE", 350, -1e-3, "", "2022-01-01", "holding", null)]
    [InlineData("CUBE", 350, 1e-3, "+", "2022-01-01", null, "decaying freely")]
    public void Only_what_thrust_will_not_hold_up_is_expected(
        string name, int heightKm, double bStar, string status, string launch, string? thrust, string? reason)
    {
        desk.Load("satcat.csv", $"{SatcatHeader}{name},{launch[..4]}-001A,7,PAY,{status},{launch},\n");
        desk.Load("sets.csv", PolarSets.File(PolarSets.Set(7, name, 10, heightKm, bStar: bStar)));
        desk.Run("nightly", "--offline", "--as-of", "2026-12-11", "--solar", "constant:150,15", "--horizon-years", "3")
            .Expect(ExitCode.Done);
        JsonElement forecast = desk.Query("select outcome, thrust from lifetime_forecasts").Single();
        Assert.Equal(("reentry", thrust), (forecast.Text("outcome"), forecast.Text("thrust")));
        Assert.Equal(reason, desk.Query("select reason from reentries_expected").Select(row => row.Text("reason")).SingleOrDefault());
    }

    [Theory]
    [InlineData("CZ-9 R/B", false)]
    [InlineData("STARLINK-1", false)]
    [InlineData("LIGHTSAIL 9", true)]
    [InlineData("CZ-9 DEB", true)]
    public void A_huge_drag_term_is_believed_only_of_what_can_be_light(string name, bool isBelieved)
    {
        desk.Load("sets.csv", PolarSets.File(PolarSets.Set(7, name, 10, 520, bStar: 0.1)));
        JsonElement forecast = desk.Json(["lifetime", "--as-of", "epoch", .. Samples.Quick]).Single();
        Assert.Equal(isBelieved ? "element_set" : "default", forecast.Text("ballistic_source"));
        Assert.InRange(forecast.Number("cd_area_over_mass_m2_kg"), isBelieved ? 1 : 0.01, isBelieved ? 10 : 0.1);
        Assert.Equal(isBelieved, forecast.Text("message")?.Contains("as is usual for") != true);
    }

    [Fact]
    public void A_verdict_that_hangs_on_assumed_drag_cannot_be_told_until_the_body_is_stated()
    {
        JsonElement Check(string rule) =>
            desk.Run("comply", "--rule", rule, "--as-of", "epoch", "--solar", "constant:150,15", "--format", "json").Rows.Single();
        desk.Load("sets.csv", PolarSets.File(PolarSets.Set(7, "STARLINK-1", 10, 540, bStar: 0.2)));
        Assert.Equal("cannot tell", Check("fcc").Text("verdict"));
        Assert.Contains("Supply mass_kg", Check("fcc").Text("message"));
        Assert.Equal("lifetime criterion met", Check("iadc").Text("verdict"));

        desk.Load("body.csv", "id,mass_kg,area_m2,cd\n7,300,15,2.2\n");
        Assert.Equal("lifetime criterion met", Check("fcc").Text("verdict"));
    }

    [ReferenceFact]
    public void Jason3_meets_no_rule_and_its_burns_are_in_the_view()
    {
        string history = ReferenceData.PathOf("orbits/frozen/41240.tle");
        string indices = ReferenceData.PathOf("space-weather/celestrak/SW-All.csv");
        Assert.Equal("beyond_horizon", desk.Json("lifetime", history, indices, "--as-of", "epoch").Single().Text("outcome"));
        Assert.Equal(1, desk.Count("manoeuvres where kind = 'lower' and end_utc like '2025-06%' and height_change_km between -28 and -26"));
        Assert.Equal("lifetime criterion not met", desk.Json("comply", "--rule", "iadc", "--as-of", "epoch").Single().Text("verdict"));
    }
}
