using System.CommandLine;
using Apsis.Batch.Inputs;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;
using Apsis.Ingest;

namespace Apsis.Cli.Verbs;

internal sealed class NightlyVerb : Verb
{
    private static readonly Option<bool> Offline = Define.Flag("--offline", "Download nothing; work with the paths and the catalog.");

    private static readonly Option<double?> KeepDetail = Define.Number(
        "--keep-detail-days",
        "Remove the curves and samples of older runs, but for each satellite's newest. Summaries stay. Default: keep all.",
        0, 100_000);

    public override string Name => "nightly";

    public override string Summary => "The night's work for the whole catalog: update, ingest, lifetime, frozen, report.";

    public override string Examples => """
        Examples:
          apsis nightly --offline docs/examples/fleet.csv
          apsis nightly fleet.csv --keep-detail-days 30
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        .. BatchOptionSet.Symbols.Except([BatchOptionSet.Shard, BatchOptionSet.ShardFile]),
        Offline, UpdateStep.Sources, KeepDetail, .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        if (invocation.Get(Offline) && invocation.Get(UpdateStep.Sources) is not null)
        {
            throw new UsageException("--offline downloads nothing, so it does not go with --sources.");
        }

        // Wrong usage is refused before anything is downloaded.
        _ = (ModelOptionSet.Read(invocation), LifetimeOptionSet.Read(invocation));
        using IDisposable alone = FileLock.TryTake(invocation.CatalogPath, "nightly")
            ?? throw new ApsisException(
                $"{invocation.CatalogPath}: another 'apsis nightly' is running on this catalog. Try again when it is done.");

        var night = new StepSequence(invocation);
        if (!invocation.Get(Offline))
        {
            night.Run("update", () => UpdateStep.Run(invocation).Code);
        }

        IReadOnlyList<FileReport> files = [];
        if (invocation.Get(BatchOptionSet.Paths) is { Length: > 0 } paths)
        {
            night.Run("ingest", () =>
            {
                (files, ExitCode code) = IngestStep.Run(invocation, paths);
                return code;
            });
        }

        if (night.Code != ExitCode.Failed || File.Exists(invocation.CatalogPath))
        {
            using CatalogDatabase catalog = BatchStep.OpenExisting(invocation);
            Analyse(invocation, night, catalog, BatchStep.Select(invocation, files, null));
        }

        return night.Code;
    }

    private static void Analyse(Invocation invocation, StepSequence night, CatalogDatabase catalog, SatelliteSelection selection)
    {
        // Thinning comes first, so that tonight's results go into the space that it frees.
        if (invocation.Get(KeepDetail) is { } days)
        {
            night.Run("thinning", () => Thin(invocation.Terminal, catalog, days));
        }

        // The default as-of date is read only now, so that it is later than whatever was issued during the downloads.
        ModelOptions model = ModelOptionSet.Read(invocation);
        model = model with { AsOf = Resumption.AsOfUnfinished(invocation, catalog) ?? model.AsOf };
        night.Run("lifetime", () => LifetimeStep.Run(invocation, catalog, model, selection));
        night.Run("frozen", () =>
        {
            long runs = RunStore.CountFinished(catalog);
            ExitCode code = FrozenStep.Watch(invocation, catalog, model, selection);
            return code == ExitCode.Done && RunStore.CountFinished(catalog) == runs ? null : code;
        });
        night.Run("report", () => ReportStep.Run(invocation, catalog) is not ExitCode.Done and var failure ? failure : null);
    }

    private static ExitCode? Thin(Terminal terminal, CatalogDatabase catalog, double days)
    {
        if (Thinning.Thin(catalog, terminal.Now.AddDays(-days), terminal.Now) is > 0 and long rows)
        {
            terminal.Tell(FormattableString.Invariant($"Removed {rows} rows of curves and samples from runs more than {days} days old."));
        }

        return null;
    }
}
