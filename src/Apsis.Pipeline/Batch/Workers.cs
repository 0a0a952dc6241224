using System.Collections.Concurrent;
using System.Data.Common;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;

namespace Apsis.Pipeline.Batch;

/// <summary>A satellite's result, and the files that its orbits and properties came from.</summary>
internal sealed record Finished<TResult>(SatelliteEntry Entry, TResult Result, IReadOnlyCollection<long> FileIds);

/// <summary>
/// Threads that each take one satellite at a time. A result may carry thousands of samples, so they wait when the writer falls behind.
/// </summary>
internal sealed class Workers<TResult> : IDisposable
{
    /// <summary>The most results that wait for the writer, and the most that it is given at once.</summary>
    internal const int Backlog = 512;

    private const int LongestUnstoredMs = 500;

    /// <summary>
    /// How long a satellite that is under way may take to finish once the run is stopped. A numerical one can take hours.
    /// </summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly ISatelliteJob<TResult> job;
    private readonly CatalogDatabase source;
    private readonly ConcurrentQueue<SatelliteEntry> waiting;
    private readonly BlockingCollection<Finished<TResult>> finished = new(Backlog);
    private readonly CancellationTokenSource abandoned = new();
    private readonly Task working;
    private readonly Task closed;
    private readonly CancellationTokenRegistration stopping;

    /// <summary>Starts the threads. After <paramref name="stop"/> none takes another satellite.</summary>
    public Workers(
        ISatelliteJob<TResult> job, CatalogDatabase snapshot, IReadOnlyList<SatelliteEntry> satellites, int threads, CancellationToken stop)
    {
        this.job = job;
        source = snapshot;

        // Satellites with one as-of date share their solar activity, so they go together.
        waiting = new(satellites.OrderBy(entry => entry.AsOf));
        working = Task.WhenAll(Enumerable.Range(0, Math.Min(threads, satellites.Count)).Select(_ =>
            Task.Factory.StartNew(() => Work(stop), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        stopping = stop.Register(() => abandoned.CancelAfter(Grace));
        closed = working.ContinueWith(
            _ => finished.CompleteAdding(), CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
    }

    /// <summary>The results, each within half a second of its finishing. It ends by throwing whatever stopped a thread.</summary>
    public IEnumerable<IReadOnlyList<Finished<TResult>>> Batches()
    {
        while (!finished.IsCompleted && !(abandoned.IsCancellationRequested && finished.Count == 0))
        {
            List<Finished<TResult>> batch = [];
            long due = Environment.TickCount64 + LongestUnstoredMs;
            while (batch.Count < Backlog && due - Environment.TickCount64 is > 0 and long left
                && finished.TryTake(out var next, (int)left))
            {
                batch.Add(next);
            }

            if (batch.Count > 0)
            {
                yield return batch;
            }
        }

        if (working.IsFaulted)
        {
            working.GetAwaiter().GetResult();
        }
    }

    /// <summary>Does not wait for an analysis that is under way: its thread drops the result and ends.</summary>
    public void Dispose()
    {
        stopping.Dispose();

        // Under the lock no thread is reading, and none reads afterwards, so the snapshot may be closed.
        lock (source)
        {
            abandoned.Cancel();
        }

        if (closed.IsCompleted)
        {
            abandoned.Dispose();
            finished.Dispose();
        }
    }

    private void Work(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && !abandoned.IsCancellationRequested && waiting.TryDequeue(out SatelliteEntry? entry))
        {
            try
            {
                finished.Add(Analyse(entry, stop), abandoned.Token);
            }
            catch (OperationCanceledException)
            {
                return;
            }
        }
    }

    private Finished<TResult> Analyse(SatelliteEntry entry, CancellationToken stop)
    {
        IReadOnlyCollection<long> fileIds = [];
        try
        {
            Satellite satellite;
            lock (source)
            {
                abandoned.Token.ThrowIfCancellationRequested();
                (satellite, fileIds) = SatelliteReader.Load(source, entry, job.History);
            }

            return new(entry, job.Analyse(entry, satellite), fileIds);
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or DbException)
            && !(failure is OperationCanceledException && (stop.IsCancellationRequested || abandoned.IsCancellationRequested)))
        {
            // One bad object never stops a run, even where the fault is ours.
            bool expected = failure is DynamicsException or ApsisException;
            string reason = expected ? failure.Message : $"Internal error ({failure.GetType().Name}): {failure.Message}";
            return new(entry, job.Failure(reason), fileIds);
        }
    }
}
