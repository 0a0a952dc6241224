using System.CommandLine;
using Apsis.Analysis.Lifetime;
using Apsis.Batch;
using Apsis.Batch.Inputs;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Cli.Verbs;

internal sealed class HindcastVerb : Verb
{
    private static readonly Option<int[]> Leads = Define.Value<int[]>(
        "--lead-days", "LIST", "How many days before each re-entry to forecast it. Default: 30,90,180,365.",
        text => [.. text.Split(',').Select(lead => Field.Integer(lead.Trim(), "--lead-days", 1, 20_000)).Distinct().Order()]);

    public override string Name => "hindcast";

    public override string Summary => "Replay forecasts of objects that have come down, and score them.";

    public override string Examples => """
        The catalog needs element histories, and decay dates from a SATCAT.
        Each forecast uses only what was known at its own date; --as-of leaves out the objects that fell later.

        Examples:
          apsis hindcast
          apsis hindcast histories/ satcat.csv --lead-days 14,60 --solar observed
        """;

    public override IEnumerable<Symbol> Symbols =>
        [.. BatchOptionSet.Symbols, Leads, .. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols];

    public override ExitCode Run(Invocation invocation)
    {
        ModelOptions model = ModelOptionSet.Read(invocation);
        LifetimeOptions options = LifetimeOptionSet.Read(invocation);
        int[] leads = invocation.Get(Leads) is { Length: > 0 } named ? named : [30, 90, 180, 365];
        return BatchStep.WithSatellites(invocation, (catalog, selection) =>
        {
            IReadOnlyList<SatelliteEntry> fallen = HindcastStore.Fallen(catalog, selection, model.AsOf.Time ?? invocation.Terminal.Now);
            if (fallen.Count == 0)
            {
                throw new ApsisException(
                    $"{catalog.Path}: no selected object has both a decay date and element sets. Ingest a SATCAT and histories.");
            }

            if (selection.Ids?.Count - fallen.Count is > 0 and int others)
            {
                invocation.Terminal.Tell(
                    Invariant($"Left out for want of a decay date or an element set: {others} of the selected objects."));
            }

            var job = new HindcastJob(catalog, model, options, leads, fallen);
            (RunSummary summary, ExitCode code) = BatchStep.Run(invocation, catalog, job, fallen);
            foreach (int lead in HindcastStore.EmptyLeads(catalog, summary.RunId, leads))
            {
                invocation.Terminal.Tell(
                    Invariant($"No object has an element set from {lead} to {Hindcast.EarliestFor(lead):F0} days before its fall."));
            }

            HindcastStore.ReadScores(catalog, summary.RunId, invocation.Print);
            return code;
        });
    }
}
