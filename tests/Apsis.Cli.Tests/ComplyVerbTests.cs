using System.Text.Json;

namespace Apsis.Cli.Tests;

public sealed class ComplyVerbTests : IDisposable
{
    private const string Met = "lifetime criterion met", NotMet = "lifetime criterion not met";

    /// <summary>A constant Sun, so that a lifetime does not depend on which of a rule's years it starts in.</summary>
    private static readonly string[] Steady = ["--solar", "constant:140,15", "--forces", "drag"];

    private static readonly string[] OfFirstRelease = ["--rule", "iadc,fcc,esa,france"];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_cubesat_gets_a_plain_answer_without_any_file()
    {
        Outcome answer = desk.Run(
            "comply", "--perigee-km", "440", "--apogee-km", "450", "--i-deg", "97.4", "--mass-kg", "4", "--area-m2", "0.03",
            "--epoch", "2024-01-01", "--as-of", "2024-01-01").Expect(ExitCode.Done);

        Assert.Equal(6, answer.Output.Split('\n').Count(line => line.Contains(Met)));
        Assert.Contains("No mission_years was given", answer.Output);
        Assert.DoesNotContain("compliant", answer.Output + answer.Error);
        Assert.Contains("climatology", answer.Error);
        Assert.Equal(6, desk.Query("SELECT * FROM compliance_latest WHERE solar_source <> ''").Count);
    }

    [Theory]
    [InlineData("0.5", 3)]
    [InlineData("2", 6)]
    [InlineData("10", 25)]
    public void Each_rule_has_its_own_limit(string mission, double french)
    {
        var rows = Comply([.. Orbit(420, 420), "--mission-years", mission]);

        Assert.Equal([5, 5, french, 25], rows.Values.Select(row => row.Number("limit_years")));
    }

    [Fact]
    public void A_satellite_that_cannot_manoeuvre_decays_during_its_mission()
    {
        double whole = LifetimeYears([.. Orbit(550, 550), .. Steady]);
        var rows = Comply([.. Orbit(550, 550), "--mission-years", "4"]);

        Assert.InRange(whole, 6, 8.5);
        Assert.Equal(["2030", "2034", "2030", "2034"], rows.Values.Select(row => row.Text("start_utc")![..4]));
        Near.Relative(whole - 4, rows["fcc"].Number("lifetime_years"), 0.02);
        Near.Relative(whole, rows["esa"].Number("lifetime_years"), 0.01);
        Assert.Equal((Met, NotMet), (rows["fcc"].Text("verdict"), rows["esa"].Text("verdict")));
        Assert.InRange(rows["fcc"].Number("probability"), 0.5, 1);
        Assert.InRange(rows["esa"].Number("probability"), 0, 0.5);

        // 194.4 + 3.17 ln 0.02 − 6.86 ln 550.
        Assert.StartsWith("constant F10.7 138.71", rows["france"].Text("solar_source"));
        Near.Relative(
            LifetimeYears([.. Orbit(550, 550), "--solar", "cnes", "--forces", "drag"]), rows["france"].Number("lifetime_years"), 0.01);
    }

    [Fact]
    public void A_satellite_that_can_manoeuvre_holds_its_orbit_until_the_end()
    {
        var rows = Comply([.. Orbit(550, 550), "--mission-years", "4", "--manoeuvrable"]);

        Assert.All(rows.Values, row => Assert.StartsWith("2034-01-01", row.Text("start_utc")));
        Near.Relative(LifetimeYears([.. Orbit(550, 550), .. Steady]), rows["fcc"].Number("lifetime_years"), 0.01);
    }

