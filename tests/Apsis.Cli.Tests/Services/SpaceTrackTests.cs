using System.Text;
using Apsis.Cli.Tests.Keeping;
using Apsis.Cli.Tests.Operations;
using Apsis.Ingest.Updates.SpaceTrack;
using CsCheck;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Services;

public sealed class SpaceTrackTests : IDisposable
{
    private const string NoHistory = """, "history_requests": 0""", TwoBatches = """, "history_requests": 2""";
    private const string RateLimit = "You've violated your query rate limit.  Please refer to our Acceptable Use guidelines.";

    private readonly Desk desk = new();
    private SpaceTrackMock service;

    public SpaceTrackTests() => service = new(desk, objects: 8);

    public void Dispose()
    {
        service.Dispose();
        desk.Dispose();
    }

    [Fact]
    public void One_login_gives_a_first_night_every_object_and_a_second_night_asks_for_nothing()
    {
        string[] nightly = ["nightly", "--sources", Sources(), .. Samples.Quick];
        desk.Run(nightly).Expect(ExitCode.Done);
        desk.Run(nightly).Expect(ExitCode.Done);
        Assert.Equal(["login", "gp", "satcat", "decay", "tip", "gp_history", "logout"], service.Subjects);
        Assert.Equal(8, desk.Count("lifetime_current where outcome <> 'failed'"));
        Assert.Equal(8, desk.Count("satellites where object_type = 'debris' and launch_date = '2014-06-19'"));
    }

    [Theory]
    [InlineData("SPACETRACK_USER")]
    [InlineData("SPACETRACK_PASSWORD")]
    public void Without_an_account_one_line_says_what_is_missing(string variable)
    {
        desk.Variables.Remove(variable);
        Assert.Contains($"set {variable} to", Assert.Single(Update().Expect(ExitCode.Done).ErrorLines));
        Assert.Empty(service.Queries);
    }

    [Fact]
    public void A_wrong_password_is_not_tried_again_but_a_corrected_one_is()
    {
        desk.Variables["SPACETRACK_PASSWORD"] = "wrong";
        Assert.Contains("login was refused", Update().Expect(ExitCode.Failed).Error);
        desk.Clock.Now += TimeSpan.FromDays(30);
        Assert.Contains("--retry", Update().Expect(ExitCode.Failed).Error);
        Assert.Equal(["login"], service.Subjects);

        desk.Variables["SPACETRACK_PASSWORD"] = SpaceTrackMock.Password;
        Update().Expect(ExitCode.Done);
    }

    [Fact]
    public void Retries_and_guesses_get_three_logins_an_hour()
    {
        for (int guess = 0; guess < 6; guess++)
        {
            desk.Variables["SPACETRACK_PASSWORD"] = Invariant($"guess {guess / 2}");
            desk.Run("update", "--sources", Sources(), "--retry").Expect(ExitCode.Failed);
        }

        Assert.Equal(["login", "login", "login"], service.Subjects);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(500)]
    [InlineData(307)]
    public void The_password_reaches_no_message_no_catalog_and_no_other_host(int status)
    {
        using var other = new Publisher();
        string echo = $$"""{"error": "bad form: {{SpaceTrackMock.Password}} {{Uri.EscapeDataString(SpaceTrackMock.Password)}}"}""";
        service.Next("login", Reply.Of(status, echo, status == 307 ? [$"Location: {other.UrlOf("/login")}"] : []));
        Outcome update = Update().Expect(ExitCode.Failed);
        string stored = string.Concat(Directory.GetFiles(desk.Files.PathOf("")).Select(file => File.ReadAllText(file, Encoding.UTF8)));
        Assert.DoesNotContain("c0rrect", update.Output + update.Error + stored);
        Assert.Empty(other.Requests);
    }

    [Fact]
    public void A_password_is_not_sent_in_the_clear()
    {
        string list = desk.Files.Write("sources.json", """[{"name": "st", "kind": "space-track", "url": "http://example.invalid"}]""");
        Assert.Contains("https", Assert.Throws<Ingest.InputException>(() => Ingest.Updates.SourceList.Read(list)).Message);
    }

    [Theory]
    [InlineData(500, RateLimit)]
    [InlineData(200, $$"""[{"error":"{{RateLimit}}"}]""")]
    public void A_rate_limit_ends_the_run_and_holds_the_next(int status, string body)
    {
        service.Next("satcat", Reply.Of(status, body));
        Assert.Contains("rate limit", Update(NoHistory).Expect(ExitCode.DoneInPart).Error);
        desk.Clock.Now += TimeSpan.FromMinutes(2);
        Update(NoHistory).Expect(ExitCode.Failed);
        Assert.Equal(["login", "gp", "satcat"], service.Subjects);

        desk.Clock.Now += TimeSpan.FromMinutes(15);
        Update(NoHistory).Expect(ExitCode.Done);
        Assert.Equal(["login", "satcat", "decay", "tip", "logout"], service.Subjects.Skip(3));
    }

