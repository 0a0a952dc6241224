using Apsis.Cli.Tests.Operations;
using Dapper;
using Microsoft.Data.Sqlite;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>A migration, <c>forget</c> and <c>backup</c> happen whole or not at all, whenever the process dies.</summary>
public sealed class KillTests : IDisposable
{
    private const int ManySets = 60_000;

    private readonly Desk desk = new();

    private string Copy => desk.Files.PathOf("copy.db");

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_migration_that_is_killed_loses_nothing()
    {
        long sets = RestoreReleasedCatalog();
        KillWhen(IsWriting, "status");
        Assert.Equal(sets, desk.Count("element_sets"));
        Assert.Equal(sets, desk.Query("select sets from element_set_count").Single().Number("sets"));
        desk.AssertSound();
    }

    [Fact]
    public void A_forget_that_is_killed_takes_all_of_a_file_or_none()
    {
        long sets = RestoreReleasedCatalog(), own = desk.Count("element_sets where file_id = 1");
        KillWhen(IsWriting, "forget", desk.Query("select sha256 from source_files where id = 1").Single().Text("sha256")!);
        Assert.Equal(sets - own * desk.Count("source_files where forgotten_utc is not null"), desk.Count("element_sets"));
        desk.AssertSound();
    }

    [Fact]
    public void A_backup_that_is_killed_leaves_the_earlier_one_whole_and_the_next_tidies_up()
    {
        long sets = RestoreReleasedCatalog();
        desk.Run("backup", Copy).Expect(ExitCode.Done);
        KillWhen(() => File.Exists(Copy + ".partial"), "backup", Copy);
        using (var copy = new SqliteConnection($"Data Source={Copy};Pooling=False"))
        {
            Assert.Equal(
                (12, sets), copy.QuerySingle<(long, long)>("SELECT user_version, count(*) FROM pragma_user_version, element_sets"));
        }

        desk.Run("backup", Copy).Expect(ExitCode.Done);
        Assert.Equal([Copy], Directory.GetFiles(desk.Files.Folder, "copy*"));
    }

    [Fact]
    public void A_backup_taken_during_a_night_opens_whole_and_can_finish_the_night()
    {
        const int Satellites = 120;
        string[] night = ["nightly", "--offline", "--threads", "1", "--as-of", "2026-12-20", .. Samples.Quick];
        desk.Load("fleet.csv", Samples.Fleet(Satellites));
        using var restored = new Desk();
        using (var child = new ChildProcess(desk, night))
        {
            child.WaitUntil(() => desk.Count("lifetime_forecasts") > 0);
            desk.Run("backup", restored.Catalog).Expect(ExitCode.Done);
        }

        restored.AssertSound();
        restored.Run(night).Expect(ExitCode.Done);
        Assert.Equal(Satellites, restored.Count("lifetime_results where run_id = 1"));
    }

    [Fact]
    public void A_backup_replaces_neither_the_catalog_nor_another_file()
    {
        desk.Load("fleet.csv", Samples.Fleet(1));
        desk.Run("backup", desk.Catalog).Expect(ExitCode.Failed);
        desk.Run("backup", desk.Files.PathOf("fleet.csv")).Expect(ExitCode.Failed);
        Assert.Equal(Samples.Fleet(1), File.ReadAllText(desk.Files.PathOf("fleet.csv")));
    }

    /// <summary>Release 1.0's sample, with enough sets added to its first file for the work to take a while.</summary>
    private long RestoreReleasedCatalog()
    {
        using var catalog = new SqliteConnection($"Data Source={desk.Catalog};Pooling=False");
        catalog.Open();
        catalog.Execute(File.ReadAllText(Repository.PathOf("tests/Apsis.Catalog.Tests/Released/1.0.sql")));
        catalog.Execute(
            """
            WITH RECURSIVE numbers (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM numbers LIMIT @ManySets)
            INSERT INTO element_sets (
                satellite_id, epoch_utc, digest, mean_motion_rev_day, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg, bstar, file_id)
            SELECT (SELECT min(id) FROM satellites), strftime('%FT%T.000000Z', '2000-01-01', k || ' hours'), k, 15, 0, 51, 0, 0, 0, 0, 1
            FROM numbers;
            PRAGMA journal_mode = WAL;
            """,
            new { ManySets });
        return catalog.ExecuteScalar<long>("SELECT count(*) FROM element_sets");
    }

    private void KillWhen(Func<bool> moment, params string[] command)
    {
        using var child = new ChildProcess(desk, command);
        child.WaitUntil(moment);
    }

    private bool IsWriting()
    {
        using var other = new SqliteConnection($"Data Source={desk.Catalog};Pooling=False");
        other.Open();
        return SQLitePCL.raw.sqlite3_exec(other.Handle, "BEGIN IMMEDIATE; ROLLBACK") == SQLitePCL.raw.SQLITE_BUSY;
    }
}
