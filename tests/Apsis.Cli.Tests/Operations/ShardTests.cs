using System.Text.Json;
using Apsis.Pipeline.Cluster;

namespace Apsis.Cli.Tests.Operations;

public sealed class ShardTests : IDisposable
{
    private static readonly string[] Options = ["--as-of", "2026-12-01", "--samples", "2", .. Samples.Quick];

    private readonly Desk desk = new();

    public ShardTests() => desk.Run("ingest", desk.Files.Write("fleet.csv", Samples.Fleet(3))).Expect(ExitCode.Done);

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void Merged_shards_equal_one_run_in_every_table_and_merging_again_changes_nothing(int shards)
    {
        desk.Run("ingest", desk.Files.Write("bad.csv", Samples.FailingSet)).Expect(ExitCode.Done);
        desk.Run(["lifetime", .. Options]).Expect(ExitCode.DoneInPart);
        byte[] before = File.ReadAllBytes(desk.Catalog);
        Parallel.For(1, shards + 1, number => Shard($"{number}/{shards}").Expect(ExitCode.Done));
        Assert.Equal(before, File.ReadAllBytes(desk.Catalog));

        foreach (string status in (string[])["merged", "unchanged"])
        {
            JsonElement run = desk.Run("merge", desk.Files.Folder, "--format", "json").Expect(ExitCode.DoneInPart).Rows.Single();
            Assert.Equal((2, status, 4, 1), (run.Number("run_id"), run.Text("status"), run.Number("satellites"), run.Number("failed")));
            Assert.Equal(desk.ResultsOf(1), desk.ResultsOf(2));
        }

        desk.AssertSound();
    }

    [Fact]
    public void Missing_and_unfinished_shards_are_named_and_nothing_is_merged_until_they_are_done()
    {
        Shard("1/5").Expect(ExitCode.Done);
        Shard("4/5").Expect(ExitCode.Done);
        desk.Run(["lifetime", "--shard", "2/5", .. Options], new CancellationToken(canceled: true)).Expect(ExitCode.DoneInPart);
        Assert.Contains("shards 2-3,5 of 5", desk.Run("merge", desk.Files.Folder).Expect(ExitCode.Failed).Error);
        Assert.Equal(0, desk.Count("runs"));

        Assert.All(["1/5", "2/5", "3/5", "5/5"], shard => Shard(shard).Expect(ExitCode.Done));
        desk.Run("merge", desk.Files.Folder).Expect(ExitCode.Done);
        Assert.Equal(3, desk.Count("lifetime_results"));
    }

    [Theory]
    [InlineData("2/2", "--seed", "2")]
    [InlineData("2/2", "--satellite", "s1")]
    [InlineData("2/3", "--seed", "1")]
    public void A_shard_of_another_run_is_refused(string shard, string option, string value)
    {
        Shard("1/2").Expect(ExitCode.Done);
        Shard(shard, option, value).Expect(ExitCode.Done);
        Assert.Contains("another run", desk.Run("merge", desk.Files.Folder).Expect(ExitCode.Failed).Error);
        Assert.Contains("another run", Shard(shard, "--reentry-km", "130").Expect(ExitCode.Failed).Error);
    }

    [Fact]
    public void Shards_go_only_into_the_catalog_that_they_came_from_and_a_catalog_is_no_shard()
    {
        Shard("1/1").Expect(ExitCode.Done);
        string other = desk.Files.PathOf("other.db");
        desk.Run("ingest", desk.Files.Write("other.csv", Samples.Fleet(8)), "--db", other).Expect(ExitCode.Done);
        Assert.Contains("another catalog", desk.Run("merge", desk.Files.Folder, "--db", other).Expect(ExitCode.Failed).Error);
        Assert.Contains("not the file of a shard", desk.Run("merge", other).Expect(ExitCode.Failed).Error);
        Assert.Contains("not the file of a shard", Shard("1/1", "--shard-file", other).Expect(ExitCode.Failed).Error);
    }

    [Theory]
    [InlineData("--shard 1/2", "--as-of")]
    [InlineData("--shard 0/2", "outside 1 to 2")]
    [InlineData("--shard 2", "2/8")]
    [InlineData("--shard 1/2 --as-of epoch fleet.csv", "no paths")]
    public void Wrong_usage_is_explained(string words, string hint) =>
        Assert.Contains(hint, Assert.Single(desk.Run(["lifetime", .. words.Split(' ')]).Expect(ExitCode.WrongUsage).ErrorLines));

    [Fact]
    public void A_snapshot_keeps_the_named_files_satellites_and_is_not_touched_by_its_shards()
    {
        string folder = desk.Files.PathOf("it's 100% #1?"), snapshot = Path.Combine(folder, "snapshot.db");
        string two = desk.Files.Write("two.csv", Samples.Fleet(2).Replace("0.03", "0.05"));
        desk.Run(["cluster", "lifetime", two, "--shards", "2", "--folder", folder, "--no-submit", .. Options]).Expect(ExitCode.Done);
        desk.Run(["lifetime", two, .. Options]).Expect(ExitCode.Done);
        byte[] before = File.ReadAllBytes(snapshot);
        Assert.All(["1/2", "2/2"], shard => Shard(shard, "--db", snapshot).Expect(ExitCode.Done));
        Assert.Equal(before, File.ReadAllBytes(snapshot));
        Assert.Empty(Directory.EnumerateFiles(folder, "*.db-*"));
        desk.Run("merge", folder).Expect(ExitCode.Done);
        Assert.Equal(desk.ResultsOf(1), desk.ResultsOf(2));
    }

    [Fact]
    public void Resubmitting_leaves_out_shards_that_are_finished_or_queued_and_the_merge_waits_for_the_rest()
    {
        var folder = new ClusterFolder(desk.Files.PathOf("run"));
        desk.Run(["cluster", "lifetime", "--shards", "5", "--folder", folder.Path, "--no-submit", "--sbatch=--time=9:00", .. Options])
            .Expect(ExitCode.Done);
        var submitted = new List<IReadOnlyList<string>>();
        var slurm = new Slurm((program, arguments) =>
        {
            submitted.AddRange(program == "sbatch" ? [arguments] : []);
            return program == "sbatch" ? $"{submitted.Count};cluster\n" : "1 5\n2 N/A\n77 1\n";
        });
        Assert.Equal([new("1", "1-5"), new SlurmJob("2", null)], slurm.Submit(folder).ToList());
        Shard("3/5", "--db", Path.Combine(folder.Path, "snapshot.db")).Expect(ExitCode.Done);
        Assert.Equal([new("3", "1-2,4"), new SlurmJob("4", null)], slurm.Submit(folder).ToList());
        Assert.Contains("--dependency=afterany:1:3", submitted[3]);
        Assert.All(submitted, arguments => Assert.Contains("--time=9:00", arguments));
    }

    private Outcome Shard(string shard, params string[] more) => desk.Run(["lifetime", "--shard", shard, .. Options, .. more]);
}
