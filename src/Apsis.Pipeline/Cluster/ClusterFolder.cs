using System.Text.Json;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Scheduling;

namespace Apsis.Pipeline.Cluster;

/// <summary>What is needed to submit a run's shards again.</summary>
/// <param name="Shards">The number of shards.</param>
/// <param name="Sbatch">Options for <c>sbatch</c>, for the shards and for the merge.</param>
/// <param name="MergeSbatch">Further options for the merge alone.</param>
/// <param name="ArrayJobs">The ids of the job arrays so far.</param>
internal sealed record Submission(
    int Shards, IReadOnlyList<string> Sbatch, IReadOnlyList<string> MergeSbatch, IReadOnlyList<string> ArrayJobs);

/// <summary>The folder of one run on a cluster: the snapshot, the two job scripts, and later the shards' files and logs.</summary>
internal sealed class ClusterFolder(string path)
{
    public string Path { get; } = System.IO.Path.GetFullPath(path);

    public string ShardScript => PathOf("shard.sh");

    public string MergeScript => PathOf("merge.sh");

    public Submission Submission
    {
        get
        {
            try
            {
                return JsonSerializer.Deserialize<Submission>(File.ReadAllText(PathOf("submission.json"))) is { Shards: > 0 } saved
                    ? saved
                    : throw new JsonException();
            }
            catch (Exception failure) when (failure is JsonException or FileNotFoundException or DirectoryNotFoundException)
            {
                throw new ApsisException(
                    $"{Path}: this is not a folder that 'apsis cluster lifetime' made; it has no sound submission.json.");
            }
        }

        set => File.WriteAllText(PathOf("submission.json"), JsonSerializer.Serialize(value));
    }

    private string SnapshotPath => PathOf("snapshot.db");

    /// <summary>Takes the snapshot and writes the scripts. <paramref name="command"/> is the verb with its options.</summary>
    public void Prepare(
        CatalogDatabase catalog, SatelliteSelection selection, IReadOnlyList<string> program, IReadOnlyList<string> command,
        Submission submission)
    {
        if (Directory.Exists(Path) && Directory.EnumerateFileSystemEntries(Path).Any())
        {
            throw new ApsisException($"{Path}: the folder is not empty. Name a new one with --folder, or use 'apsis cluster resubmit'.");
        }

        if (Path.Contains('\\') && !OperatingSystem.IsWindows())
        {
            throw new ApsisException($"{Path}: Slurm cannot write logs to a path with a backslash. Name another folder with --folder.");
        }

        Directory.CreateDirectory(Path);
        Snapshot.Take(catalog, SnapshotPath, selection);
        string threads = command.Contains("--threads") ? "" : " --threads \"${SLURM_CPUS_ON_NODE:-1}\"";
        string shard = Quoting.ForShell([.. program, .. command, "--db", SnapshotPath, "--format", "csv"]);
        string merge = Quoting.ForShell([.. program, "merge", Path, "--db", System.IO.Path.GetFullPath(catalog.Path)]);
        File.WriteAllText(ShardScript, FormattableString.Invariant(
            $"#!/bin/sh\nexec {shard}{threads} --shard \"$SLURM_ARRAY_TASK_ID/{submission.Shards}\" >/dev/null\n"));
        File.WriteAllText(MergeScript, $"#!/bin/sh\nexec {merge}\n");
        Submission = submission;
    }

    /// <summary>The numbers of the shards that have not finished.</summary>
    public IEnumerable<int> Unfinished(int shards) =>
        Enumerable.Range(1, shards)
            .Where(number => ShardFile.Read(new Shard(number, shards).FileBeside(SnapshotPath)) is not { IsFinished: true });

    private string PathOf(string name) => System.IO.Path.Combine(Path, name);
}
