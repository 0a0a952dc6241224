using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class ComplyVerb : Verb
{
    private static readonly Option<string> Document = Define.Path(
        "--document", "FILE.html", "Also write the document for a filing: one page that prints on A4 or Letter.");

    public override string Name => "comply";

    public override string Summary => "Check satellites against the disposal rules, and find what would meet them.";

    public override string Examples => """
        Examples:
          apsis comply --altitude-km 510 --ltan 10:30 --mass-kg 4 --area-m2 0.03 --mission-years 2 --document filing.html
          apsis comply fleet.csv --rule fcc,esa --mission-years 5 --manoeuvrable --cheapest-burn --isp-s 220
        """;

    public override IEnumerable<Symbol> Symbols =>
        [.. BatchOptionSet.Symbols, .. RuleOptionSet.Symbols, Document, .. OrbitOptionSet.Symbols, .. ModelOptionSet.Symbols];

    public override ExitCode Run(Invocation invocation)
    {
        ComplyRequest request = RuleOptionSet.ReadNumbers(invocation)
            .Aggregate(RuleOptionSet.Read(invocation), (filled, number) => filled.With(number.Name, number.Text));
        request = request with { Document = invocation.Get(Document) };
        return invocation.Answer(catalog => catalog.Comply, BatchOptionSet.Fill(invocation, request));
    }
}
