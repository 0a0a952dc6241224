using System.CommandLine;
using Apsis.Batch;
using Apsis.Catalog;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;
using Apsis.Ingest;

namespace Apsis.Cli.Verbs;

internal sealed class NightlyVerb : Verb
{
    private static readonly Option<bool> Offline = Define.Flag("--offline", "Download nothing; work with the paths and the catalog.");

    public override string Name => "nightly";

    public override string Summary => "The night's work for the whole catalog: ingest, then lifetime.";

    public override string Examples => """
        Example:
          apsis nightly --offline docs/examples/fleet.csv
        """;

    public override IEnumerable<Symbol> Symbols => [.. BatchOptionSet.Symbols, Offline, .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols];

    public override ExitCode Run(Invocation invocation)
    {
        ModelOptions model = invocation.Get(Offline) ? ModelOptionSet.Read(invocation) : throw new UsageException("nightly needs --offline.");
        (IReadOnlyList<FileReport> files, ExitCode ingested) = IngestStep.Run(invocation, invocation.Get(BatchOptionSet.Paths) ?? []);
        if (ingested == ExitCode.Failed && !File.Exists(invocation.CatalogPath))
        {
            return ingested;
        }

        using CatalogDatabase catalog = BatchStep.OpenExisting(invocation);
        return ingested.And(LifetimeStep.Run(invocation, catalog, model, BatchStep.Select(invocation, files, null)));
    }
}
