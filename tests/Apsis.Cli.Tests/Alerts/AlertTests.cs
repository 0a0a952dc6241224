using System.Text.Json;
using Apsis.Cli.Tests.Operations;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Alerts;

public sealed class AlertTests : IDisposable
{
    private const string Header = "id,epoch,altitude_km,i_deg,cd_area_over_mass_m2_kg";

    private static readonly string[] Sun = ["--solar", "constant:150,15"];

    private readonly Desk desk = new();

    public AlertTests() => desk.Clock.Now = new(2027, 6, 1, 0, 0, 0, DateTimeKind.Utc);

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void Tiangong_1_raises_one_alert_night_by_night_which_its_fall_clears()
    {
        Load("space-weather/celestrak/SW-All.csv", "orbits/decayed/37820.tle");
        desk.Run("ingest", desk.Files.Write("falls.csv", "norad_id,decay_date\n37820,2018-04-02\n"));

        // Every night while the median is near the limit, and every fourth for the rest.
        int[] daysBefore = [.. Enumerable.Range(-2, 46).Where(days => days is >= 24 and <= 36 || days % 4 == 2 || days < 0).Reverse()];
        Array.ForEach(daysBefore, days => desk.Night(new DateTime(2018, 4, 2).AddDays(-days)));

        JsonElement alert = Assert.Single(desk.Query("select * from alerts"));
        string firstWithin30Days = desk.Query(
            "select min(as_of) as night from lifetime_results where julianday(reentry_utc) - julianday(as_of) <= 30").Single()
                .Text("night")!;
        Assert.Equal(
            ("37820", "reentry_soon", firstWithin30Days), (alert.Text("satellite_id"), alert.Text("kind"), alert.Text("raised_utc")));
        Assert.Equal("2018-04-03T00:00:00Z", alert.Text("cleared_utc"));
        Assert.Contains("30 to 60 days", File.ReadAllText(desk.Files.PathOf("apsis-report/index.html")));
    }

    [ReferenceFact]
    public void A_month_of_a_quiet_fleet_raises_nothing()
    {
        Load("space-weather/celestrak/SW-All.csv", "orbits/frozen/27386.tle", "orbits/decayed/39134.tle", "orbits/decayed/32788.tle");
        desk.Run("ingest", desk.Files.Write("fleet.csv", "id,own\n27386,yes\n39134,yes\n32788,yes\n")).Expect(ExitCode.Done);
        for (int day = 1; day <= 30; day += 3)
        {
            desk.Night(new DateTime(2022, 9, day)).Expect(ExitCode.Done);
        }

        Assert.Equal(3, desk.Count("lifetime_current where satellite_id in (select id from own_satellites)"));
        Assert.Empty(desk.Query("select * from alerts"));
    }

    [ReferenceFact]
    public void A_real_burn_is_told_once_and_only_to_its_owner()
    {
        Load("space-weather/celestrak/SW-All.csv", "orbits/frozen/41240.tle");
        desk.Run("lifetime", "--as-of", "2025-06-01", "--horizon-years", "1").Expect(ExitCode.Done);
        string burn = desk.Query("select end_utc from manoeuvres order by delta_v_m_s desc limit 1").Single().Text("end_utc")!;
        DateTime after = DateTime.Parse(burn[..10], System.Globalization.CultureInfo.InvariantCulture).AddDays(5);
        desk.Night(after);
        Assert.Empty(desk.Alerts("manoeuvre"));

        desk.Run("ingest", desk.Files.Write("fleet.csv", "id,own\n41240,yes\n"));
        desk.Night(after.AddHours(1));
        desk.Night(after.AddHours(2));
        Assert.Contains("km in height", Assert.Single(desk.Alerts("manoeuvre")).Text("message"));
    }

