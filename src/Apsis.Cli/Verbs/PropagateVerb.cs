using System.CommandLine;
using Apsis.Cli.Options;

namespace Apsis.Cli.Verbs;

internal sealed class PropagateVerb : Verb
{
    public override string Name => "propagate";

    public override string Summary => "Compute an ephemeris in GCRF, from files of orbits, the catalog or a typed orbit.";

    public override string Examples => """
        Examples:
          apsis propagate fleet.csv --days 1 --format csv
          apsis propagate --satellite 25544 --days 3 --format oem > iss.oem
          apsis propagate --perigee-km 500 --apogee-km 500 --i-deg 97.4 --days 0.1 --budget
          apsis propagate fleet.csv --days 3650 --method averaged --output elements --plot decay.svg
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        BatchOptionSet.Paths, BatchOptionSet.Satellite, .. PropagateOptionSet.Symbols, PlotOption.Option, BatchOptionSet.Threads,
        .. ModelOptionSet.Symbols, .. OrbitOptionSet.Symbols,
    ];

    public override bool CatalogIsOptional => true;

    public override ExitCode Run(Invocation invocation) =>
        invocation.Answer(catalog => catalog.Propagate, BatchOptionSet.FillSatellites(invocation, PropagateOptionSet.Read(invocation)));
}
