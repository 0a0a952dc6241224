using System.IO.Compression;
using System.Text;
using Apsis.Catalog;
using Apsis.Ingest.Updates;

namespace Apsis.Cli.Tests.Operations;

public sealed class UpdaterTests : IDisposable
{
    private static readonly string TenDays = Samples.Flux(new(2026, 12, 1), 10), TwelveDays = Samples.Flux(new(2026, 12, 1), 12);

    private readonly Desk desk = new();
    private readonly Publisher server = new();

    private long Days => desk.Count("space_weather_daily where f107_observed = 120");

    public void Dispose()
    {
        server.Dispose();
        desk.Dispose();
    }

    [Fact]
    public void The_second_request_is_conditional_and_304_changes_nothing()
    {
        const string Modified = "Fri, 11 Dec 2026 01:00:00 GMT";
        Source source = Serve("flux", Reply.Of(200, TenDays, "ETag: \"v1\"", $"Last-Modified: {Modified}"), Reply.Of(304));
        Assert.Equal(
            [SourceStatus.Loaded, SourceStatus.Unchanged, SourceStatus.Unchanged], [Status(source), Status(source), Status(source)]);
        Assert.DoesNotContain("If-", server.Requests[0]);
        Assert.Contains("If-None-Match: \"v1\"", server.Requests[2]);
        Assert.Contains($"If-Modified-Since: {Modified}", server.Requests[2]);
        Assert.Equal(10, Days);
    }

    [Theory]
    [InlineData(304, 1)]
    [InlineData(403, 1)]
    [InlineData(404, 1)]
    [InlineData(429, 3)]
    [InlineData(500, 3)]
    public void A_failing_source_is_retried_only_if_that_may_help_and_does_not_stop_the_next(int status, int requests)
    {
        SourceReport[] reports = Update(Serve("bad", Reply.Of(status)), Serve("good", Reply.Of(200, TenDays)));
        Assert.Equal([SourceStatus.Failed, SourceStatus.Loaded], reports.Select(report => report.Status));
        Assert.Contains($"answered {status}", reports[0].Message);
        Assert.Equal(requests, server.Asked.Count(path => path == "/bad"));
    }

    [Fact]
    public void A_retry_gets_past_an_error_and_a_body_cut_short()
    {
        Assert.Equal(
            SourceStatus.Loaded, Status(Serve("flux", Reply.Of(503), Reply.Of(200, TwelveDays).Without(20), Reply.Of(200, TenDays))));
        Assert.Equal(10, Days);
    }

    [Theory]
    [InlineData("cut short at the end of a line", "broke off")]
    [InlineData("stalled in the body", "timeout_seconds")]
    [InlineData("stalled before the headers", "timeout_seconds")]
    [InlineData("an HTML page", "HTML")]
    [InlineData("empty", "empty")]
    [InlineData("too large", "max_megabytes")]
    [InlineData("too large once unpacked", "max_megabytes")]
    public void A_bad_download_leaves_the_good_data_and_its_validators(string kind, string cause)
    {
        Reply whole = Reply.Of(200, TwelveDays, "ETag: \"bad\"");
        Reply bad = kind switch
        {
            "cut short at the end of a line" => whole.Without(TwelveDays.Split('\n')[^2].Length + 1),
            "stalled in the body" => whole.Without(10) with { Stalls = true },
            "stalled before the headers" => new([], Stalls: true),
            "an HTML page" => Reply.Of(200, "<!DOCTYPE html>\n<html><body>Down for maintenance</body></html>\n", "ETag: \"bad\""),
            "empty" => Reply.Of(200),
            "too large" => Reply.Of(200, new string('x', 20_000)),
            _ => Reply.Of(200, Gzip(new string('x', 1_000_000)), "Content-Encoding: gzip"),
        };
        Source source = Serve("flux", Reply.Of(200, TenDays, "ETag: \"good\"")) with { MaxBytes = 10_000, Retries = 0 };
        Update(source);
        server.Serve("/flux", bad);
        SourceReport report = Update(bad.Stalls ? source with { Timeout = TimeSpan.FromSeconds(0.5) } : source).Single();
        Assert.Equal(SourceStatus.Failed, report.Status);
        Assert.StartsWith(source.Url, report.Message);
        Assert.Contains(cause, report.Message);
        Assert.Equal(10, Days);
        Assert.Equal("\"good\"", desk.Query("select etag from downloads").Single().Text("etag"));
    }