    [Fact]
    public void A_date_near_the_limit_does_not_flap_and_a_raised_orbit_clears_it()
    {
        double DaysLeft() =>
            desk.Query("select julianday(reentry_utc) - julianday(as_of) as days from lifetime_current").Single().Number("days");
        var sides = new List<bool>();
        double[] drags = [0.008, 0.016, 0.008, 0.016, 0.008];
        foreach ((int night, double drag) in drags.Index())
        {
            Fleet(Invariant($"{Header}\nsat,2027-01-01,300,51.6,{drag}\n"));
            desk.Night(new DateTime(2027, 1, 1).AddHours(night), Sun).Expect(ExitCode.Done);
            sides.Add(DaysLeft() <= 30);
        }

        Assert.Equal([false, true, false, true, false], sides);
        Assert.Null(Assert.Single(desk.Alerts("reentry_soon")).Text("cleared_utc"));
        Assert.Contains("outside the last window", Assert.Single(desk.Alerts("date_moved")).Text("message"));

        Fleet($"{Header}\nsat,2027-01-01,420,51.6,0.008\n");
        desk.Night("2027-01-02", Sun);
        desk.Night("2027-01-10", Sun);
        Assert.Equal(
            ["2027-01-02T00:00:00Z", "2027-01-10T00:00:00Z"], desk.Json("alerts", "--with-cleared").Select(row => row.Text("cleared_utc")));
        Assert.Empty(desk.Json("alerts"));
    }

    [Fact]
    public void A_what_if_raises_nothing_and_moves_no_date()
    {
        Fleet($"{Header}\nsat,2027-01-01,400,51.6,0.01\n");
        desk.Night("2027-01-01", Sun);
        desk.Run("lifetime", "--solar", "constant:300,100").Expect(ExitCode.Done);
        desk.Run("lifetime", "--id", "sat", "--altitude-km", "200", "--i-deg", "50", "--cd-area-over-mass-m2-kg", "0.01");
        desk.Night("2027-01-02", Sun);
        Assert.Empty(desk.Query("select * from alerts"));
    }

    [Fact]
    public void Another_owners_satellite_raises_only_its_reentry_unless_all_are_asked_for()
    {
        Fleet($"{Header},own\nsat,2027-01-01,400,51.6,0.01,no\n");
        desk.Night("2027-01-01", Sun);
        Fleet($"{Header},own\nsat,2027-01-01,250,51.6,0.01,no\n");
        desk.Night("2027-01-02", Sun);
        Assert.Equal(["reentry_soon"], desk.Json("alerts").Select(row => row.Text("kind")));
        Fleet($"{Header},own\nsat,2027-01-01,270,51.6,0.01,no\n");
        desk.Night("2027-01-03", [.. Sun, "--alert-all"]);
        Assert.Single(desk.Alerts("date_moved"));
    }

    [Fact]
    public void The_night_repeats_a_check_and_tells_when_the_rule_is_no_longer_met()
    {
        Fleet($"{Header}\nsat,2027-01-01,400,51.6,0.02\nnever,2027-01-01,900,51.6,0.02\n");
        desk.Run("comply", "--rule", "fcc", "--mission-years", "0.5", "--as-of", "2027-01-01").Expect(ExitCode.Done);
        desk.Night("2027-01-01", Sun);
        Assert.Empty(desk.Alerts("rule_not_met"));

        Fleet($"{Header}\nsat,2027-01-01,800,51.6,0.02\nnever,2027-01-01,900,51.6,0.02\n");
        desk.Night("2027-01-02", Sun);
        desk.Night("2027-01-03", Sun);
        JsonElement alert = Assert.Single(desk.Alerts("rule_not_met"));
        Assert.Equal(("sat", "fcc"), (alert.Text("satellite_id"), alert.Text("subject")));
        Assert.Equal(4, desk.Count("runs where verb = 'comply' and options_json ->> '$.\"mission-years\"' = 0.5"));

        Fleet($"{Header}\nsat,2027-01-01,410,51.6,0.02\n");
        desk.Night("2027-01-04", Sun);
        Assert.Equal("2027-01-04T00:00:00Z", Assert.Single(desk.Alerts("rule_not_met")).Text("cleared_utc"));
    }

