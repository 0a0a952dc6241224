using System.Data.Common;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;

namespace Apsis.Pipeline.Batch;

/// <summary>How a run went. The counts and the failures include what was stored before it was resumed.</summary>
internal sealed record RunSummary(long RunId, int Planned, int Done, IReadOnlyList<(string SatelliteId, string Reason)> Failures)
{
    public bool Interrupted => Done < Planned;

    /// <summary>The satellites that were already stored when the run was resumed.</summary>
    public int Resumed { get; init; }

    /// <summary>Why the catalog took no more results, such as a full disk.</summary>
    public string? StorageFailure { get; init; }
}

/// <summary>
/// Runs a job over satellites. The calling thread stores results as the workers finish them, so there is one writer. Whatever was
/// stored is kept when the run is interrupted or killed, and the same job then takes up the rest.
/// </summary>
internal sealed class BatchRunner(CatalogDatabase catalog, CatalogDatabase snapshot, TimeProvider clock, int threads)
{
    /// <summary>Whether to begin a new run even if an unfinished one has the same plan.</summary>
    public bool Restart { get; init; }

    /// <summary>Whether a night leaves the detail of the night before in place.</summary>
    public bool KeepDetail { get; init; }

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Runs the job. <paramref name="progress"/> is told the number of satellites stored so far.</summary>
    public RunSummary Run<TResult>(ISatelliteJob<TResult> job, RunPlan plan, Action<int>? progress, CancellationToken stop)
    {
        using var run = OpenRun.Begin(catalog, plan, resume: !Restart, Now);
        catalog.Write(() => RunStore.AddFiles(catalog, run.Id, job.Inputs.FileIds));

        IReadOnlyList<SatelliteEntry> planned = plan.OwnSatellites;
        List<(string, string)> failures =
            [.. run.Stored.Where(stored => stored.Value is not null).Select(stored => (stored.Key, stored.Value!))];
        var summary = new RunSummary(run.Id, planned.Count, run.Stored.Count, failures) { Resumed = run.Stored.Count };

        SatelliteEntry[] remaining = [.. planned.Where(entry => !run.Stored.ContainsKey(entry.Id))];
        using var workers = new Workers<TResult>(job, snapshot, remaining, threads, stop);
        try
        {
            foreach (IReadOnlyList<Finished<TResult>> batch in workers.Batches())
            {
                failures.AddRange(Store(job, plan, run, batch));
                summary = summary with { Done = summary.Done + batch.Count };
                progress?.Invoke(summary.Done);
            }

            run.End(summary.Interrupted ? RunStatus.Interrupted : RunStatus.Finished, Now);
            return summary;
        }
        catch (DbException failure) when (summary.Done > 0)
        {
            // Nothing more can be written, so the run is left as a killed one would be.
            return summary with { StorageFailure = failure.Message };
        }
        catch (OperationCanceledException) when (summary.Done > 0)
        {
            return summary with { StorageFailure = "another job holds the write lock, and this one was told to stop." };
        }
    }

    /// <summary>Stores a batch in one transaction, and returns its failures.</summary>
    private IEnumerable<(string, string)> Store<TResult>(
        ISatelliteJob<TResult> job, RunPlan plan, OpenRun run, IReadOnlyList<Finished<TResult>> batch)
    {
        (string Id, string? Failure)[] outcomes = [.. batch.Select(item => (item.Entry.Id, job.FailureOf(item.Result)))];
        catalog.Write(() =>
        {
            if (plan.Series == RunSeries.Nightly)
            {
                Thinning.Supersede(catalog, plan.Verb, run.Id, outcomes.Select(outcome => outcome.Id), KeepDetail, Now);
            }

            RunStore.AddNames(catalog, run.Id, batch.Select(item => item.Entry));
            job.Store(catalog, run.Id, [.. batch.Select(item => (item.Entry, item.Result))]);
            RunStore.AddFiles(catalog, run.Id, batch.SelectMany(item => item.FileIds).Distinct());
            run.AddProgress(outcomes);
        });
        return outcomes.Where(outcome => outcome.Failure is not null).Select(outcome => (outcome.Id, outcome.Failure!));
    }
}
