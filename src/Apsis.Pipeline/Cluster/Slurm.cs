using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Apsis.Catalog;
using Apsis.Ingest.Updates.SpaceTrack;

namespace Apsis.Pipeline.Cluster;

/// <summary>A job that was submitted. For the merge, there are no shards.</summary>
internal sealed record SlurmJob(string Id, string? Shards);

/// <summary>Submits a folder's jobs. <paramref name="run"/> runs a command and returns what it printed.</summary>
internal sealed class Slurm(Func<string, IReadOnlyList<string>, string> run)
{
    public Slurm()
        : this(RunProcess)
    {
    }

    /// <summary>
    /// Submits an array of the shards that are neither finished nor in the queue, and a merge that waits for all that are then in the
    /// queue. It runs however they end, because it is what names the missing ones.
    /// </summary>
    public IEnumerable<SlurmJob> Submit(ClusterFolder folder)
    {
        Submission submission = folder.Submission;
        IReadOnlyList<(string Job, int Shard)> queued = Queued(submission.ArrayJobs);
        List<string> awaited = [.. queued.Select(task => task.Job).Distinct()];
        if (ShardSet.Ranges(folder.Unfinished(submission.Shards).Except(queued.Select(task => task.Shard))) is { Length: > 0 } shards)
        {
            string array = Sbatch(folder, "shard", "shard-%a.log", [.. submission.Sbatch, $"--array={shards}", folder.ShardScript]);
            folder.Submission = submission with { ArrayJobs = [.. submission.ArrayJobs, array] };
            awaited.Add(array);
            yield return new(array, shards);
        }

        string[] dependency = awaited.Count > 0 ? [$"--dependency=afterany:{string.Join(':', awaited)}"] : [];
        string[] arguments = [.. submission.Sbatch, .. submission.MergeSbatch, .. dependency, folder.MergeScript];
        yield return new(Sbatch(folder, "merge", "merge.log", arguments), null);
    }

    private static string RunProcess(string program, IReadOnlyList<string> arguments)
    {
        try
        {
            var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

            // Slurm would copy these secrets to every node.
            start.Environment.Remove(Credentials.PasswordVariable);
            start.Environment.Remove(Operations.Webhook.Variable);
            using Process process = Process.Start(start)!;
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new ApsisException($"{program} failed: {error.Result.Trim().ReplaceLineEndings(" ")}");
        }
        catch (Win32Exception)
        {
            throw new ApsisException($"{program} was not found. Run this on a host that can submit to Slurm.");
        }
    }

    private string Sbatch(ClusterFolder folder, string job, string log, string[] arguments)
    {
        // Slurm expands a percent sign anywhere in the log's path, even in the folder that a relative one is joined to.
        string output = Path.Combine(folder.Path.Replace("%", "%%"), log);
        string[] ours = ["--parsable", $"--job-name=apsis-{job}", $"--chdir={folder.Path}", $"--output={output}", "--open-mode=append"];
        return run("sbatch", [.. ours, .. arguments]).Trim().Split(';')[0] is { Length: > 0 } id
            ? id
            : throw new ApsisException("sbatch submitted no job. Check the options given with --sbatch.");
    }

    /// <summary>The shards of earlier submissions that are waiting or running.</summary>
    private List<(string Job, int Shard)> Queued(IReadOnlyList<string> arrayJobs) => arrayJobs.Count == 0 ? [] :
    [
        .. run("squeue", ["--me", "--noheader", "--array", "--format=%F %K"]).Split('\n')
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length == 2 && arrayJobs.Contains(words[0]))
            .Select(words => (words[0], int.Parse(words[1], CultureInfo.InvariantCulture))),
    ];
}
