using Apsis.Catalog;
using Apsis.Catalog.Sources;
using Apsis.Ingest;
using Apsis.Ingest.Text;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Cli.Tests.Operations;

/// <summary>The catalog stays sound whatever happens to the process or the disk, and the next run completes the work.</summary>
public sealed class SurvivalTests : IDisposable
{
    private const int Files = 3, DaysEach = 2000;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void An_ingest_that_is_killed_again_and_again_stores_whole_files_only()
    {
        string[] command = ["ingest", .. FluxFiles()];
        long Logged() => new FileInfo(desk.Catalog + "-wal") is { Exists: true } log ? log.Length : 0;
        Func<bool>[] moments = [() => File.Exists(desk.Catalog), () => Logged() > 0, () => Logged() > 500_000];
        foreach (Func<bool> moment in moments)
        {
            using (var child = new ChildProcess(desk, command))
            {
                child.WaitUntil(moment);
            }

            desk.AssertSound();
            Assert.Equal(DaysEach * desk.Count("source_files"), desk.Count("space_weather_daily"));
        }

        desk.Run(command).Expect(ExitCode.Done);
        Assert.Equal(Files * DaysEach, desk.Count("space_weather_daily"));
    }

    [Fact]
    public void A_night_can_be_queried_while_it_runs_and_after_a_kill_is_finished_by_the_same_command()
    {
        const int Satellites = 120;
        desk.Run("ingest", desk.Files.Write("fleet.csv", Samples.Fleet(Satellites))).Expect(ExitCode.Done);
        string[] command = ["nightly", "--offline", "--threads", "1", .. Samples.Quick];
        using (var child = new ChildProcess(desk, command))
        {
            child.WaitUntil(() => desk.Count("lifetime_forecasts") > 0);
        }

        desk.AssertSound();
        string asOf = desk.Query("select as_of from lifetime_results limit 1").Single().Text("as_of")!;
        bool wasCutShort = desk.Count("runs where status = 'running' and id = 1") == 1;
        desk.Clock.Now = DateTime.UtcNow.AddHours(1);
        Outcome again = desk.Run(command).Expect(ExitCode.Done);
        Assert.Equal(wasCutShort, again.Error.Contains("Run 1 was resumed"));
        Assert.Equal(Satellites, desk.Count($"lifetime_results where run_id = 1 and as_of = '{asOf}'"));
        Assert.Empty(Directory.EnumerateFiles(desk.Files.Folder, "*.lock"));
    }

    [Fact]
    public void Two_jobs_that_start_at_once_on_no_catalog_both_finish()
    {
        string[] files = FluxFiles();
        using ChildProcess first = new(desk, ["ingest", .. files]), second = new(desk, ["ingest", .. Enumerable.Reverse(files)]);
        first.Wait().Expect(ExitCode.Done);
        second.Wait().Expect(ExitCode.Done);
        desk.AssertSound();
        Assert.Equal((Files, Files * DaysEach), (desk.Count("source_files"), desk.Count("space_weather_daily")));
    }

    [Fact]
    public void A_file_that_fills_the_disk_leaves_no_trace_and_loads_once_there_is_room()
    {
        string[] files = FluxFiles();
        desk.Run("ingest", files[0]).Expect(ExitCode.Done);
        using (var catalog = CatalogDatabase.OpenOrCreate(desk.Catalog))
        {
            catalog.Connection.Execute($"PRAGMA max_page_count = {catalog.Connection.ExecuteScalar<long>("PRAGMA page_count") + 20}");
            var file = InputFile.Open(files[1]);
            var identity = new FileIdentity("full", file.Sha256, file.SizeBytes, "flux");
            Assert.Contains("full", Assert.Throws<SqliteException>(
                () => SourceFiles.Store(catalog, identity, Formats.Read(file).Contents, desk.Clock.Now)).Message);
        }

        desk.AssertSound();
        Assert.Equal((1, DaysEach), (desk.Count("source_files"), desk.Count("space_weather_daily")));
        desk.Run("ingest", files[1]).Expect(ExitCode.Done);
        Assert.Equal(2 * DaysEach, desk.Count("space_weather_daily"));
    }

    [Fact]
    public void A_query_neither_waits_for_a_writer_nor_sees_half_of_its_work()
    {
        desk.Run("ingest", desk.Files.Write("fleet.csv", Samples.Fleet(2))).Expect(ExitCode.Done);
        using var writer = CatalogDatabase.OpenOrCreate(desk.Catalog);
        writer.Write(() =>
        {
            writer.Connection.Execute("DELETE FROM typed_orbits");
            Assert.Equal(2, desk.Count("orbit_history"));
        });
        Assert.Equal(0, desk.Count("orbit_history"));
    }

    private string[] FluxFiles() =>
    [
        .. Enumerable.Range(0, Files).Select(k =>
            desk.Files.Write($"flux{k}.txt", Samples.Flux(new DateOnly(1980, 1, 1).AddDays(k * DaysEach), DaysEach))),
    ];
}