    [Theory]
    [InlineData("fcc", 5)]
    [InlineData("esa", 5)]
    [InlineData("iadc", 25 / 1.05)]
    public void The_remedies_just_meet_the_limit(string rule, double allowed)
    {
        JsonElement row = Comply([.. Orbit(700, 700), "--rule", rule])[rule];
        double perigee = row.Number("disposal_perigee_km"), area = row.Number("least_area_m2");

        Assert.InRange(LifetimeYears([.. Orbit(perigee, 700), .. Steady]) / allowed, 0.98, 1.005);
        Assert.InRange(LifetimeYears([.. Orbit(700, 700, area), .. Steady]) / allowed, 0.98, 1.005);
        Near.Relative(2 * area / 100, row.Number("least_cd_area_over_mass_m2_kg"), 1e-9);

        // The first burn of a Hohmann transfer.
        double from = 7078.137, to = 6378.137 + perigee;
        Near.Relative(1000 * Math.Sqrt(398600.44 / from) * (1 - Math.Sqrt(2 * to / (from + to))), row.Number("disposal_delta_v_m_s"), 1e-3);
    }

    [Fact]
    public void The_probability_is_that_of_the_density_models_error()
    {
        // Lifetime goes as one over the drag, so with e^0.15 times the least area it takes an error of one standard deviation to miss.
        double least = Comply([.. Orbit(600, 600), "--rule", "fcc"])["fcc"].Number("least_area_m2");

        Assert.Equal(0.841, Comply([.. Orbit(600, 600, least * Math.Exp(0.15)), "--rule", "fcc"])["fcc"].Number("probability"), 0.05);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("2")]
    public void Under_a_forecast_Sun_a_verdict_on_the_median_agrees_with_its_probability(string seed)
    {
        // Near the limit, and with a mission over which the cases drift far apart before the remedy is applied.
        var rows = desk.Json(
            "comply", "--perigee-km", "500", "--apogee-km", "520", "--i-deg", "97.4", "--mass-kg", "4", "--area-m2", "0.03",
            "--as-of", "2026-08-07", "--mission-years", "2", "--rule", "esa,fcc", "--density-correction", "off", "--seed", seed);

        Assert.Contains(rows, row => row.Number("probability") is > 0.3 and < 0.7);
        Assert.All(rows, row => Assert.Equal(
            row.Text("verdict") == "too close to call" && row.Number("probability") is > 0.4 and < 0.6 ? "too close to call"
                : row.Number("probability") >= 0.5 ? Met : NotMet,
            row.Text("verdict")));
    }

    [Fact]
    public void A_lifetime_within_the_limit_but_not_its_margin_is_not_met()
    {
        double least = Comply([.. Orbit(700, 700), "--rule", "iadc"])["iadc"].Number("least_area_m2");
        JsonElement row = Comply([.. Orbit(700, 700, least / 1.025), "--rule", "iadc"])["iadc"];

        Assert.InRange(row.Number("lifetime_years"), 25 / 1.05, 25);
        Assert.Equal(NotMet, row.Text("verdict"));
        Assert.Contains("margin", row.Text("message"));
    }

    [Fact]
    public void A_transfer_orbit_is_judged_at_the_90th_percentile()
    {
        var rows = Comply([.. Orbit(150, 20000, area: 5), "--rule", "esa,france,fcc"]);

        Assert.Equal(
            ["90th percentile of 66 cases over 11 yearly starts", "median", "90th percentile of 66 cases"],
            rows.Values.Select(row => row.Text("statistic")));
        Assert.InRange(rows["france"].Number("probability_lower"), 0.9, 0.95);
        Assert.True(rows["france"].Number("lifetime_years") > 1.1 * rows["fcc"].Number("lifetime_years"));
    }

    [Fact]
    public void A_file_gives_each_satellite_its_own_mission_and_one_that_fails_spoils_no_other()
    {
        string fleet = desk.Files.Write("fleet.csv", """
            id,epoch,perigee_km,apogee_km,i_deg,cd_area_over_mass_m2_kg,mission_years,manoeuvrable
            held,2030-01-01,450,450,51.6,0.02,3,yes
            geo,2030-01-01,35786,35786,0,0.02,15,yes
            """);
        string bad = desk.Files.Write("bad.csv", Operations.Samples.FailingSet);
        IReadOnlyList<JsonElement> rows =
            desk.Run("comply", fleet, bad, "--rule", "ESA", "--format", "json").Expect(ExitCode.DoneInPart).Rows;

        Assert.Equal(["not applicable", Met, "failed"], rows.Select(row => row.Text("verdict")));
        Assert.StartsWith("2032-12-31", rows[1].Text("start_utc"));

        desk.Json("comply", "--satellite", "held", "--rule", "fcc");
        Assert.Equal([1, 2], desk.Query("SELECT run_id FROM compliance_latest WHERE satellite_id = 'held' ORDER BY rule").Select(
            row => row.Number("run_id")));
    }

