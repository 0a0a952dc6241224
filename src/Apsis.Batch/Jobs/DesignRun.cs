using Apsis.Analysis.Frozen;
using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Runs;

namespace Apsis.Batch.Jobs;

/// <summary>Records a table of designs as a run, in one transaction.</summary>
internal static class DesignRun
{
    public static long Store(
        CatalogDatabase catalog, ChosenGravity gravity, DesignRequest request, IReadOnlyList<DesignRow> rows,
        IReadOnlyDictionary<string, object?> typed, DateTime now) => catalog.Write(() =>
    {
        var options = new Dictionary<string, object?>(typed)
        {
            ["theory"] = string.Join(',', request.Theories),
            ["epoch"] = request.Epoch.ToString(),
            ["gravity"] = gravity.Field.Name,
            ["degree"] = gravity.Field.Degree,
        };
        long runId = RunStore.Begin(catalog, "frozen design", options, gravity.Note is { } note ? [note] : [], now);
        RunStore.AddFiles(catalog, runId, gravity.FileId is { } file ? [file] : []);
        DesignStore.Store(catalog, runId, request.Epoch, rows);
        RunStore.End(catalog, runId, RunStatus.Finished, now);
        return runId;
    });
}
