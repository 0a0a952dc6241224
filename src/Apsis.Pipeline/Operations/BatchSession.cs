using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>A run that is stored, whole or in part, and the file that holds it.</summary>
internal sealed record StoredRun(long Id, Completion Completion, string Path)
{
    public T Read<T>(Func<CatalogDatabase, long, T> read)
    {
        using var catalog = CatalogDatabase.OpenToRead(Path);
        return read(catalog, Id);
    }

    /// <summary>The source of a result's rows, which <paramref name="read"/> takes from the run's file each time.</summary>
    public Action<Action<Rows>> Rows(Action<CatalogDatabase, long, Action<Rows>> read) => use =>
    {
        using var catalog = CatalogDatabase.OpenToRead(Path);
        read(catalog, Id, use);
    };
}

/// <summary>The runs of one request. They read one snapshot of the catalog, whatever is written to it meanwhile.</summary>
internal sealed class BatchSession : IDisposable
{
    private const int MaxFailuresShown = 10;

    /// <summary>Under a day, so that each night gets a forecast of its own.</summary>
    public static readonly TimeSpan MaxResumedAge = TimeSpan.FromHours(20);

    private readonly Call call;
    private readonly BatchRequest request;
    private readonly CatalogDatabase writer;

    /// <summary>A night that is resumed gives the date that it began with as <paramref name="defaultAsOf"/>.</summary>
    public BatchSession(Call call, BatchRequest request, CatalogDatabase writer, SatelliteSelection selection, AsOf? defaultAsOf = null)
    {
        this.call = call;
        this.request = request;
        this.writer = writer;
        Selection = selection;
        AsOf = request.Model.StatedAsOf ?? AsOfUnfinishedRun() ?? defaultAsOf ?? new(call.WholeSecondNow);
        Snapshot = CatalogDatabase.OpenSnapshot(call.CatalogPath);
    }

    public CatalogDatabase Snapshot { get; }

    public SatelliteSelection Selection { get; }

    public AsOf AsOf { get; }

    /// <summary>The request's model, with its as-of date filled in.</summary>
    public ModelOptions Model => request.Model.With(AsOf);

    /// <summary>The selected satellites, of which there is at least one.</summary>
    public SelectedSatellites Satellites() => SelectedSatellites.Read(Snapshot, Selection, AsOf);

    public StoredRun Run<TResult>(ISatelliteJob<TResult> job, SelectedSatellites satellites)
    {
        Shard? shard = request.Shard is var (number, count) ? new(number, count) : null;
        var plan = new RunPlan(job.Verb, job.Options, satellites.Entries, RunPlan.InputsDigest(Snapshot))
        {
            Notes = [.. job.Inputs.Notes, .. satellites.Notes],
            Command = request.Command,
            Shard = shard,
            Series = satellites.Entries.Any(entry => entry.IsOverridden) ? null : request.Series,
            IsWhole = Selection.Ids is null,
        };
        call.TellOnce(plan.Notes);
        int total = plan.OwnSatellites.Count;
        call.Advance(job.Verb, 0, total);
        var runner = new BatchRunner(writer, Snapshot, call.Clock, request.ThreadCount)
        {
            Restart = request.Restart,
            KeepDetail = request is NightlyRequest { KeepDetailDays: not null },
        };
        RunSummary summary = runner.Run(job, plan, done => call.Advance(job.Verb, done, total), call.Stop);
        Tell(job.Verb, shard is null ? Invariant($"Run {summary.RunId}") : $"Shard {shard}", summary);

        // A scheduler must be able to tell a shard that has to run again. Failed satellites are for the merge to report.
        bool whole = !summary.Interrupted && summary.StorageFailure is null && (shard is not null || summary.Failures.Count == 0);
        return new(summary.RunId, whole ? Completion.Done : Completion.DoneInPart, writer.Path);
    }

    public void Dispose() => Snapshot.Dispose();

    /// <summary>
    /// The default as-of date moves on, and with it a run's plan. So a repeated request takes the date of the run that it left
    /// unfinished, as long as that is recent and the data is the same. The user is told either way.
    /// </summary>
    private AsOf? AsOfUnfinishedRun()
    {
        if (request.Restart || UnfinishedRun.Of(writer, request.Command) is not { AsOf: not "epoch" } run)
        {
            return null;
        }

        var asOf = new AsOf(SqlText.ToTime(run.AsOf));
        string? obstacle = !run.HasSameInputs ? "the catalog has new files since, or Apsis is another version"
            : call.Now - asOf.Time > MaxResumedAge ? $"its as-of date is old ('--as-of {asOf}' would finish it)"
            : asOf.Time > call.Now ? "its as-of date lies in the future"
            : null;
        call.Tell(obstacle is null
            ? Invariant($"Run {run.Id} is unfinished, so its as-of date, {asOf}, is kept. --restart begins a new run.")
            : Invariant($"Run {run.Id} is unfinished, but {obstacle}. Beginning a new run."));
        return obstacle is null ? asOf : null;
    }

    private void Tell(string verb, string run, RunSummary summary)
    {
        foreach ((string id, string reason) in summary.Failures.Order().Take(MaxFailuresShown))
        {
            call.Tell($"Satellite {id}: {reason}");
        }

        if (summary.Resumed > 0)
        {
            call.Tell(Invariant($"{run} was resumed with {summary.Resumed} of {summary.Planned} satellites already stored."));
        }

        if (summary.StorageFailure is { } failure)
        {
            call.Tell($"{writer.Path}: {failure}");
        }

        call.Tell(summary.Interrupted || summary.StorageFailure is not null
            ? Invariant($"{run} was interrupted: {summary.Done} of {summary.Planned} satellites are stored. The same command resumes it.")
            : Invariant($"{run} ({verb}): {summary.Done} satellite{(summary.Done == 1 ? "" : "s")}, {summary.Failures.Count} failed."));
    }
}
