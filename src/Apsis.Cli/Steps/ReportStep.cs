using Apsis.Catalog;
using Apsis.Reports.Html;

namespace Apsis.Cli.Steps;

/// <summary>Writes the report beside the catalog at the end of a night.</summary>
internal static class ReportStep
{
    public static ExitCode Run(Invocation invocation, CatalogDatabase catalog)
    {
        (string frontPage, _) = HtmlReport.Write(catalog, HtmlReport.FolderBeside(catalog.Path), [], invocation.Terminal.Now);
        invocation.Terminal.Tell($"The report is {frontPage}");
        return ExitCode.Done;
    }
}
