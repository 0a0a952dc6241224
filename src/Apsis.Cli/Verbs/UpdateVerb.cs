using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class UpdateVerb : Verb
{
    private static readonly Option<bool> PrintSources = Define.Flag(
        "--print-sources", "Print the built-in list of sources, and download nothing.");

    private static readonly Option<bool> Retry = Define.Flag(
        "--retry", "Ask again the sources that wait for a person: after a block, a wrong address or a refused login.");

    public static Option<double?> WaitForNetwork { get; } = Define.Number(
        "--wait-for-network", "While no server can be reached, go on trying for this many minutes. Default: 0.", 0, 1440);

    public static Option<string> Sources { get; } = Define.Path(
        "--sources", "FILE", "A JSON list of sources in place of the built-in one, which 'apsis update --print-sources' prints.");

    public override string Name => "update";

    public override string Summary => "Download indices, forecasts, element sets and a gravity model, and ingest them.";

    public override string Examples => """
        Examples:
          apsis update
          apsis update --print-sources > sources.json
          apsis update --sources sources.json
        """;

    public override IEnumerable<Symbol> Symbols => [Sources, PrintSources, Retry, WaitForNetwork];

    public override ExitCode Run(Invocation invocation)
    {
        if (!invocation.Get(PrintSources))
        {
            var request = new UpdateRequest
            {
                SourcesFile = invocation.Get(Sources),
                Retry = invocation.Get(Retry),
                WaitForNetworkMinutes = invocation.Get(WaitForNetwork) ?? 0,
            };
            return invocation.Answer(catalog => catalog.Update, request);
        }

        invocation.Terminal.Output.Write(invocation.Get(Sources) is null
            ? ApsisCatalog.BuiltInSources
            : throw new RequestException("--print-sources prints the built-in list. Leave out --sources."));
        invocation.Terminal.Output.Flush();
        return ExitCode.Done;
    }
}