    [Theory]
    [InlineData(200, """{"error":"Invalid predicate"}""", false)]
    [InlineData(200, "Something went wrong", false)]
    [InlineData(500, "Something went wrong", false)]
    [InlineData(200, "[]", true)]
    [InlineData(200, "", true)]
    [InlineData(200, "NO RESULTS RETURNED", true)]
    [InlineData(204, "", true)]
    public void An_error_is_one_whatever_its_status_and_an_empty_reply_is_none(int status, string body, bool isGood)
    {
        service.Next("decay", Reply.Of(status, body));
        Update(NoHistory).Expect(isGood ? ExitCode.Done : ExitCode.DoneInPart);
        Assert.Equal(["login", "gp", "satcat", "decay", "tip", "logout"], service.Subjects);
    }

    [Theory]
    [InlineData(1, "login gp login gp satcat decay tip logout")]
    [InlineData(9, "login gp login gp")]
    public void An_expired_login_is_renewed_once(int refusals, string requests)
    {
        service.Next("gp", [.. Enumerable.Repeat(Reply.Of(401, "{}"), refusals)]);
        Update(NoHistory).Expect(refusals == 1 ? ExitCode.Done : ExitCode.Failed);
        Assert.Equal(requests.Split(' '), service.Subjects);
    }

    [Fact]
    public void History_comes_once_for_the_users_own_and_then_the_lowest_over_several_nights()
    {
        UseSky(250);
        desk.Load("own.csv", "id,mass_kg,area_m2,own\n40001,4,0.05,\n40002,4,0.05,no\n");
        int[][] Night()
        {
            service.Queries.Clear();
            Update(TwoBatches).Expect(ExitCode.Done);
            Update(TwoBatches).Expect(ExitCode.Done);
            desk.Clock.Now += TimeSpan.FromDays(1);
            return [.. service.Queries.Where(query => query.Subject == "gp_history").Select(query => query.Numbers)];
        }

        int[] lowestFirst = [.. Enumerable.Range(40_000, 250).Reverse().Where(number => number != 40_001)];
        Assert.Equal([[40_001], lowestFirst[..100]], Night());
        Assert.Equal([lowestFirst[100..200], lowestFirst[200..]], Night());
        Assert.Empty(Night());
    }

    [Fact]
    public void History_goes_on_after_a_stop_with_the_batch_that_was_under_way()
    {
        UseSky(250);
        using var stop = new CancellationTokenSource();
        service.Next("gp_history", null, new Reply([], Stalls: true));
        service.OnQuery = _ => (service.Subjects.Count(subject => subject == "gp_history") == 2 ? stop : null)?.Cancel();
        Assert.Contains("Interrupted", desk.Run(["update", "--sources", Sources()], stop.Token).Error);
        service.Queries.Clear();
        Update().Expect(ExitCode.Done);
        Assert.Equal(["login", "gp_history", "gp_history", "gp_history", "logout"], service.Subjects);
        Assert.Equal(Enumerable.Range(40_000, 150), service.Queries[1..^1].SelectMany(query => query.Numbers).Order());
    }

