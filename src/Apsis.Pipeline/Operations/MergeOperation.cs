using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Pipeline.Cluster;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

internal static class MergeOperation
{
    public static Result Run(Call call, IReadOnlyList<string> paths)
    {
        IReadOnlyList<ShardFile> shards = ShardSet.Complete(paths);
        if (!File.Exists(call.CatalogPath))
        {
            throw new ApsisException($"{call.CatalogPath}: there is no catalog here. Name the one that the shards are from with --db.");
        }

        using CatalogDatabase catalog = call.OpenExisting();
        MergedRun run = ShardMerge.Merge(catalog, shards);
        if (run.Failed > 0)
        {
            call.Tell(
                FormattableString.Invariant($"{run.Failed} of {run.Satellites} satellites failed. Their rows of run {run.RunId} say why."));
        }

        var rows = new Rows(
            ["run_id", "verb", "status", "shards", "satellites", "failed"],
            [[run.RunId, run.Verb, run.IsNew ? "merged" : "unchanged", shards.Count, run.Satellites, run.Failed]]);
        return new(run.Failed > 0 ? Completion.DoneInPart : Completion.Done) { RunId = run.RunId, Source = use => use(rows) };
    }
}
