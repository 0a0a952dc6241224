using System.CommandLine;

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

    public override ExitCode Run(Invocation invocation) =>
        invocation.Answer<IReadOnlyList<string>>(catalog => catalog.Merge, invocation.Get(Paths) ?? []);
}