    [Fact]
    public void A_tracked_objects_clock_runs_from_its_launch()
    {
        string satcat = desk.Files.Write("satcat.csv", """
            OBJECT_NAME,OBJECT_ID,NORAD_CAT_ID,OBJECT_TYPE,OPS_STATUS_CODE,OWNER,LAUNCH_DATE,LAUNCH_SITE,DECAY_DATE
            TRIAL,2020-001A,90001,PAY,-,US,2020-01-01,AFETR,
            """);
        string set = desk.Files.Write("set.csv", """
            OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR
            TRIAL,90001,2026-01-01T00:00:00,15.55,0.001,51.6,0,0,0,0.0005
            """);
        desk.Run("ingest", satcat, set).Expect(ExitCode.Done);
        var rows = Comply(["--as-of", "epoch", "--mission-years", "3", "--co2", "none"]);
        double left = LifetimeYears(["--as-of", "epoch", "--co2", "none", .. Steady]);

        Near.Relative(3 + left, rows["fcc"].Number("lifetime_years"), 0.002);
        Near.Relative(6 + left, rows["esa"].Number("lifetime_years"), 0.002);
        Assert.Equal((Met, NotMet), (rows["fcc"].Text("verdict"), rows["esa"].Text("verdict")));
        Assert.Contains("already passed", rows["esa"].Text("message"));
    }

    [Theory]
    [InlineData("--rule", "jaxa", "iadc")]
    [InlineData("--mission-years", "-1", "--mission-years")]
    [InlineData("--solar", "msafe:75", "msafe:5|50|95")]
    public void A_wrong_value_is_told_in_one_line(string option, string value, string hint) =>
        Assert.Contains(
            hint, Assert.Single(desk.Run(["comply", .. Orbit(500, 500), option, value]).Expect(ExitCode.WrongUsage).ErrorLines));

    [Fact]
    public void A_users_scenario_and_a_standards_constant_are_chosen_by_name()
    {
        desk.Run("ingest", desk.Files.Write("Flat.csv", "date,f107,ap\n2029-01-01,140,15\n2040-01-01,140,15\n")).Expect(ExitCode.Done);
        double Years(string solar) => LifetimeYears([.. Orbit(450, 450), "--solar", solar, "--as-of", "2020-01-01"]);

        Assert.Equal(Years("constant:140,15"), Years("ECSS:moderate"));
        Near.Relative(Years("constant:140,15"), Years("user:flat"), 0.005);
        Assert.Contains("user:Flat", desk.Run(["lifetime", .. Orbit(450, 450), "--solar", "user:steep"]).Expect(ExitCode.Failed).Error);
    }

    private static string[] Orbit(double perigee, double apogee, double area = 1) =>
    [
        .. FormattableString.Invariant($"--perigee-km {perigee} --apogee-km {apogee} --area-m2 {area}").Split(' '),
        .. "--i-deg 51.6 --elements mean --epoch 2030-01-01 --mass-kg 100 --cd 2".Split(' '),
    ];

    private Dictionary<string, JsonElement> Comply(string[] options) =>
        desk.Json(["comply", .. options, .. Steady, .. options.Contains("--rule") ? [] : OfFirstRelease])
            .ToDictionary(row => row.Text("rule")!);

    private double LifetimeYears(string[] options) => desk.Json(["lifetime", .. options])[0].Number("lifetime_days") / 365.25;
}
