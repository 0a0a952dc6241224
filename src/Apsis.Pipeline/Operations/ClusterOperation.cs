using Apsis.Catalog;
using Apsis.Pipeline.Cluster;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Pipeline.Scheduling;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Prepares a lifetime run for a cluster, and submits it.</summary>
internal static class ClusterOperation
{
    public static Result Begin(Call call, ClusterRequest request)
    {
        RequireSbatchOptions([.. request.Sbatch, .. request.MergeSbatch]);
        Require.Within(request.Shards, "--shards", 1, Catalog.Runs.Shard.MaxShards);
        Require.That(request.Forecast is { Shard: null, TypedOrbit: null }, "A cluster run takes neither a shard nor a typed orbit.");
        ForecastRequest forecast = request.Forecast with { Restart = true };
        var folder =
            new ClusterFolder(request.Folder ?? Path.ChangeExtension(call.CatalogPath, Invariant($"run-{call.Now:yyyyMMdd-HHmmss}")));
        return BatchOperation.Run(call, forecast, completion => new Result(completion), session =>
        {
            // What would stop every shard, such as an unknown gravity model, is found before anything is queued.
            var satellites = session.Satellites();
            var job = new LifetimeJob(session.Snapshot, session.Model, forecast.Lifetime, satellites.Entries);
            call.TellOnce([.. job.Inputs.Notes, .. satellites.Notes]);

            CommandWords command = new CommandWords()
                .Add(forecast.Verb).Add(session.Model.Words()).Add(forecast.OwnWords()).Option("--threads", forecast.Threads);
            using CatalogDatabase catalog = call.OpenExisting();
            folder.Prepare(
                catalog, session.Selection, request.Program, command.All, new(request.Shards, request.Sbatch, request.MergeSbatch, []));
            call.Tell($"The run is as of {session.AsOf}. Its snapshot, scripts, shards and logs are in {folder.Path}.");
            return request.NoSubmit ? new(Completion.Done) : Submit(call, folder);
        });
    }

    public static Result Resubmit(Call call, ResubmitRequest request)
    {
        RequireSbatchOptions([.. request.Sbatch, .. request.MergeSbatch]);
        var folder = new ClusterFolder(request.Folder);
        Submission earlier = folder.Submission;
        folder.Submission = earlier with
        {
            Sbatch = Override(earlier.Sbatch, request.Sbatch),
            MergeSbatch = Override(earlier.MergeSbatch, request.MergeSbatch),
        };
        return Submit(call, folder);
    }

    private static void RequireSbatchOptions(string[] options)
    {
        string? stray = Array.Find(options, option => !option.StartsWith('-'));
        Require.That(stray is null, $"'{stray}' is no option of sbatch. Join a value to its option, as in --sbatch=--partition=short.");
    }

    private static string[] Override(IReadOnlyList<string> earlier, IReadOnlyList<string> later) =>
        [.. earlier.Where(option => !later.Any(other => other.Split('=')[0] == option.Split('=')[0])), .. later];

    private static Result Submit(Call call, ClusterFolder folder)
    {
        List<SlurmJob> jobs = [];
        Completion completion = Completion.Done;
        try
        {
            foreach (SlurmJob job in new Slurm().Submit(folder))
            {
                jobs.Add(job);
            }
        }
        catch (ApsisException refusal)
        {
            call.Tell(refusal.Message);
            call.Tell($"When that is mended: apsis cluster resubmit {Quoting.ForShell(folder.Path)}");
            completion = jobs.Count > 0 ? Completion.DoneInPart : Completion.Failed;
        }

        var rows = new Rows(
            ["job_id", "job", "shards", "folder"],
            jobs.Select(job => (IReadOnlyList<object?>)[job.Id, job.Shards is null ? "merge" : "shards", job.Shards, folder.Path]));
        return new(completion) { Source = jobs.Count == 0 ? null : use => use(rows) };
    }
}
