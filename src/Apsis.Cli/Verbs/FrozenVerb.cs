using System.CommandLine;
using Apsis.Batch.Inputs;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;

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
          apsis frozen docs/examples/cbers-1.csv --compare
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        .. BatchOptionSet.Symbols, .. DesignOptionSet.Symbols, WatchOptionSet.Theory, WatchOptionSet.Compare, .. WatchOptionSet.Symbols,
        .. ModelOptionSet.Symbols, PlotOption.Option,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        string? FirstTyped(IEnumerable<Symbol> symbols) =>
            symbols.OfType<Option>().FirstOrDefault(option => invocation.Parsed.GetResult(option) is { Implicit: false })?.Name;

        if (invocation.Get(ModelOptionSet.Degree) < 2)
        {
            throw new UsageException("A frozen orbit is a balance of J2 and the higher zonals: --degree must be 2 or more.");
        }

        if (FirstTyped(DesignOptionSet.Symbols) is { } design)
        {
            Symbol[] ofWatch = [BatchOptionSet.Satellite, BatchOptionSet.Shard, BatchOptionSet.ShardFile, .. WatchOptionSet.Symbols];
            return FirstTyped(ofWatch) is { } watch
                ? throw new UsageException($"{design} designs an orbit and {watch} is for watching satellites. Leave one out.")
                : DesignStep.Run(invocation);
        }

        ModelOptions model = ModelOptionSet.Read(invocation);
        return BatchStep.WithSatellites(invocation, (catalog, selection) => FrozenStep.Run(invocation, catalog, model, selection));
    }
}
