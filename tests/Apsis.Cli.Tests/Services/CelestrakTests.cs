using System.Net;
using System.Net.Sockets;
using Apsis.Catalog;
using Apsis.Cli.Tests.Operations;
using Apsis.Ingest.Updates;
using static System.FormattableString;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Services;

public sealed class CelestrakTests : IDisposable
{
    private const string Repeat =
        "GP data has not updated since your last successful\ndownload of GROUP=active at 2026-12-20 02:11:36 UTC.\n"
        + "Data is updated once every 2 hours.";

    private const string Block = "Your IP address has been temporarily blocked for excessive downloads.";

    private static readonly Reply Active = Reply.Of(200, Sets(Set(1, At400Km)), "ETag: \"v1\"");
    private static readonly Reply Flux = Reply.Of(200, Samples.Flux(new(2026, 12, 1), 3));

    private readonly Desk desk = new();
    private readonly Publisher server = new() { Otherwise = _ => Reply.Of(404, "No GP data found") };

    public void Dispose()
    {
        server.Dispose();
        desk.Dispose();
    }

    [Theory]
    [InlineData(403, Repeat, "unchanged")]
    [InlineData(404, "No GP data found", "unchanged")]
    [InlineData(404, "No SupGP data found", "unchanged")]
    [InlineData(200, "No GP data found", "unchanged")]
    [InlineData(200, "[]", "unchanged")]
    [InlineData(200, "Invalid query: \"GROUP=fubar&FORMAT=TLE\" (GROUP=fubar not found)", "failed")]
    public void A_repeat_an_unknown_object_and_an_unknown_group_hold_up_no_other_source(int status, string body, string outcome) =>
        Assert.Equal([outcome, "loaded"], Update(Reply.Of(status, body)));

    [Theory]
    [InlineData(403, Block, "failed", 1)]
    [InlineData(301, "", "loaded", 2)]
    [InlineData(200, "Invalid query: \"GROUP=fubar\" (GROUP=fubar not found)", "loaded", 2)]
    public void A_block_or_a_wrong_address_is_not_asked_again_until_a_person_says_so(int status, string body, string other, int requests)
    {
        Update(Reply.Of(status, body));
        desk.Clock.Now += TimeSpan.FromMinutes(status == 200 ? 0 : 600);
        Assert.Equal("failed", Update(Active)[0]);
        Assert.Equal(other == "loaded", desk.Count("flux_readings") > 0);
        Assert.Equal(requests, server.Asked.Length);

        desk.Clock.Now += TimeSpan.FromDays(30);
        Assert.Equal("failed", Update(Active)[0]);
        Assert.Equal("loaded", Update(Active, "--retry")[0]);
    }

    [Fact]
    public void Neither_a_person_nor_a_clock_that_was_ahead_ends_the_two_hours_after_a_block()
    {
        desk.Clock.Now += TimeSpan.FromDays(400);
        Update(Reply.Of(403, Block));
        desk.Clock.Now -= TimeSpan.FromDays(400);
        Assert.Equal(["failed", "failed"], Update(Active, "--retry"));
        desk.Clock.Now += TimeSpan.FromHours(2);
        Assert.Equal(["loaded", "loaded"], Update(Active));
    }

    [Fact]
    public void A_missing_file_waits_for_a_person_after_three_nights_and_then_lets_the_others_through()
    {
        string[] Night()
        {
            desk.Clock.Now += TimeSpan.FromDays(1);
            return Update(Reply.Of(404));
        }

        Assert.Equal(["failed", "failed", "failed", "loaded"], [Night()[1], Night()[1], Night()[1], Night()[1]]);
        Assert.Equal(3, server.Asked.Count(path => path == "/first"));
    }

    [Theory]
    [InlineData("silence")]
    [InlineData("an error page")]
    [InlineData("a server error")]
    public void Trouble_of_any_other_kind_stops_the_host_for_two_hours(string kind)
    {
        Reply reply = kind switch
        {
            "silence" => new([], Stalls: true),
            "an error page" => Reply.Of(200, "<html><body>Too many requests</body></html>"),
            _ => Reply.Of(503, "Try later"),
        };
        Source first = new("first", server.Serve("/first", reply)) { StopOnRefusal = true, Timeout = TimeSpan.FromSeconds(1) };
        Source second = new("second", server.Serve("/second", Flux)) { StopOnRefusal = true };
        Assert.Equal([SourceStatus.Failed, SourceStatus.Failed], Update(TimeSpan.Zero, first, second));
        desk.Clock.Now += TimeSpan.FromHours(2);
        Assert.Equal([SourceStatus.Loaded], Update(TimeSpan.Zero, second));
    }

    [Fact]
    public void No_request_invites_304_or_406()
    {
        Update(Active);
        desk.Clock.Now += TimeSpan.FromDays(1);
        Assert.Equal(["unchanged", "unchanged"], Update(Active));
        Assert.All(server.Requests, request => Assert.DoesNotContain("If-", request));
        Assert.All(server.Requests, request => Assert.Contains("Accept: */*", request));
    }

