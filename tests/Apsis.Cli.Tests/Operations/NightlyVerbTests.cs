using Apsis.Catalog.Runs;

namespace Apsis.Cli.Tests.Operations;

public sealed class NightlyVerbTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly Publisher server = new();

    private string Fleet => desk.Files.Write("fleet.csv", Samples.Fleet(3));

    public void Dispose()
    {
        server.Dispose();
        desk.Dispose();
    }

    [Theory]
    [InlineData(200, 0, 10)]
    [InlineData(404, 3, 0)]
    public void It_updates_first_goes_on_if_that_fails_and_prints_only_the_forecasts(int status, int code, int days)
    {
        string url = server.Serve("/flux", Reply.Of(status, Samples.Flux(new(2026, 12, 1), 10)));
        string list = desk.Files.Write("sources.json", $$"""[{"name": "flux", "url": "{{url}}"}]""");
        Outcome night = desk.Run(["nightly", Fleet, "--sources", list, "--format", "json", .. Samples.Quick]).Expect((ExitCode)code);
        Assert.Equal(["s0", "s1", "s2"], night.Rows.Select(row => row.Text("satellite_id")).Order());
        Assert.Equal(days, desk.Count("space_weather_daily"));
    }

    [Fact]
    public void A_lost_file_does_not_stop_the_forecasts_and_a_night_without_any_result_fails()
    {
        desk.Run("nightly", "--offline", desk.Files.PathOf("lost.csv")).Expect(ExitCode.Failed);
        Assert.Empty(Directory.EnumerateFileSystemEntries(desk.Files.Folder));
        desk.Run("ingest", Fleet).Expect(ExitCode.Done);
        desk.Run("nightly", "--offline", "--gravity", "none-such").Expect(ExitCode.Failed);
        desk.Run(["nightly", "--offline", desk.Files.PathOf("lost.csv"), .. Samples.Quick]).Expect(ExitCode.DoneInPart);
        Assert.Equal(3, desk.Count("lifetime_latest"));
    }

    [Fact]
    public void A_night_replaces_the_detail_of_the_last_unless_more_is_asked_for_and_keeps_every_summary()
    {
        IEnumerable<double> RunsWithDetail(params string[] more)
        {
            desk.Clock.Now += TimeSpan.FromDays(1);
            desk.Run(["nightly", "--offline", Fleet, "--samples", "2", .. Samples.Quick, .. more]).Expect(ExitCode.Done);
            return desk.Query("select run_id from lifetime_curves union select run_id from lifetime_samples")
                .Select(row => row.Number("run_id"));
        }

        RunsWithDetail();
        Assert.Equal([2], RunsWithDetail());
        RunsWithDetail("--keep-detail-days", "2.5");
        Assert.Equal([2, 3, 4], RunsWithDetail("--keep-detail-days", "2.5"));
        Assert.Equal([3, 4, 5], RunsWithDetail("--keep-detail-days", "2.5"));
        Assert.Equal(15, desk.Count("lifetime_results"));
    }

    [Fact]
    public void It_watches_a_frozen_orbit_and_writes_the_report_without_printing_either()
    {
        string file = desk.Files.Write(
            "frozen.csv", "id,epoch,a_km,e,i_deg,argp_deg,elements,frozen\nice,2027-01-01,7150,0.0011,98.5,90,mean,yes\n");
        Assert.Equal("beyond_horizon", desk.Json(["nightly", "--offline", file, .. Samples.Quick]).Single().Text("outcome"));
        Assert.Equal(1, desk.Count("frozen_latest"));
        Assert.NotEmpty(Directory.EnumerateFiles(desk.Files.Folder, "*.html", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_second_nightly_says_that_one_is_running()
    {
        using (FileLock.TryTake(desk.Catalog, "nightly"))
        {
            Assert.Contains("is running", Assert.Single(desk.Run("nightly", "--offline", Fleet).Expect(ExitCode.Failed).ErrorLines));
        }

        desk.Run(["nightly", "--offline", Fleet, .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Empty(Directory.EnumerateFiles(desk.Files.Folder, "*.lock"));
    }
}
