using System.CommandLine;
using Apsis.Analysis.Solar;
using Apsis.Ingest;
using Apsis.Ingest.Text;

namespace Apsis.Cli.Options;

/// <summary>The option <c>--solar</c>.</summary>
internal static class SolarOption
{
    public static Option<SolarScenario> Option { get; } = Define.Value(
        "--solar", "SCENARIO", "Solar activity: forecast (default); observed, which is hindsight; or constant:F107,AP.", Parse);

    private static SolarScenario Parse(string text) => text.ToLowerInvariant().Split(':', ',') switch
    {
        ["forecast"] => new BestKnownScenario(Hindsight: false),
        ["observed"] => new BestKnownScenario(Hindsight: true),
        ["constant", var flux, var ap] => new ConstantScenario(Field.Number(flux, "F107 in --solar", 50, 400), Field.Number(ap, "AP in --solar", 0, 400)),
        _ => throw new BadRecordException($"--solar cannot be {Field.Quote(text)}. Choose from forecast, observed, constant:F107,AP."),
    };
}
