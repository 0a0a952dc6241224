using Apsis.Cli.Tests.Operations;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>The nightly series is not the scratch pad.</summary>
public sealed class SeriesTests : IDisposable
{
    private static readonly string[] TypedOrbit = ["--perigee-km", "200", "--apogee-km", "200", "--i-deg", "51"];

    private readonly Desk desk = new();

    public SeriesTests() => desk.Load("fleet.csv", FleetHeader + Plan("own", 300));

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_what_if_between_two_nights_is_no_overnight_change()
    {
        desk.Night();
        desk.Run("lifetime", "--solar", "constant:70,5", "--horizon-years", "1").Expect(ExitCode.Done);
        desk.Run(["lifetime", .. TypedOrbit, .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Equal(1, desk.Query("select run_id from lifetime_current").Single().Number("run_id"));
        Assert.Equal(2, desk.Query("select run_id from lifetime_latest where satellite_id = 'own'").Single().Number("run_id"));

        Assert.Equal(["own"], desk.Night().Keys);
        var change = desk.Query("select * from lifetime_changes where previous_run_id is not null").Single();
        Assert.Equal((1, 0), (change.Number("previous_run_id"), change.Number("shift_days")));
    }

    [Fact]
    public void A_plain_run_stands_in_until_the_first_night()
    {
        desk.Run(["lifetime", .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Equal(0, desk.Count("lifetime_current"));
        Assert.Contains("what-ifs", FrontPage());

        desk.Run("lifetime", "--horizon-years", "1").Expect(ExitCode.Done);
        Assert.Equal(1, desk.Count("lifetime_current where run_id = 2"));
        Assert.DoesNotContain("what-ifs", FrontPage());

        desk.Night();
        desk.Run("lifetime", "--horizon-years", "1").Expect(ExitCode.Done);
        Assert.Equal(1, desk.Count("lifetime_current where run_id = 3"));
    }

    [Fact]
    public void The_report_shows_no_verdict_of_another_orbit()
    {
        desk.Night();
        desk.Run(["comply", "--rule", "fcc", "--id", "own", .. TypedOrbit]).Expect(ExitCode.Done);
        Assert.DoesNotContain("criterion met", FrontPage());

        desk.Run("comply", "--rule", "fcc").Expect(ExitCode.Done);
        Assert.Contains("criterion met", FrontPage());

        desk.Load("fleet.csv", FleetHeader + Plan("own", 800));
        Assert.DoesNotContain("criterion met", FrontPage());
        Assert.Contains("out of date", FrontPage());
    }

    [Fact]
    public void A_superseded_night_keeps_every_column_of_its_forecasts()
    {
        string[] FirstNight() => [.. desk.Query("select * from lifetime_results where run_id = 1").Select(row => row.ToString())];
        desk.Load("sets.csv", Sets(Set(5, At350Km, epoch: "2026-10-01")));
        desk.Night();
        string[] before = FirstNight();
        desk.Night();
        Assert.Equal(before, FirstNight());
        Assert.Equal(0, desk.Count("lifetime_curves where run_id = 1"));
    }

    [Fact]
    public void A_resumed_night_repeats_neither_its_downloads_nor_its_forecasts()
    {
        using var server = new Publisher();
        string url = server.Serve("/flux", Reply.Of(200, Samples.Flux(new(2026, 12, 1), 10)));
        string sources = desk.Files.Write("sources.json", $$"""[{"name": "flux", "url": "{{url}}"}]""");
        string[] night = ["nightly", "--sources", sources, .. Samples.Quick];
        using var stop = new CancellationTokenSource();
        desk.OnError = line =>
        {
            if (line.Contains("(lifetime)"))
            {
                stop.Cancel();
            }
        };
        desk.Run(night, stop.Token).Expect(ExitCode.DoneInPart);

        desk.Clock.Now += TimeSpan.FromHours(1);
        Outcome resumed = desk.Run([.. night, "--format", "json"]).Expect(ExitCode.Done);
        Assert.Equal(1, resumed.Rows.Single().Number("run_id"));
        Assert.Single(server.Requests);

        desk.Run(night).Expect(ExitCode.Done);
        Assert.Equal((2, 2), (desk.Count("runs where verb = 'lifetime'"), server.Requests.Count));
    }

    private string FrontPage() => File.ReadAllText(desk.Json("report").Single().Text("front_page")!);
}
