using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Ingest;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

/// <summary>What every stored question begins with: loading its files or its typed orbit, and opening a session on them.</summary>
internal static class BatchOperation
{
    /// <summary><paramref name="empty"/> makes the result where <paramref name="work"/> cannot be done.</summary>
    public static TResult Run<TResult>(Call call, BatchRequest request, Func<Completion, TResult> empty, Func<BatchSession, TResult> work)
        where TResult : Result
    {
        request.Validate();
        if (request.Shard is var (number, count))
        {
            return OnShard(call, request, new(number, count), work);
        }

        TypedSatellite? typed = TypedOrbitInput.Read(call, request);
        RequireGravity(call, request);
        if (typed is not null)
        {
            using var withTyped = call.OpenOrCreate();
            SatelliteSelection alone = TypedOrbitInput.Store(withTyped, request, typed, call.Now);
            return AfterStoring(call, empty, () => InSession(call, request, withTyped, alone, work));
        }

        LoadedFiles loaded = IngestOperation.LoadNamed(call, request.Paths);

        // If the file that was to name the satellites is the one that failed, the whole catalog is not what was asked for.
        bool selectionLost = loaded.SatelliteIds.Length == 0 && loaded.Files.Any(file => file.Status == FileStatus.Refused);
        if (loaded.Completion == Completion.Failed || selectionLost)
        {
            return empty(loaded.Completion);
        }

        if (call.Stop.IsCancellationRequested && loaded.Files.Count > 0)
        {
            return empty(Completion.DoneInPart);
        }

        call.Stop.ThrowIfCancellationRequested();
        using CatalogDatabase catalog = call.OpenExisting();
        TResult Work() => InSession(call, request, catalog, loaded.Select(request), work);
        TResult result = loaded.AnyIsNew ? AfterStoring(call, empty, Work) : Work();
        result.Completion = loaded.Completion == Completion.DoneInPart ? Completion.DoneInPart : result.Completion;
        return result;
    }

    public static Result<TItem> Run<TItem>(Call call, BatchRequest request, Func<BatchSession, Result<TItem>> work) =>
        Run(call, request, completion => new Result<TItem>(completion), work);

    private static TResult InSession<TResult>(
        Call call, BatchRequest request, CatalogDatabase catalog, SatelliteSelection selection, Func<BatchSession, TResult> work)
    {
        using var session = new BatchSession(call, request, catalog, selection);
        return work(session);
    }

    /// <summary>The catalog is only read, and the results go to the shard's own file.</summary>
    private static TResult OnShard<TResult>(Call call, BatchRequest request, Shard shard, Func<BatchSession, TResult> work)
    {
        string path = request.ShardFile ?? shard.FileBeside(call.CatalogPath);
        Require.That(Path.GetFullPath(path) != Path.GetFullPath(call.CatalogPath), "--shard-file must be another file than the catalog.");
        using var file = CatalogDatabase.OpenShard(path, call.CatalogPath);
        SatelliteSelection taken = Snapshot.SelectionOf(call.CatalogPath);
        return InSession(call, request, file, taken with { Ids = request.NamedIds ?? taken.Ids }, work);
    }

    /// <summary>Runs work that follows a change to the catalog. Its failure is then no longer "nothing was changed".</summary>
    private static TResult AfterStoring<TResult>(Call call, Func<Completion, TResult> empty, Func<TResult> work)
        where TResult : Result
    {
        try
        {
            TResult result = work();
            result.Completion = result.Completion == Completion.Failed ? Completion.DoneInPart : result.Completion;
            return result;
        }
        catch (ApsisException failure) when (failure is not RequestException)
        {
            call.Tell($"{failure.Message} The input itself is stored.");
            return empty(Completion.DoneInPart);
        }
    }

    /// <summary>Refuses a mistyped model or degree before anything is stored, unless one of the paths may bring that model.</summary>
    private static void RequireGravity(Call call, BatchRequest request)
    {
        if (request.Model.Gravity is not { Name: null, Degree: null } && !request.Paths.Any(Formats.MayHoldGravity))
        {
            using var catalog = CatalogDatabase.OpenSnapshotOrEmpty(call.CatalogPath);
            GravityReader.Read(catalog, request.Model.Gravity, usualDegree: 0, zonalsOnly: true);
        }
    }
}
