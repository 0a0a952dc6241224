using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class LifetimeVerb : Verb
{
    public override string Name => "lifetime";

    public override string Summary =>
        "Forecast re-entry, with a 5-95% window. With paths, ingest them first and run only their satellites.";

    public override string Examples => """
        Examples:
          apsis lifetime fleet.csv
          apsis lifetime --satellite 25544 --as-of 2024-08-01 --horizon-years 25
          apsis lifetime --perigee-km 500 --apogee-km 520 --i-deg 97.4 --mass-kg 4 --area-m2 0.03 --plot descent.svg
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        .. BatchOptionSet.Symbols, .. ModelOptionSet.Symbols, ModelOptionSet.Like, .. LifetimeOptionSet.Symbols, PlotOption.Option,
        .. OrbitOptionSet.Symbols,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        var request = new ForecastRequest { Lifetime = LifetimeOptionSet.Read(invocation) };
        return invocation.Answer(catalog => catalog.Forecast, BatchOptionSet.Fill(invocation, request));
    }
}
