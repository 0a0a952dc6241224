using System.Text.Json;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Filing;

/// <summary>Plans of disposal, against forecasts of the orbits and bodies that they lead to.</summary>
public sealed class DisposalPlanTests : IDisposable
{
    private const string Met = "lifetime criterion met", NotMet = "lifetime criterion not met";
    private const string Steady = "--solar constant:140,15 --forces drag";
    private const string Body = "--as-of 2030-01-01 --i-deg 51.6 --elements mean --mass-kg 100";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_burn_gives_the_lifetime_of_the_orbit_that_it_leads_to()
    {
        JsonElement row = Fcc($"--altitude-km 700 --area-m2 1 --mission-years 3 --manoeuvrable --disposal-perigee-km 400 {Steady}");

        Near.Relative(Years($"--perigee-km 400 --apogee-km 700 --area-m2 1 {Steady}"), row.Number("lifetime_years"), 0.02);
        Assert.Equal(Met, row.Text("verdict"));
        Near.Relative(7504.3 * (1 - Math.Sqrt(2 * 6778.137 / (6778.137 + 7078.137))), row.Number("plan_delta_v_m_s"), 1e-4);
    }

    [Fact]
    public void A_burn_can_be_given_by_its_size()
    {
        double deltaV = 7504.3 * (1 - Math.Sqrt(2 * 6778.137 / (6778.137 + 7078.137)));
        JsonElement row = Fcc(Invariant($"--altitude-km 700 --area-m2 1 --disposal-delta-v-m-s {deltaV} {Steady}"));

        Assert.Equal(400, row.Number("plan_perigee_km"), 0.01);
    }

    [Fact]
    public void The_propellant_is_that_of_OSCARs_run_for_Sentinel_3B()
    {
        const string Sentinel = "--altitude-km 808.7 --i-deg 98.6 --mass-kg 1130 --area-m2 16 --isp-s 200";
        JsonElement row = desk.Json($"comply {Sentinel} --disposal-delta-v-m-s 92.17 --rule fcc {Steady}".Split(' '))[0];

        Near.Relative(54.35, row.Number("plan_propellant_kg"), 1e-3);
    }

    [Fact]
    public void A_sail_shortens_what_is_left_of_the_life_by_its_area()
    {
        double bare = Years($"--altitude-km 600 --area-m2 1 {Steady}");
        JsonElement row = Fcc($"--altitude-km 600 --area-m2 1 --sail-area-m2 5 --deploy-date 2034-01-01 {Steady}");

        Near.Relative(4 + (bare - 4) / 5, row.Number("lifetime_years"), 0.02);
        Assert.Contains("From 2034-01-01", row.Text("message"));
    }

    [Fact]
    public void A_new_attitude_gives_the_drag_of_the_shape_in_that_attitude()
    {
        const string Header = "id,epoch,altitude_km,i_deg,mass_kg,cd,shape,length_m,width_m,height_m,attitude,pitch_deg,yaw_deg";
        string Sheet(string id, int yaw) =>
            desk.Files.Write($"{id}.csv", $"{Header}\n{id},2030-01-01,500,51.6,10,2.2,box,0.4,0.1,0.1,fixed,0,{yaw}\n");
        double Lifetime(params string[] options) =>
            desk.Json(["comply", .. options, "--rule", "fcc", "--as-of", "2030-01-01", .. Steady.Split(' ')])[0].Number("lifetime_years");

        Near.Relative(Lifetime(Sheet("broadside", 90)), Lifetime(Sheet("turned", 0), "--new-attitude", "0,90"), 1e-6);
        Near.Relative(Lifetime(Sheet("endwise", 0)) / 4, Lifetime(Sheet("turned", 0), "--new-attitude", "0,90"), 0.03);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" --manoeuvrable")]
    public void Each_remedy_meets_the_rule_as_a_plan_under_the_forecast_Sun(string held)
    {
        string satellite = $"--altitude-km 580 --area-m2 1 --mission-years 3{held}";
        JsonElement missed = Fcc(satellite), cheapest = Fcc($"{satellite} --cheapest-burn");

        Assert.Equal(NotMet, missed.Text("verdict"));
        Assert.Equal(Met, Fcc(Invariant($"{satellite} --disposal-perigee-km {missed.Number("disposal_perigee_km")}")).Text("verdict"));
        Assert.Equal(Met, Fcc(Invariant($"{satellite} --sail-area-m2 {missed.Number("least_area_m2")}")).Text("verdict"));
        Assert.Equal(Met, cheapest.Text("verdict"));
        Assert.Equal(missed.Number("disposal_delta_v_m_s"), cheapest.Number("plan_delta_v_m_s"), 0.1);
    }

    [Fact]
    public void The_cheapest_burn_meets_every_rule_and_is_a_what_if()
    {
        var rows = desk.Json($"comply {Body} --altitude-km 650 --area-m2 1 --mission-years 2 --manoeuvrable --cheapest-burn".Split(' '));

        Assert.All(rows, row => Assert.Equal(Met, row.Text("verdict")));
        Assert.Single(rows.Select(row => row.Number("plan_perigee_km")).Distinct());
        Assert.Contains("--cheapest-burn", desk.Query("SELECT command FROM runs WHERE series IS NULL")[0].Text("command"));
    }

    [Theory]
    [InlineData("--cheapest-burn --disposal-perigee-km 300", "Give one burn")]
    [InlineData("--deploy-date 2031-01-01", "--sail-area-m2")]
    [InlineData("--sail-area-m2 -2", "--sail-area-m2")]
    [InlineData("--new-attitude sideways", "tumbling")]
    public void A_plan_that_makes_no_sense_is_refused(string plan, string hint) => Assert.Contains(
        hint, desk.Run(["comply", .. $"{Body} --altitude-km 600 --area-m2 1 {plan}".Split(' ')]).Expect(ExitCode.WrongUsage).Error);

    private JsonElement Fcc(string options) => desk.Json(["comply", "--rule", "fcc", .. $"{Body} {options}".Split(' ')])[0];

    private double Years(string options) => desk.Json(["lifetime", .. $"{Body} {options}".Split(' ')])[0].Number("lifetime_days") / 365.25;
}
