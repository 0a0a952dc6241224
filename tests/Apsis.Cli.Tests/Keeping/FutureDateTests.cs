using Apsis.Catalog;
using Apsis.Cli.Tests.Operations;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>What cannot be true yet never makes a catalog look fresh, and never stops it.</summary>
public sealed class FutureDateTests : IDisposable
{
    private static readonly DateOnly Past = new(2026, 11, 1), Future = new(2062, 11, 1);

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_future_observation_is_rejected_with_its_line_and_loads_once_its_day_has_come()
    {
        string file = desk.Files.Write("flux.txt", Samples.Flux(new(2026, 12, 19), 3));
        Assert.Contains("line 5: the observation is dated 2026-12-21", desk.Run("ingest", file).Expect(ExitCode.DoneInPart).Error);
        Assert.Equal(2, desk.Count("space_weather_daily"));
        desk.Clock.Now += TimeSpan.FromDays(1);
        desk.Run("ingest", file).Expect(ExitCode.Done);
        Assert.Equal((3, 0), (desk.Count("space_weather_daily"), desk.Count("rejections")));
    }

    [Fact]
    public void What_a_clock_that_was_ahead_let_in_is_named_and_is_not_fresh()
    {
        DateTime today = desk.Clock.Now;
        desk.Clock.Now = new(2062, 12, 1, 0, 0, 0, DateTimeKind.Utc);
        desk.Load("past.txt", Samples.Flux(Past, 1));
        desk.Load("future.txt", Samples.Flux(Future, 1));
        desk.Load("sets.csv", Sets(Set(5, At300Km, "2026-11-01"), Set(5, At300Km, "2062-11-01")));
        desk.Night();
        desk.Clock.Now = today;

        Outcome status = desk.Run("status", "--max-age-days", "3", "--format", "json").Expect(ExitCode.Failed);
        foreach (string item in (string[])["f107", "element_sets", "runs lifetime", "runs nightly"])
        {
            Assert.Contains($"Stale: {item} ", status.Error);
            Assert.Contains($"Set aside: {item} ", status.Error);
        }

        Assert.Equal(49, status.Rows.Single(row => row.Text("item") == "f107").Number("age_days"));
    }

    [Fact]
    public void A_question_by_day_does_not_hide_a_nightly_job_that_has_died()
    {
        desk.Load("fleet.csv", FleetHeader + Plan("own", 300));
        desk.Night();
        desk.Clock.Now += TimeSpan.FromDays(9);
        desk.Run(["lifetime", .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Contains("Stale: runs nightly ends on 2026-12-20", desk.Run("status", "--max-age-days", "3").Error);
    }

    [Fact]
    public void A_clock_that_was_once_ahead_does_not_stop_the_downloads()
    {
        using var server = new Publisher();
        string url = server.Serve("/flux", Reply.Of(200, Samples.Flux(Past, 1)));
        string sources = desk.Files.Write("sources.json", $$"""[{"name": "flux", "url": "{{url}}", "min_interval_hours": 2}]""");
        desk.Clock.Now += TimeSpan.FromDays(400);
        desk.Run("update", "--sources", sources).Expect(ExitCode.Done);
        desk.Clock.Now -= TimeSpan.FromDays(400);
        Assert.Contains("a clock was ahead", desk.Run("update", "--sources", sources).Expect(ExitCode.Done).Error);
        Assert.Equal("skipped", desk.Json("update", "--sources", sources).Single().Text("status"));
        Assert.Equal(2, server.Requests.Count);
    }

    [Fact]
    public void A_job_that_waits_for_the_lock_gives_up_when_it_is_told_to_stop()
    {
        string file = desk.Files.Write("fleet.csv", FleetHeader + Plan("own", 300));
        using var holder = CatalogDatabase.OpenOrCreate(desk.Catalog);
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        Outcome waiting = holder.Write(() => desk.Run(["ingest", file], stop.Token));
        Assert.Equal("Interrupted.", Assert.Single(waiting.Expect(ExitCode.Failed).ErrorLines));
    }
}
