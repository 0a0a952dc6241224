using System.CommandLine;
using Apsis.Catalog;
using Apsis.Cli.Options;
using Apsis.Ingest.Orbits;
using Apsis.Reports.Html;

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

    public override ExitCode Run(Invocation invocation)
    {
        using var catalog = CatalogDatabase.OpenToRead(invocation.CatalogPath);
        (string frontPage, int satellites) = HtmlReport.Write(
            catalog,
            invocation.Get(Output) ?? HtmlReport.FolderBeside(catalog.Path),
            [.. (invocation.Get(Satellite) ?? []).Select(CatalogueNumber.OfTyped)],
            invocation.Terminal.Now);
        invocation.Print(new(["front_page", "satellite_pages"], [[frontPage, satellites]]));
        return ExitCode.Done;
    }
}
