using System.CommandLine;
using Apsis.Analysis.Solar;
using Apsis.Ingest;
using Apsis.Ingest.Text;

namespace Apsis.Cli.Options;

/// <summary>The option <c>--solar</c>.</summary>
internal static class SolarOption
{
    private const string Others = "constant:F107,AP, mcnish-lincoln, msafe:5|50|95, ecss:low|moderate|high, cycle:19 to cycle:24, cnes, "
        + "or user:NAME for a scenario that you have ingested";

    public static Option<SolarScenario> Option { get; } = Define.Value(
        "--solar", "SCENARIO", $"Solar activity: forecast (default), observed (hindsight), {Others}.", Parse);

    private static SolarScenario Parse(string text) => text.Trim().ToLowerInvariant().Split(':', ',') switch
    {
        ["forecast"] => new BestKnownScenario(Hindsight: false),
        ["observed"] => new BestKnownScenario(Hindsight: true),
        ["mcnish-lincoln"] => new BestKnownScenario(Hindsight: false) { FollowsIssued = false },
        ["constant", var flux, var ap] =>
            new ConstantScenario(Field.Number(flux, "F107 in --solar", 50, 400), Field.Number(ap, "AP in --solar", 0, 400)),
        ["user", not "", ..] => new UserScenario(text.Trim()[Publishers.UserPrefix.Length..]),
        _ => NamedScenarios.All.FirstOrDefault(named => named.Name.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new BadRecordException($"--solar cannot be {Field.Quote(text)}. Choose from forecast, observed, {Others}."),
    };
}
