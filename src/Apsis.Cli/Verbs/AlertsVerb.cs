using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class AlertsVerb : Verb
{
    private static readonly Option<bool> WithCleared = Define.Flag("--with-cleared", "List those that were cleared too.");

    private static readonly Option<bool> Send = Define.Flag("--send", "Deliver what the webhook in $APSIS_WEBHOOK has not yet been told.");

    public override string Name => "alerts";

    public override string Summary => "List the open alerts that the nights have raised.";

    public override string Examples => """
        Examples:
          apsis alerts
          apsis alerts --with-cleared --format csv
        """;

    public override IEnumerable<Symbol> Symbols => [WithCleared, Send];

    public override ExitCode Run(Invocation invocation) => invocation.Answer(
        catalog => catalog.Alerts, new AlertsRequest { WithCleared = invocation.Get(WithCleared), Send = invocation.Get(Send) });
}
