using System.CommandLine;
using Apsis.Analysis.Rules;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class ComplyVerb : Verb
{
    private static readonly (string Name, DisposalRule Value)[] Known = [.. DisposalRule.All.Select(rule => (rule.Name, rule))];

    private static readonly Option<DisposalRule[]> Rules = Define.Value<DisposalRule[]>(
        "--rule", "LIST", $"Any of {string.Join(',', Known.Select(rule => rule.Name))}. Default: all.",
        text => [.. text.Split(',').Select(name => UserInput.Choice(name, "--rule", Known)).Distinct()]);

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
        LifetimeOptionSet.Horizon, LifetimeOptionSet.Reentry,
    ];

    public override ExitCode Run(Invocation invocation)
    {
        var request = new ComplyRequest
        {
            Rules = invocation.Get(Rules) is { Length: > 0 } named ? named : DisposalRule.All,
            MissionYears = invocation.Get(MissionYears),
            Manoeuvrable = invocation.Get(Manoeuvrable) ? true : null,
            Lifetime = LifetimeOptionSet.Read(invocation),
        };
        return invocation.Answer(catalog => catalog.Comply, BatchOptionSet.Fill(invocation, request));
    }
}