    [Fact]
    public void A_tight_box_is_told_with_the_days_left()
    {
        Fleet("""
            id,epoch,a_km,e,i_deg,argp_deg,elements,cd_area_over_mass_m2_kg,argp_band_deg
            tight,2027-01-01,7148.76,0.0013,98.49,90,mean,0.01,3
            loose,2027-01-01,7148.76,0.0013,98.49,90,mean,0.01,60
            """);
        desk.Night("2027-01-01", Sun);
        double days = desk.Query("select julianday(box_exit_utc) - julianday(as_of) as days from frozen_current where box_exit_utc")
            .Single().Number("days");
        JsonElement alert = Assert.Single(desk.Alerts("leaving_box"));
        Assert.Equal("tight", alert.Text("satellite_id"));
        Assert.Contains(Invariant($"in {days:0} days"), alert.Text("message"));
        Assert.Contains("proposed burn", File.ReadAllText(desk.Files.PathOf("apsis-report/alerts.ics")));
    }

    [Fact]
    public void Flux_that_stops_is_told_once_until_it_comes_again()
    {
        Fleet($"{Header}\nsat,2027-01-01,500,51.6,0.01\n");
        desk.Run("ingest", desk.Files.Write("flux.txt", Samples.Flux(new(2026, 12, 1), 31)));
        Array.ForEach(["2027-01-02", "2027-01-07", "2027-01-08"], day => desk.Night(day, Sun));
        JsonElement alert = Assert.Single(desk.Alerts("stale_data"));
        Assert.Equal(("2027-01-07T00:00:00Z", null), (alert.Text("raised_utc"), alert.Text("satellite_id")));

        desk.Run("ingest", desk.Files.Write("flux.txt", Samples.Flux(new(2026, 12, 1), 39)));
        desk.Night("2027-01-09", Sun);
        Assert.NotNull(Assert.Single(desk.Alerts("stale_data")).Text("cleared_utc"));
    }

    [Fact]
    public void A_forecast_storm_is_told_for_the_low_satellite_only()
    {
        Fleet($"{Header}\nlow,2027-01-01,330,51.6,0.002\nhigh,2027-01-01,600,51.6,0.01\n");
        string days = string.Concat(Enumerable.Range(4, 27)
            .Select(day => Invariant($"2027 Jan {day:00}     140          {(day == 10 ? 45 : 5),2}          {(day == 10 ? 6 : 2)}\n")));
        desk.Run("ingest", desk.Files.Write("27-day-outlook.txt", $"""
            :Product: 27-day Space Weather Outlook Table 27DO.txt
            :Issued: 2027 Jan 04 0200 UTC
            #   UTC      Radio Flux   Planetary   Largest
            #  Date       10.7 cm      A Index    Kp Index
            {days}
            """)).Expect(ExitCode.Done);
        Array.ForEach(["2027-01-05", "2027-01-08", "2027-01-09", "2027-01-14"], day => desk.Night(day, Sun));
        JsonElement alert = Assert.Single(desk.Alerts("storm"));
        Assert.Equal(
            ("low", "2027-01-08T00:00:00Z", "2027-01-14T00:00:00Z"),
            (alert.Text("satellite_id"), alert.Text("raised_utc"), alert.Text("cleared_utc")));
    }

    [Fact]
    public void At_a_terminal_a_night_ends_with_one_screen_and_in_a_pipe_with_every_row()
    {
        Fleet(Samples.Fleet(40));
        desk.Width = 80;
        string[] screen = desk.Night("2027-01-01", Sun).Expect(ExitCode.Done).Output.TrimEnd().Split('\n');
        Assert.InRange(screen.Length, 10, 24);
        Assert.All(screen, line => Assert.True(line.Length <= 80, line));
        Assert.Contains("Needs attention", screen);
        Assert.Equal("Report: " + desk.Files.PathOf("apsis-report/index.html"), screen[^1]);
        Assert.Equal(40, desk.Night("2027-01-02", [.. Sun, "--format", "json"]).Rows.Count);

        desk.Width = null;
        Assert.Equal(42, desk.Night("2027-01-03", Sun).Output.TrimEnd().Split('\n').Length);
    }

    private void Fleet(string text) => desk.Run("ingest", desk.Files.Write("fleet.csv", text)).Expect(ExitCode.Done);

    private void Load(params string[] files) => desk.Run(["ingest", .. files.Select(ReferenceData.PathOf)]).Expect(ExitCode.Done);
}
