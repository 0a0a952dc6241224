using Apsis.Catalog;
using Apsis.Ingest.Orbits;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Html;

namespace Apsis.Pipeline.Operations;

internal static class ReportOperation
{
    public static Result<string> Run(Call call, ReportRequest request)
    {
        using var catalog = CatalogDatabase.OpenSnapshot(call.CatalogPath);
        string folder = request.Folder ?? HtmlReport.FolderBeside(call.CatalogPath);
        (string frontPage, int pages) =
            HtmlReport.Write(catalog, folder, [.. request.Satellites.Select(CatalogueNumber.OfTyped)], call.Now);
        return new(Completion.Done, _ => [frontPage]) { Source = use => use(new(["front_page", "satellite_pages"], [[frontPage, pages]])) };
    }
}
