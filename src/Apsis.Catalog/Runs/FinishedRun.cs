namespace Apsis.Catalog.Runs;

/// <summary>A run whose results were computed in memory, and are stored with it in one transaction.</summary>
internal sealed record FinishedRun(string Verb, IReadOnlyDictionary<string, object?> Options, DateTime Started, DateTime Ended)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IEnumerable<long> FileIds { get; init; } = [];

    /// <summary>Stores the run, has <paramref name="storeResults"/> add its rows, and returns its id.</summary>
    public long Store(CatalogDatabase catalog, Action<long> storeResults) => catalog.Write(() =>
    {
        long id = RunStore.Begin(catalog, Verb, Options, Notes, Started);
        RunStore.AddFiles(catalog, id, FileIds);
        storeResults(id);
        RunStore.End(catalog, id, RunStatus.Finished, Ended);
        return id;
    });
}
