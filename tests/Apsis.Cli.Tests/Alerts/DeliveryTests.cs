using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Apsis.Cli.Tests.Operations;

namespace Apsis.Cli.Tests.Alerts;

public sealed class DeliveryTests : IDisposable
{
    private const string Secret = "T0SECRET0TOKEN", Slack = "/services/" + Secret;
    private const string Teams = $"/workflows/{Secret}/triggers/manual/paths/invoke";

    private readonly Desk desk = new();
    private readonly Publisher chat = new();

    public DeliveryTests() => desk.Run("ingest", desk.Files.Write("fleet.csv", Nights.FallingFleet)).Expect(ExitCode.Done);

    public void Dispose()
    {
        desk.Dispose();
        chat.Dispose();
    }

    [Fact]
    public void A_failed_delivery_is_sent_the_next_time_and_then_never_again()
    {
        desk.Variables["APSIS_WEBHOOK"] = chat.Serve(Slack, Reply.Of(500, $"no such hook {Secret}"), Reply.Of(200, "ok"));
        Outcome failed = Night("2027-01-01").Expect(ExitCode.DoneInPart);
        Assert.Contains("status 500", failed.Error);
        Night("2027-01-02").Expect(ExitCode.Done);
        Night("2027-01-03").Expect(ExitCode.Done);
        desk.Run("alerts", "--send").Expect(ExitCode.Done);

        Assert.Equal(2, chat.Requests.Count);
        Assert.Contains("Re-entry soon", Body(1).Text("text"));
        Assert.DoesNotContain(Secret, failed.Error + failed.Output);
        Assert.All(
            Directory.GetFiles(desk.Files.PathOf(""), "*", SearchOption.AllDirectories),
            file => Assert.DoesNotContain(Secret, Encoding.Latin1.GetString(File.ReadAllBytes(file))));
    }

    [Fact]
    public void A_clearing_is_sent_once_too()
    {
        desk.Variables["APSIS_WEBHOOK"] = chat.Serve(Slack, Reply.Of(200, "ok"));
        Night("2027-01-01");
        desk.Run("ingest", desk.Files.Write("fleet.csv", Nights.FallingFleet.Replace(",260,", ",450,")));
        Night("2027-01-02");
        Night("2027-01-12");
        Assert.Equal(2, chat.Requests.Count);
        Assert.Contains("Cleared: re-entry soon", Body(1).Text("text"));
    }

    [Fact]
    public void A_name_cannot_mention_or_link_in_Slack()
    {
        desk.Variables["APSIS_WEBHOOK"] = chat.Serve(Slack, Reply.Of(200, "ok"));
        Night("2027-01-01");
        string text = Body(0).Text("text")!;
        Assert.Contains("&lt;!channel&gt;", text);
        Assert.DoesNotMatch("[<>]|@here", text);
        Assert.False(Body(0).GetProperty("mrkdwn").GetBoolean());
    }

    [Fact]
    public void Teams_gets_a_card_whose_text_is_not_Markdown()
    {
        desk.Variables["APSIS_WEBHOOK"] = chat.Serve(Teams, Reply.Of(202));
        Night("2027-01-01").Expect(ExitCode.Done);
        JsonElement run = Body(0).GetProperty("attachments")[0].GetProperty("content").GetProperty("body")[1].GetProperty("inlines")[0];
        Assert.Equal("TextRun", run.Text("type"));
        Assert.Contains(Nights.Hostile, run.Text("text"));
    }

    [Fact]
    public void A_redirect_is_not_followed_and_no_error_shows_the_address()
    {
        using var elsewhere = new Publisher();
        string closed;
        using (var gone = new Publisher())
        {
            closed = gone.UrlOf(Slack);
        }

        foreach (string address in new[] { chat.Serve(Slack, Reply.Of(307, "", "Location: " + elsewhere.UrlOf("/"))), closed, Secret })
        {
            desk.Variables["APSIS_WEBHOOK"] = address;
            Assert.DoesNotMatch($"{Secret}|127.0.0.1", Night("2027-01-01").Expect(ExitCode.DoneInPart).Error);
        }

        Assert.Empty(elsewhere.Requests);
        Assert.DoesNotContain(Secret, desk.Run("schedule", "systemd").Output);
    }

    [Fact]
    public void The_feed_and_the_calendar_keep_a_name_as_text()
    {
        Night("2027-01-01");
        XNamespace atom = "http://www.w3.org/2005/Atom";
        XElement entry = Assert.Single(XElement.Load(desk.Files.PathOf("apsis-report/alerts.atom")).Elements(atom + "entry"));
        Assert.Equal($"Re-entry soon: {Nights.Hostile} (low)", entry.Element(atom + "title")!.Value);
        Assert.True(File.Exists(desk.Files.PathOf("apsis-report/" + entry.Element(atom + "link")!.Attribute("href")!.Value)));

        string calendar = File.ReadAllText(desk.Files.PathOf("apsis-report/alerts.ics"));
        Assert.All(calendar.Split("\r\n"), line => Assert.True(Encoding.UTF8.GetByteCount(line) <= 75 && !line.Contains('\n'), line));
        string[] lines = calendar.Replace("\r\n ", "").Split("\r\n");
        string day = desk.Query("select strftime('%Y%m%d', reentry_utc) as day from lifetime_current").Single().Text("day")!;
        Assert.Contains("DTSTART;VALUE=DATE:" + day, lines);
        Assert.Contains(@"SUMMARY:Re-entry of <!channel> <script>alert(1)</script> & [x](http://x.test) @here\; a\,b\\ é", lines);
    }

    private Outcome Night(string day) => desk.Night(day, "--solar", "constant:150,15");

    private JsonElement Body(int request) => JsonSerializer.Deserialize<JsonElement>(chat.Requests[request].Split('\n')[^1]);
}