    [Fact]
    public void A_month_of_nights_and_other_commands_at_random_times_stays_within_the_limits()
    {
        UseSky(30);
        DateTime first = desk.Clock.Now;
        Gen.Select(Gen.Int[0, 600], Gen.Int[0, 1400], Gen.Int[0, 3]).Array[30].Check(
            days =>
            {
                foreach ((int day, (int lateSeconds, int laterMinutes, int command)) in days.Index())
                {
                    desk.Clock.Now = first.AddDays(day).AddSeconds(lateSeconds);
                    Update().Expect(ExitCode.Done);
                    desk.Clock.Now += TimeSpan.FromMinutes(command == 0 ? 0 : laterMinutes);
                    string other =
                        desk.Files.Write("other.json", $"[{service.Entry().Replace("\"st\"", "\"other\"").Replace("/\"", "\"")}]");
                    desk.Run(command == 1 ? ["forget", "--satellite", "40003"] : ["update", "--retry", "--sources", other]);
                }
            },
            cases: 1);
        service.AssertWithinLimits();
        Assert.InRange(service.Subjects.Count(subject => subject == "satcat"), 29, 31);
    }

    [Fact]
    public void No_setting_takes_a_run_over_the_limit_of_a_minute()
    {
        UseSky(1);
        desk.Load("own.csv", "id,mass_kg,area_m2\n" + string.Concat(Enumerable.Range(1, 700).Select(id => Invariant($"{id},4,0.05\n"))));
        service.Next("gp_history", [.. Enumerable.Repeat(Reply.Of(200, "[]"), 40)]);
        Assert.All(Enumerable.Range(0, 3), _ => Update(""", "history_requests": 100""").Expect(ExitCode.Done));
        Assert.InRange(service.Queries.Count, 20, 29);
    }

    [Fact]
    public void Nights_add_only_the_new_sets_and_the_last_download_outlives_a_forgotten_one()
    {
        UseSky(40);
        long Others() => desk.Count("satellite_listings") + desk.Count("labels");
        Update(NoHistory).Expect(ExitCode.Done);
        long others = Others();
        for (int night = 0; night < 8; night++)
        {
            desk.Clock.Now += TimeSpan.FromDays(1);
            Update(NoHistory).Expect(ExitCode.Done);
        }

        // The ten seldom tracked objects have had three sets, and the last night repeats theirs.
        Assert.Equal((others, 30 * 9 + 10 * 3, 10), (Others(), desk.Count("element_sets"), desk.Count("element_set_repeats")));
        var earlier = desk.Query("select sha256 from source_files where id not in (select file_id from current_files)");
        desk.Run(["forget", .. earlier.Select(file => file.Text("sha256")!)]).Expect(ExitCode.Done);
        Assert.Equal(40, desk.Count("element_sets"));
        Assert.Equal(40, desk.Count("standing_satellites where object_type = 'debris' and launch_date is not null"));
        desk.AssertSound();
    }

    [Fact]
    public void Messages_are_asked_for_whole_once_and_none_is_missed_after_a_gap()
    {
        void Report(int number, string type, double daysToFall) => service.Messages["decay"].Add(new()
        {
            ["NORAD_CAT_ID"] = Invariant($"{number}"),
            ["MSG_EPOCH"] = Invariant($"{desk.Clock.Now:yyyy-MM-dd H:mm:ss}"),
            ["DECAY_EPOCH"] = Invariant($"{desk.Clock.Now.AddDays(daysToFall):yyyy-MM-dd} 0:00:00"),
            ["MSG_TYPE"] = type,
        });

        Report(40_000, "Prediction", 3);
        Update(NoHistory).Expect(ExitCode.Done);
        desk.Clock.Now += TimeSpan.FromDays(2);
        Report(40_001, "Historical", -1);
        desk.Clock.Now += TimeSpan.FromDays(40);
        Update(NoHistory).Expect(ExitCode.Done);
        var fallen = Assert.Single(desk.Query("select id, decay_date from satellites where decay_date is not null"));
        Assert.Equal(("40001", "2026-12-21"), (fallen.Text("id"), fallen.Text("decay_date")));
        service.AssertWithinLimits();
    }

    [Fact]
    public void A_clock_that_was_ahead_neither_unlocks_the_limits_nor_stops_the_downloads_nor_loses_the_history()
    {
        service.ClockError = TimeSpan.FromDays(400);
        desk.Clock.Now += service.ClockError;
        Update().Expect(ExitCode.Done);
        Assert.Equal(8 * 3, desk.Count("element_sets where epoch_utc < '2026-12-01'"));

        (desk.Clock.Now, service.ClockError) = (desk.Clock.Now - service.ClockError + TimeSpan.FromMinutes(10), TimeSpan.Zero);
        Assert.Contains("a clock was ahead", Update().Expect(ExitCode.Done).Error);
        Assert.Single(service.Subjects, "login");
        desk.Clock.Now += TimeSpan.FromMinutes(51);
        Update().Expect(ExitCode.Done);
        Assert.Equal(2, service.Subjects.Count(subject => subject == "gp"));
        service.AssertWithinLimits();
    }

    [Fact]
    public void The_list_of_active_satellites_is_needed_only_when_Space_Track_fails()
    {
        string url = service.Server.Serve("/active", Reply.Of(200, Statements.Sets(Statements.Set(7, Statements.At400Km))));
        string list = desk.Files.Write(
            "both.json", $$"""[{{service.Entry()}}, {"name": "active", "url": "{{url}}", "only_without_space_track": true}]""");
        Assert.Equal("skipped", desk.Json("update", "--sources", list)[1].Text("status"));
        desk.Clock.Now += TimeSpan.FromDays(1);
        service.Next("gp", Reply.Of(500));
        Assert.Equal("loaded", desk.Run("update", "--sources", list, "--format", "json").Rows[1].Text("status"));
    }

    [Theory]
    [InlineData(17, 0)]
    [InlineData(0, 3)]
    [InlineData(28, 5)]
    [InlineData(33, 0)]
    [InlineData(59, 4)]
    public void The_whole_sky_is_not_asked_for_within_three_minutes_of_an_hour_or_half_hour(int minute, int wait) =>
        Assert.Equal(TimeSpan.FromMinutes(wait), SpaceTrackBudget.UntilQuiet(new(2026, 12, 20, 3, minute, 0)));

    private void UseSky(int objects)
    {
        service.Dispose();
        service = new(desk, objects);
    }

    private string Sources(string more = "") => desk.Files.Write("sources.json", $"[{service.Entry(more)}]");

    private Outcome Update(string more = "") => desk.Run("update", "--sources", Sources(more));
}
