using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;

namespace Apsis.Cli.Verbs;

internal sealed class FrozenVerb : Verb
{
    public override string Name => "frozen";

    public override string Summary => "Watch satellites about their frozen points and plan burns, or design a frozen orbit.";

    public override string Examples => """
        Examples:
          apsis frozen --a-km 7148.7635 --i-deg 98.48957
          apsis frozen --ltan 22:30 --repeat 143/10 --epoch 2027-03-01
          apsis frozen --a-km 6900:7500:200 --i-deg 0:180:1 --plot map.svg
          apsis frozen --satellite 27386 --argp-band 5 --plot envisat.svg
          apsis frozen --satellite 27386 --format opm > burns.opm
          apsis frozen docs/examples/cbers-1.csv --compare
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        .. BatchOptionSet.Symbols, .. DesignOptionSet.Symbols, WatchOptionSet.Theory, WatchOptionSet.Compare, .. WatchOptionSet.Symbols,
        .. ModelOptionSet.Symbols, PlotOption.Option,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        if (invocation.FirstTyped(DesignOptionSet.Symbols) is not { } design)
        {
            return invocation.Answer(catalog => catalog.Watch, BatchOptionSet.Fill(invocation, WatchOptionSet.Read(invocation)));
        }

        Symbol[] ofWatch = [BatchOptionSet.Satellite, BatchOptionSet.Shard, BatchOptionSet.ShardFile, .. WatchOptionSet.Symbols];
        return invocation.FirstTyped(ofWatch) is { } watch
            ? throw new RequestException($"{design} designs an orbit and {watch} is for watching satellites. Leave one out.")
            : invocation.Answer(catalog => catalog.Design, DesignOptionSet.Read(invocation));
    }
}
