using System.Text.Json;

namespace Apsis.Cli.Tests.Operations;

public sealed class StatusVerbTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_series_shows_its_span_its_age_by_the_data_and_its_gaps_even_where_they_are_filled()
    {
        desk.Run(
            "ingest",
            desk.Files.Write("a.txt", Samples.Flux(new(2026, 10, 1), 10)),
            desk.Files.Write("b.txt", Samples.Flux(new(2026, 11, 1), 5)),
            desk.Files.Write("c.txt", Samples.Flux(new(2026, 11, 7), 24))).Expect(ExitCode.Done);
        JsonElement flux = desk.Json("status").Single(row => row.Text("item") == "f107");
        Assert.Equal(("2026-10-01", "2026-11-30"), (flux.Text("first_date"), flux.Text("last_date")));
        Assert.Equal((20, 39, 22), (flux.Number("age_days"), flux.Number("count"), flux.Number("missing_days")));
        Assert.Equal("2 gaps; longest 21 d from 2026-10-11, latest 1 d from 2026-11-06", flux.Text("detail"));
    }

    [Fact]
    public void Monitoring_fails_on_old_data_on_missing_data_and_on_an_old_run()
    {
        string[] Stale(string days) => desk.Run("status", "--max-age-days", days).Expect(ExitCode.Failed).ErrorLines;
        desk.Run("ingest", desk.Files.Write("flux.txt", Samples.Flux(new(2026, 12, 1), 17))).Expect(ExitCode.Done);
        desk.Run(["lifetime", desk.Files.Write("fleet.csv", Samples.Fleet(1)), .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Equal(["Stale: ap has nothing yet."], Stale("3"));
        Assert.Contains("Stale: f107 ends on 2026-12-17, 3 days ago.", Stale("2"));
        desk.Clock.Now += TimeSpan.FromDays(4);
        Assert.Contains("Stale: runs lifetime ends on 2026-12-20, 4 days ago.", Stale("3"));
    }

    [ReferenceFact]
    public void Fresh_data_passes()
    {
        desk.Run("ingest", ReferenceData.PathOf("space-weather/celestrak/SW-Last5Years.csv")).Expect(ExitCode.Done);
        desk.Clock.Now = new(2026, 5, 18, 12, 0, 0, DateTimeKind.Utc);
        desk.Run("status", "--max-age-days", "2").Expect(ExitCode.Done);
        desk.Run("status", "--max-age-days", "1").Expect(ExitCode.Failed);
    }

    [Fact]
    public void It_makes_no_catalog()
    {
        desk.Run("status").Expect(ExitCode.Failed);
        Assert.False(File.Exists(desk.Catalog));
    }
}
