using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class StatusVerb : Verb
{
    private static readonly Option<double?> MaxAge = Define.Number(
        "--max-age-days", "Exit with 1 if F10.7, Ap, the newest element set or the last finished lifetime run is older.", 0, 100_000);

    public override string Name => "status";

    public override string Summary => "Show each series' coverage, gaps and age, the downloads, and the last runs.";

    public override string Examples => """
        Examples:
          apsis status
          apsis status --max-age-days 3 --format json
        """;

    public override IEnumerable<Symbol> Symbols => [MaxAge];

    public override ExitCode Run(Invocation invocation) =>
        invocation.Answer(catalog => catalog.Status, new StatusRequest { MaxAgeDays = invocation.Get(MaxAge) });
}
