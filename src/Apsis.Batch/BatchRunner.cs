using System.Collections.Concurrent;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;

namespace Apsis.Batch;

/// <summary>How a run went.</summary>
internal sealed record RunSummary(long RunId, int Planned, int Done, IReadOnlyList<(string SatelliteId, string Reason)> Failures)
{
    public bool Interrupted => Done < Planned;
}

/// <summary>
/// Runs a job over satellites. Worker threads take one satellite at a time; the calling thread stores results as they finish, so
/// there is one writer, and whatever was finished is kept when the run is interrupted.
/// </summary>
internal sealed class BatchRunner(CatalogDatabase catalog, TimeProvider clock, int threads)
{
    private const int MostPerTransaction = 2000;
    private static readonly TimeSpan LongestUnstored = TimeSpan.FromMilliseconds(500);

    /// <summary>Runs the job as a new run. <paramref name="progress"/> is told the number of satellites stored so far.</summary>
    public RunSummary Run<TResult>(ISatelliteJob<TResult> job, IReadOnlyList<SatelliteEntry> satellites, Action<int>? progress, CancellationToken stop)
    {
        long runId = catalog.Write(() =>
        {
            long id = RunStore.Begin(catalog, job.Verb, job.Options, job.Inputs.Notes, clock.GetUtcNow().UtcDateTime);
            RunStore.AddFiles(catalog, id, job.Inputs.FileIds);
            return id;
        });

        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(stop);
        using var finished = new BlockingCollection<Finished<TResult>>();
        using CatalogDatabase source = CatalogDatabase.OpenToRead(catalog.Path);

        // Satellites with one as-of date share their solar activity, so they go together.
        var waiting = new ConcurrentQueue<SatelliteEntry>(satellites.OrderBy(entry => entry.AsOf));
        Task workers = Task.WhenAll(Enumerable.Range(0, Math.Min(threads, satellites.Count)).Select(_ => Task.Factory.StartNew(
            () => Work(job, source, waiting, finished, abandon.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        Task closed = workers.ContinueWith(_ => finished.CompleteAdding(), TaskScheduler.Default);
        try
        {
            RunSummary summary = StoreAll(job, runId, satellites.Count, finished, progress);
            RunStore.End(catalog, runId, summary.Interrupted ? RunStatus.Interrupted : RunStatus.Finished, clock.GetUtcNow().UtcDateTime);
            workers.GetAwaiter().GetResult();
            return summary;
        }
        finally
        {
            abandon.Cancel();
            closed.Wait(CancellationToken.None);
        }
    }

    private static void Work<TResult>(
        ISatelliteJob<TResult> job, CatalogDatabase source, ConcurrentQueue<SatelliteEntry> waiting, BlockingCollection<Finished<TResult>> finished, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && waiting.TryDequeue(out SatelliteEntry? entry))
        {
            (Satellite Satellite, IReadOnlyCollection<long> FileIds) loaded;
            lock (source)
            {
                loaded = SatelliteReader.Load(source, entry, job.History);
            }

            TResult result;
            try
            {
                result = job.Analyse(entry, loaded.Satellite);
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // One bad object never stops a run, even where the fault is ours.
                result = job.Failure(failure is DynamicsException or ApsisException ? failure.Message : $"Internal error ({failure.GetType().Name}): {failure.Message}");
            }

            finished.Add(new(entry, result, loaded.FileIds), CancellationToken.None);
        }
    }

    private RunSummary StoreAll<TResult>(ISatelliteJob<TResult> job, long runId, int planned, BlockingCollection<Finished<TResult>> finished, Action<int>? progress)
    {
        var (failures, batch, done) = (new List<(string, string)>(), new List<Finished<TResult>>(), 0);
        while (!finished.IsCompleted)
        {
            long started = TimeProvider.System.GetTimestamp();
            while (batch.Count < MostPerTransaction && TimeProvider.System.GetElapsedTime(started) < LongestUnstored && finished.TryTake(out var next, LongestUnstored))
            {
                batch.Add(next);
            }

            if (batch.Count > 0)
            {
                catalog.Write(() =>
                {
                    job.Store(catalog, runId, [.. batch.Select(item => (item.Entry, item.Result))]);
                    RunStore.AddFiles(catalog, runId, batch.SelectMany(item => item.FileIds).Distinct());
                });
                failures.AddRange(from item in batch let reason = job.FailureOf(item.Result) where reason is not null select (item.Entry.Id, reason));
                done += batch.Count;
                progress?.Invoke(done);
                batch.Clear();
            }
        }

        return new(runId, planned, done, failures);
    }

    private sealed record Finished<TResult>(SatelliteEntry Entry, TResult Result, IReadOnlyCollection<long> FileIds);
}
