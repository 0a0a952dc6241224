using System.CommandLine;
using Apsis.Analysis.Rules;
using Apsis.Batch;
using Apsis.Batch.Inputs;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Catalog.Rules;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Cli.Steps;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Verbs;

internal sealed class ComplyVerb : Verb
{
    private static readonly (string Name, DisposalRule Value)[] Known = [.. DisposalRule.All.Select(rule => (rule.Name, rule))];

    private static readonly Option<DisposalRule[]> Rules = Define.Value<DisposalRule[]>(
        "--rule", "LIST", $"Any of {string.Join(',', Known.Select(rule => rule.Name))}. Default: all.",
        text => [.. text.Split(',').Select(name => Define.Pick("--rule", name, Known)).Distinct()]);

    private static readonly Option<double?> MissionYears = Define.Number(
        "--mission-years", "The length of the mission from injection, for every satellite. Default: each one's mission_years.", 0, 200);

    private static readonly Option<bool> Manoeuvrable = Define.Flag(
        "--manoeuvrable", "Every satellite can manoeuvre, and holds its orbit until its mission ends. Default: as each one states.");

    public override string Name => "comply";

    public override string Summary => "Check lifetimes against the 25-year and 5-year disposal rules, and find what would meet them.";

    public override string Examples => """
        Examples:
          apsis comply --perigee-km 500 --apogee-km 520 --i-deg 97.4 --mass-kg 4 --area-m2 0.03 --mission-years 2
          apsis comply fleet.csv --rule fcc,esa --mission-years 5 --manoeuvrable
        """;

    public override IEnumerable<Symbol> Symbols =>
    [
        .. BatchOptionSet.Symbols, Rules, MissionYears, Manoeuvrable, .. OrbitOptionSet.Symbols, .. ModelOptionSet.Symbols,
        LifetimeOptionSet.Horizon, LifetimeOptionSet.Reentry, LifetimeOptionSet.Correction,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        ModelOptions model = ModelOptionSet.Read(invocation);
        var options = new ComplianceOptions(
            invocation.Get(Rules) is { Length: > 0 } named ? named : DisposalRule.All,
            invocation.Get(MissionYears),
            invocation.Get(Manoeuvrable) ? true : null,
            LifetimeOptionSet.Read(invocation));
        return TypedOrbitStep.WithSatellites(invocation, (catalog, selection) =>
        {
            IReadOnlyList<SatelliteEntry> satellites = BatchStep.List(catalog, selection, model.AsOf);
            var job = new ComplianceJob(catalog, model, options, satellites);
            (RunSummary summary, ExitCode code) = BatchStep.Run(invocation, catalog, job, satellites);
            void ForPeople(Rows rows) => ComplianceTable.Write(invocation.Terminal.Output, rows);
            ComplianceStore.Read(catalog, summary.RunId, invocation.Format == OutputFormat.Table ? ForPeople : invocation.Print);
            return code;
        });
    }
}
