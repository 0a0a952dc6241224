using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline;

namespace Apsis.Cli.Verbs;

internal sealed class ServeVerb : Verb
{
    private const int DefaultPort = 8642;

    private static readonly Option<int?> Port =
        Define.Integer("--port", $"The port on 127.0.0.1. 0 takes any that is free. Default: {DefaultPort}.", 0, ushort.MaxValue);

    public override string Name => "serve";

    public override string Summary => "Show the report as a local site, live and read-only, with a page for every satellite.";

    public override string Examples => """
        Example:
          apsis serve --port 8080
        """;

    public override IEnumerable<Symbol> Symbols => [Port];

    public override ExitCode Run(Invocation invocation)
    {
        ReportSite site = new ApsisCatalog(invocation.CatalogPath) { Clock = invocation.Terminal.Clock }.Site();
        new LocalServer(site, invocation.Terminal).RunAsync(invocation.Get(Port) ?? DefaultPort, invocation.Stop).GetAwaiter().GetResult();
        return ExitCode.Done;
    }
}
