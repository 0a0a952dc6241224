using System.CommandLine;
using Apsis.Batch;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;

namespace Apsis.Cli.Verbs;

internal sealed class LifetimeVerb : Verb
{
    public override string Name => "lifetime";

    public override string Summary => "Forecast re-entry. With paths, ingest them first and run only their satellites.";

    public override string Examples => """
        Examples:
          apsis lifetime fleet.csv
          apsis lifetime --satellite 25544 --as-of 2024-08-01 --horizon-years 25
        """;

    public override IEnumerable<Symbol> Symbols => [.. BatchOptionSet.Symbols, .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols];

    public override ExitCode Run(Invocation invocation)
    {
        ModelOptions model = ModelOptionSet.Read(invocation);
        return BatchStep.WithSatellites(invocation, (catalog, selection) => LifetimeStep.Run(invocation, catalog, model, selection));
    }
}
