using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Ingest;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

/// <summary>What a question reads: one moment of the catalog, with the request's files or typed orbit in it, stored or not.</summary>
/// <param name="Catalog">To read from.</param>
/// <param name="Selection">The satellites, or null if the files that were to name them could not be read.</param>
/// <param name="Completion">How the loading went.</param>
internal sealed record QuestionInputs(CatalogDatabase Catalog, SatelliteSelection? Selection, Completion Completion) : IDisposable
{
    /// <summary>Leaves the catalog as it is: the request's inputs go into an excerpt of it, in memory.</summary>
    public static QuestionInputs Unstored(Call call, SatelliteRequest request, int gravityDegree)
    {
        TypedSatellite? typed = TypedOrbitInput.Read(call, request);
        if (typed is null && request.Paths.Count == 0)
        {
            return OfCatalog(call, new(request.NamedIds, []), Completion.Done);
        }

        CatalogDatabase excerpt = CatalogExcerpt.Take(call.CatalogPath, gravityDegree);
        try
        {
            if (typed is not null)
            {
                return new(excerpt, TypedOrbitInput.Store(excerpt, request, typed, call.Now), Completion.Done);
            }

            using var ingester = new Ingester(excerpt, call.Clock) { ListsElementSets = true };
            LoadedFiles loaded = IngestOperation.Load(call, ingester, request.Paths);
            SatelliteSelection? selection = Select(call, request, loaded);
            CatalogExcerpt.AddElementSets(excerpt, selection?.Ids ?? []);
            return new(excerpt, selection, selection is null ? Completion.Failed : loaded.Completion);
        }
        catch
        {
            excerpt.Dispose();
            throw;
        }
    }

    /// <summary>Loads the request's inputs into the catalog first.</summary>
    public static QuestionInputs Stored(Call call, SatelliteRequest request)
    {
        if (TypedOrbitInput.Read(call, request) is { } typed)
        {
            using var catalog = call.OpenOrCreate();
            return OfCatalog(call, TypedOrbitInput.Store(catalog, request, typed, call.Now), Completion.Done);
        }

        LoadedFiles loaded = IngestOperation.LoadNamed(call, request.Paths);
        return Select(call, request, loaded) is { } selection
            ? OfCatalog(call, selection, loaded.Completion)
            : new(CatalogDatabase.InMemory(), null, loaded.Completion);
    }

    public void Dispose() => Catalog.Dispose();

    private static QuestionInputs OfCatalog(Call call, SatelliteSelection selection, Completion completion)
    {
        call.RequireCatalog();
        return new(CatalogDatabase.OpenSnapshot(call.CatalogPath), selection, completion);
    }

    private static SatelliteSelection? Select(Call call, SatelliteRequest request, LoadedFiles loaded)
    {
        call.Stop.ThrowIfCancellationRequested();
        bool namesNone = request.Paths.Count > 0 && loaded.SatelliteIds.Length == 0 && request.NamedIds is null;
        if (namesNone && loaded.Completion == Completion.Done)
        {
            throw new ApsisException($"{request.Paths[0]}: there is no orbit in it. Give a file of orbits, or --satellite.");
        }

        return namesNone || loaded.Completion == Completion.Failed ? null : loaded.Select(request);
    }
}
