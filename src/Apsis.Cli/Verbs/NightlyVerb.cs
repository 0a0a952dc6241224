using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class NightlyVerb : Verb
{
    private static readonly Option<bool> Offline = Define.Flag("--offline", "Download nothing; work with the paths and the catalog.");

    private static readonly Option<double?> KeepDetail = Define.Number(
        "--keep-detail-days",
        "Keep curves, samples and arcs this long. Dates and windows stay for good. Default: a night replaces the last night's.",
        0, 100_000);

    private static readonly Option<bool> AlertAll =
        Define.Flag("--alert-all", "Raise every kind of alert for every satellite. Default: for your own, and for real re-entries.");

    public override string Name => "nightly";

    public override string Summary => "The night's work for the whole catalog: ingest, update, lifetime, frozen, alerts, report.";

    public override string Examples => """
        Examples:
          apsis nightly --offline docs/examples/fleet.csv
          apsis nightly fleet.csv --keep-detail-days 30
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        .. BatchOptionSet.Symbols.Except([BatchOptionSet.Shard, BatchOptionSet.ShardFile]),
        Offline, UpdateVerb.Sources, UpdateVerb.WaitForNetwork, KeepDetail, AlertAll,
        .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        var request = new NightlyRequest
        {
            Offline = invocation.Get(Offline),
            SourcesFile = invocation.Get(UpdateVerb.Sources),
            WaitForNetworkMinutes = invocation.Get(UpdateVerb.WaitForNetwork) ?? 0,
            KeepDetailDays = invocation.Get(KeepDetail),
            AlertAll = invocation.Get(AlertAll),
            Lifetime = LifetimeOptionSet.Read(invocation),
        };
        return invocation.Answer(catalog => catalog.Nightly, BatchOptionSet.Fill(invocation, request));
    }
}
