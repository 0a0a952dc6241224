using System.CommandLine;
using Apsis.Batch;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using static System.FormattableString;

namespace Apsis.Cli.Verbs;

internal sealed class MergeVerb : Verb
{
    private static readonly Argument<string[]> Paths = new("PATH")
    {
        Description = "The files of all of a run's shards, or the folder that has them.",
        Arity = ArgumentArity.OneOrMore,
    };

    public override string Name => "merge";

    public override string Summary => "Put the shards of one run into the catalog. Doing it twice changes nothing.";

    public override string Examples => """
        Example:
          apsis lifetime --as-of 2026-08-19 --shard 1/2
          apsis lifetime --as-of 2026-08-19 --shard 2/2
          apsis merge apsis.shard-1-of-2.db apsis.shard-2-of-2.db
        """;

    public override IEnumerable<Symbol> Symbols => [Paths];

    public override ExitCode Run(Invocation invocation)
    {
        IReadOnlyList<ShardFile> shards = ShardSet.Complete(invocation.Get(Paths)!);
        using CatalogDatabase catalog = File.Exists(invocation.CatalogPath)
            ? CatalogDatabase.OpenOrCreate(invocation.CatalogPath)
            : throw new ApsisException(
                $"{invocation.CatalogPath}: there is no catalog here. Name the one that the shards are from with --db.");
        MergedRun run = ShardMerge.Merge(catalog, shards);
        if (run.Failed > 0)
        {
            invocation.Terminal.Tell(
                Invariant($"{run.Failed} of {run.Satellites} satellites failed. Their rows of run {run.RunId} say why."));
        }

        invocation.Print(new(
            ["run_id", "verb", "status", "shards", "satellites", "failed"],
            [[run.RunId, run.Verb, run.IsNew ? "merged" : "unchanged", shards.Count, run.Satellites, run.Failed]]));
        return run.Failed > 0 ? ExitCode.DoneInPart : ExitCode.Done;
    }
}
