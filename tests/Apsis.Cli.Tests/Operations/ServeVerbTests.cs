using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Apsis.Cli.Tests.Alerts;

namespace Apsis.Cli.Tests.Operations;

public sealed class ServeVerbTests : IAsyncLifetime, IDisposable
{
    private readonly Desk desk = new();
    private readonly CancellationTokenSource stop = new();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private Task<Outcome> server = null!;

    public async Task InitializeAsync()
    {
        desk.Run("ingest", desk.Files.Write("fleet.csv", Nights.FallingFleet + "../a b?,,2027-01-01,400,51.6,0.02\n"));
        desk.Night("2027-01-01", "--solar", "constant:150,15").Expect(ExitCode.Done);
        var address = new TaskCompletionSource<string>();
        desk.OnError = line => address.TrySetResult(line);
        server = Task.Factory.StartNew(() => desk.Run(["serve", "--port", "0"], stop.Token), TaskCreationOptions.LongRunning);
        client.BaseAddress = new(Regex.Match(await address.Task, @"http://127\.0\.0\.1:\d+/").Value);
    }

    public async Task DisposeAsync()
    {
        await stop.CancelAsync();
        (await server).Expect(ExitCode.Done);
    }

    public void Dispose()
    {
        client.Dispose();
        stop.Dispose();
        desk.Dispose();
    }

    [Fact]
    public async Task Every_link_of_the_front_page_leads_somewhere_and_names_stay_text()
    {
        string front = await client.GetStringAsync("/");
        string[] links =
            [.. Regex.Matches(front, "href=\"([^\"#:]+)\"").Select(link => WebUtility.HtmlDecode(link.Groups[1].Value)).Distinct()];
        Assert.Equal(2, links.Count(link => link.StartsWith("/satellites/", StringComparison.Ordinal)));
        foreach (string link in links.Append("/search?q=%3Cscript%3Ealert(1)").Append("/"))
        {
            string page = await client.GetStringAsync(link);
            Assert.True(link == "alerts.ics" || !page.Contains("<script>alert", StringComparison.Ordinal), link);
        }

        Assert.Contains("href=\"/satellites/low\"", await client.GetStringAsync("/search?q=CHANNEL+alert"));
        Assert.Contains("Perigee and apogee", await client.GetStringAsync("/satellites/low"));
    }

    [Fact]
    public async Task A_table_is_what_query_prints()
    {
        Assert.Equal(
            desk.Run("query", "select * from lifetime_current", "--format", "csv").Output,
            await client.GetStringAsync("/tables/lifetime_current.csv"));
        var rows = JsonSerializer.Deserialize<JsonElement[]>(await client.GetStringAsync("/tables/alerts.json?satellite=low"))!;
        Assert.Equal(Nights.Hostile, Assert.Single(rows).Text("name"));
    }

    [Theory]
    [InlineData("/satellites/25544")]
    [InlineData("/tables/downloads.csv")]
    [InlineData("/tables/space_weather_daily.csv?satellite=low")]
    [InlineData("/apsis.db")]
    public async Task What_is_not_there_is_not_found(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(path)).StatusCode);

    [Fact]
    public async Task A_foreign_host_and_a_write_are_refused()
    {
        using var foreign = new HttpRequestMessage(HttpMethod.Get, "/") { Headers = { Host = "127.0.0.1.example.test" } };
        Assert.Equal(HttpStatusCode.Forbidden, (await client.SendAsync(foreign)).StatusCode);
        Assert.Equal(HttpStatusCode.MethodNotAllowed, (await client.PostAsync("/", null)).StatusCode);
        Assert.Contains("--port", desk.Run("serve", "--port", $"{client.BaseAddress!.Port}").Expect(ExitCode.Failed).Error);
    }

    [Fact]
    public async Task Twenty_clients_get_no_error_during_a_night_and_then_see_it()
    {
        Task<Outcome> night = Task.Run(() => desk.Night("2027-01-02", desk.Files.Write("more.csv", Samples.Fleet(30))));
        string[] paths = ["/", "/satellites/low", "/tables/lifetime_current.json", "/search?q=s"];
        await Task.WhenAll(Enumerable.Range(0, 20).Select(async index =>
        {
            do
            {
                await client.GetStringAsync(paths[index % paths.Length]);
                await Task.Delay(300);
            }
            while (!night.IsCompleted);
        }));
        (await night).Expect(ExitCode.Done);
        Assert.Contains("as of 2027-01-02", await client.GetStringAsync("/"));
    }
}