    [Fact]
    public void A_redirect_is_followed_unless_the_publisher_forbids_it()
    {
        Source source = Serve("old", Reply.Of(301, "", $"Location: {server.Serve("/new", Reply.Of(200, TenDays))}"));
        Assert.Contains(server.UrlOf("/new"), Update(source with { StopOnRefusal = true }).Single().Message);
        Assert.Equal(["/old"], server.Asked);
        desk.Clock.Now += TimeSpan.FromDays(1);
        Assert.Equal(SourceStatus.Loaded, Status(source));
    }

    [Theory]
    [InlineData(403)]
    [InlineData(500)]
    public void After_a_refusal_a_strict_publisher_gets_no_request_for_two_hours_in_this_run_or_the_next(int status)
    {
        Source[] sources =
        [
            Serve("first", Reply.Of(status), Reply.Of(200, TenDays)) with { StopOnRefusal = true },
            Serve("second", Reply.Of(200, TwelveDays)) with { StopOnRefusal = true },
        ];
        Assert.All(Update(sources), report => Assert.Equal(SourceStatus.Failed, report.Status));
        desk.Clock.Now += TimeSpan.FromMinutes(119);
        Assert.All(Update(sources), report => Assert.Equal(SourceStatus.Failed, report.Status));
        Assert.Equal(["/first"], server.Asked);
        desk.Clock.Now += TimeSpan.FromMinutes(2);
        Assert.All(Update(sources), report => Assert.Equal(SourceStatus.Loaded, report.Status));
    }

    [Fact]
    public void The_whole_history_is_fetched_until_it_has_loaded_and_then_the_recent_file_no_sooner_than_allowed()
    {
        Source source = Serve("recent", Reply.Of(200, TwelveDays)) with
        {
            FirstUrl = server.Serve("/all", Reply.Of(404), Reply.Of(200, TenDays)),
            MinInterval = TimeSpan.FromHours(3),
        };
        SourceStatus After(double hours)
        {
            desk.Clock.Now += TimeSpan.FromHours(hours);
            return Status(source);
        }

        Assert.Equal(
            [SourceStatus.Failed, SourceStatus.Loaded, SourceStatus.Skipped, SourceStatus.Loaded],
            [After(0), After(3), After(2.9), After(0.1)]);
        Assert.Equal(["/all", "/all", "/recent"], server.Asked);
    }

    [Fact]
    public void A_long_Retry_After_is_kept_across_runs()
    {
        Source source = Serve("busy", Reply.Of(429, "", "Retry-After: 3600"), Reply.Of(200, TenDays));
        Assert.Equal([SourceStatus.Failed, SourceStatus.Failed], [Status(source), Status(source)]);
        Assert.Single(server.Asked);
        desk.Clock.Now += TimeSpan.FromHours(1);
        Assert.Equal(SourceStatus.Loaded, Status(source));
    }

    [Fact]
    public void A_monthly_issue_is_looked_for_from_the_newest_back_and_in_neighbouring_folders()
    {
        server.Serve("/2026/12/nov2026f10.txt", Reply.Of(200, TenDays));
        Assert.Equal(SourceStatus.Loaded, Status(new("monthly", server.UrlOf("/{upload}/{issue}f10.txt"))));
        Assert.Equal(
            ["/2026/12/dec2026f10.txt", "/2026/11/dec2026f10.txt", "/2026/11/nov2026f10.txt", "/2026/12/nov2026f10.txt"], server.Asked);
        Assert.Equal("nov2026f10.txt", desk.Query("select name from source_files").Single().Text("name"));
    }

    [Fact]
    public void A_gravity_model_is_fetched_only_while_there_is_none()
    {
        Source source = Serve("tiny.gfc", Reply.Of(200, Samples.Gravity)) with { OnlyWithoutGravityModel = true };
        Assert.Equal([SourceStatus.Loaded, SourceStatus.Skipped], [Status(source), Status(source)]);
        Assert.Single(server.Asked);
    }

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }

    private Source Serve(string name, params Reply[] replies) => new(name, server.Serve($"/{name}", replies));

    private SourceStatus Status(Source source) => Update(source).Single().Status;

    private SourceReport[] Update(params Source[] sources)
    {
        using var catalog = CatalogDatabase.OpenOrCreate(desk.Catalog);
        return [.. new Updater(catalog, desk.Clock) { FirstRetryDelay = TimeSpan.FromMilliseconds(1) }.Update(sources, default)];
    }
}