    [Fact]
    public void A_connection_that_never_happened_starts_no_interval_and_a_job_can_wait_for_it()
    {
        int port = FreePort();
        Source source =
            new("late", Invariant($"http://127.0.0.1:{port}/flux")) { StopOnRefusal = true, MinInterval = TimeSpan.FromHours(2) };
        Assert.Equal([SourceStatus.Failed], Update(TimeSpan.Zero, source));

        Publisher? late = null;
        var start = new Thread(() =>
        {
            Thread.Sleep(300);
            late = new(port) { Otherwise = _ => Flux };
        });
        start.Start();
        Assert.Equal([SourceStatus.Loaded], Update(TimeSpan.FromSeconds(30), source));
        start.Join();
        late!.Dispose();
    }

    [Fact]
    public void The_users_own_satellites_are_followed_by_number_unless_a_list_has_them_or_they_have_fallen()
    {
        server.Serve("/gp?CATNR=2", Reply.Of(200, Sets(Set(2, At350Km, "2026-12-19"))));
        server.Serve("/gp?CATNR=3", Reply.Of(200, Sets(Set(3, At300Km, "2026-12-19"))));
        desk.Load("own.omm.csv", Sets(Set(3, At400Km), Set(5, At400Km)));
        desk.Load("fallen.csv", "id,decay_date\n5,2026-12-15\n");
        string fleet = desk.Files.Write("fleet.csv", FleetHeader + Plan("1", 500) + Plan("2", 500) + Plan("4", 500) + Plan("plan", 500));
        string[] nightly = ["nightly", fleet, "--sources", Sources(server.Serve("/first", Active), server.UrlOf("/gp?CATNR={number}"))];

        Assert.Contains("no element sets of 4.", desk.Run([.. nightly, .. Samples.Quick]).Expect(ExitCode.Done).Error);
        desk.Run([.. nightly, .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Equal(["/first", "/gp?CATNR=2", "/gp?CATNR=3", "/gp?CATNR=4"], server.Asked);
        Assert.Equal(new() { ["1"] = 400, ["2"] = 350, ["3"] = 300, ["4"] = 500, ["plan"] = 500 }, desk.Heights("lifetime_current"));
    }

    [Fact]
    public void A_fleet_of_unknown_numbers_never_reaches_the_firewall_and_starves_no_known_one()
    {
        desk.Load("fleet.csv", FleetHeader + string.Concat(Enumerable.Range(1, 60).Select(id => Plan(Invariant($"{id}"), 500))));
        server.Serve("/gp?CATNR=60", Reply.Of(200, Sets(Set(60, At400Km))));
        string sources = Sources(server.UrlOf("/gp?CATNR={number}"), server.Serve("/second", Flux));
        Assert.All(Enumerable.Range(0, 4), _ => desk.Run("update", "--sources", sources).Expect(ExitCode.Done));
        Assert.Equal(20 + 1, server.Asked.Length);

        for (int night = 0; night < 4; night++)
        {
            desk.Clock.Now += TimeSpan.FromDays(1);
            desk.Run("update", "--sources", sources).Expect(ExitCode.Done);
        }

        Assert.Equal(3, server.Asked.Count(path => path == "/gp?CATNR=60"));
    }

    [Fact]
    public void The_built_in_list_has_the_dying_the_debris_and_the_Earths_orientation() => Assert.All(
        ["SPECIAL=DECAYING", "GROUP=fengyun-1c-debris", "CATNR={number}", "EOP-Last5Years.csv", "space-track.org"],
        part => Assert.Contains(SourceList.Read(null), source => source.Url.Contains(part, StringComparison.Ordinal)));

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private string Sources(params string[] urls)
    {
        IEnumerable<string> entries = urls.Select((url, index) =>
            Invariant($$"""{"name": "s{{index}}", "url": "{{url}}", "min_interval_hours": 2, "stop_on_refusal": true}"""));
        return desk.Files.Write("sources.json", $"[{string.Join(',', entries)}]");
    }

    /// <summary>Updates a source that gives this reply, and a sound one after it. Returns the status of each.</summary>
    private string[] Update(Reply first, params string[] options)
    {
        string sources = Sources(server.Serve("/first", first), server.Serve("/second", Flux));
        return [.. desk.Run(["update", "--sources", sources, "--format", "json", .. options]).Rows.Select(row => row.Text("status")!)];
    }

    private SourceStatus[] Update(TimeSpan networkWait, params Source[] sources)
    {
        using var catalog = CatalogDatabase.OpenOrCreate(desk.Catalog);
        var updater = new Updater(catalog, desk.Clock) { FirstRetryDelay = TimeSpan.FromMilliseconds(20), NetworkWait = networkWait };
        return [.. updater.Update(sources, default).Select(report => report.Status)];
    }
}
