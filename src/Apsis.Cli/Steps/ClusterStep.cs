using System.CommandLine;
using Apsis.Analysis.Lifetime;
using Apsis.Batch.Inputs;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Cli.Options;
using Apsis.Cli.Scheduling;

namespace Apsis.Cli.Steps;

/// <summary>Prepares a lifetime run for a cluster, and submits it.</summary>
internal static class ClusterStep
{
    /// <summary>The options that reach each shard as they were typed.</summary>
    public static IEnumerable<Option> HandedOn =>
        [BatchOptionSet.Threads, .. ModelOptionSet.Symbols.Concat(LifetimeOptionSet.Symbols).OfType<Option>()];

    public static ExitCode Begin(Invocation invocation, string? folderPath, Submission submission, bool submit)
    {
        ModelOptions model = ModelOptionSet.Read(invocation);
        LifetimeOptions options = LifetimeOptionSet.Read(invocation);
        var folder = new ClusterFolder(folderPath
            ?? Path.ChangeExtension(
                invocation.CatalogPath, FormattableString.Invariant($"run-{invocation.Terminal.Now:yyyyMMdd-HHmmss}")));
        string[] command =
        [
            "lifetime", ModelOptionSet.AsOf.Name, model.AsOf.ToString(),
            .. TypedOptions.Of(invocation, HandedOn.Except([ModelOptionSet.AsOf])),
        ];
        return BatchStep.WithSatellites(invocation, (catalog, selection) =>
        {
            // What would stop every shard, such as an unknown gravity model, is found before anything is queued.
            var job = new LifetimeJob(catalog, model, options, BatchStep.List(catalog, selection, model.AsOf));
            job.Inputs.Notes.ToList().ForEach(invocation.Terminal.Tell);
            folder.Prepare(catalog, selection, command, submission);
            invocation.Terminal.Tell($"The run is as of {model.AsOf}. Its snapshot, scripts, shards and logs are in {folder.Path}.");
            return submit ? Submit(invocation, folder) : ExitCode.Done;
        });
    }

    /// <summary>Submits what a folder still lacks. An option given now replaces the earlier one of its name.</summary>
    public static ExitCode Resubmit(Invocation invocation, string folderPath, string[] sbatch, string[] mergeSbatch)
    {
        var folder = new ClusterFolder(folderPath);
        Submission earlier = folder.Submission;
        folder.Submission = earlier with
        {
            Sbatch = Override(earlier.Sbatch, sbatch),
            MergeSbatch = Override(earlier.MergeSbatch, mergeSbatch),
        };
        return Submit(invocation, folder);
    }

    private static string[] Override(IReadOnlyList<string> earlier, string[] later) =>
        [.. earlier.Where(option => !later.Any(other => other.Split('=')[0] == option.Split('=')[0])), .. later];

    private static ExitCode Submit(Invocation invocation, ClusterFolder folder)
    {
        (List<SlurmJob> jobs, ExitCode code) = ([], ExitCode.Done);
        try
        {
            foreach (SlurmJob job in new Slurm().Submit(folder))
            {
                jobs.Add(job);
            }
        }
        catch (ApsisException refusal)
        {
            invocation.Terminal.Tell(refusal.Message);
            invocation.Terminal.Tell($"When that is mended: apsis cluster resubmit {Quoting.ForShell(folder.Path)}");
            code = jobs.Count > 0 ? ExitCode.DoneInPart : ExitCode.Failed;
        }

        if (jobs.Count > 0)
        {
            invocation.Print(new(
                ["job_id", "job", "shards", "folder"],
                jobs.Select(job => (IReadOnlyList<object?>)[job.Id, job.Shards is null ? "merge" : "shards", job.Shards, folder.Path])));
        }

        return code;
    }
}
