using Apsis.Catalog;
using Dapper;

namespace Apsis.Cli.Tests.Operations;

public sealed class ResumptionTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly string fleet;

    /// <summary>Leaves run 1 as a kill just before its first result would.</summary>
    public ResumptionTests()
    {
        fleet = desk.Files.Write("fleet.csv", Samples.Fleet(3));
        desk.Run(["lifetime", fleet, .. Samples.Quick]).Expect(ExitCode.Done);
        using var catalog = CatalogDatabase.OpenOrCreate(desk.Catalog);
        catalog.Connection.Execute("PRAGMA foreign_keys = OFF; UPDATE runs SET status = 'running', ended_utc = NULL");
        foreach (var table in Catalog.Runs.Schema.Of(catalog).Where(table => table.IsTable && table.Columns.Contains("run_id")))
        {
            catalog.Connection.Execute($"DELETE FROM {table.Name}");
        }

        desk.Clock.Now += TimeSpan.FromHours(2);
    }

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_same_command_takes_up_the_run_with_its_as_of_date_and_the_next_begins_a_new_one()
    {
        Assert.Contains("run 1 killed", desk.Run("status").Output);
        Assert.Equal((1, "2026-12-20T03:00:00Z"), Lifetime("--threads", "1"));
        Assert.Equal((2, "2026-12-20T05:00:00Z"), Lifetime());
    }

    [Theory]
    [InlineData("--restart")]
    [InlineData("--seed=2")]
    [InlineData("--satellite=s1")]
    public void Another_command_begins_a_new_run(string option)
    {
        Assert.Equal((2, "2026-12-20T05:00:00Z"), Lifetime(option));
        Assert.Equal("interrupted", desk.Query("select status from runs where id = 1").Single().Text("status"));
    }

    [Fact]
    public void New_data_begins_a_new_run()
    {
        desk.Run("ingest", desk.Files.Write("flux.txt", Samples.Flux(new(2026, 12, 1), 3))).Expect(ExitCode.Done);
        Assert.Equal((2, "2026-12-20T05:00:00Z"), Lifetime());
        Assert.Equal((3, "2026-12-20T03:00:00Z"), Lifetime("--as-of", "2026-12-20T03:00:00Z"));
    }

    [Fact]
    public void The_next_night_gets_its_own_run_and_the_old_one_can_still_be_finished_by_its_date()
    {
        desk.Clock.Now += TimeSpan.FromHours(22);
        Assert.Equal((2, "2026-12-21T03:00:00Z"), Lifetime());
        Assert.Equal((1, "2026-12-20T03:00:00Z"), Lifetime("--as-of", "2026-12-20T03:00:00Z"));
    }

    private (double Run, string? AsOf) Lifetime(params string[] more) =>
        desk.Json(["lifetime", fleet, .. Samples.Quick, .. more])
            .Select(row => (row.Number("run_id"), row.Text("as_of"))).Distinct().Single();
}
