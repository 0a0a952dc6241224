using System.CommandLine;
using Apsis.Cli.Options;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class ReportVerb : Verb
{
    private static readonly Option<string> Output = Define.Path(
        "--output", "FOLDER", "Where to write it. Default: beside the catalog, as apsis-report for apsis.db.");

    private static readonly Option<string[]> Satellite = new("--satellite")
    {
        Description = "Give this satellite a page too; repeatable. Your own, and those on the front page, always have one.",
        HelpName = "ID",
    };

    public override string Name => "report";

    public override string Summary => "Write the latest results as HTML pages that open offline.";

    public override string Examples => """
        Example:
          apsis report --satellite 25544
        """;

    public override IEnumerable<Symbol> Symbols => [Output, Satellite];

    public override ExitCode Run(Invocation invocation) => invocation.Answer(
        catalog => catalog.Report, new ReportRequest { Folder = invocation.Get(Output), Satellites = invocation.Get(Satellite) ?? [] });
}
