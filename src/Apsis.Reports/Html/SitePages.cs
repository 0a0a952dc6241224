using Apsis.Catalog.Reports;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>The pages that only the live site has.</summary>
internal static class SitePages
{
    private const int MaxFound = 100;

    public static Markup Search(ReportReader reader, string text)
    {
        var found = SiteReader.Search(reader.Catalog, text, MaxFound);
        Markup table = Table(
            ["Satellite", "Designator", "Orbit", "Re-entry", "Window"],
            from satellite in found
            let row = reader.Forecasts(satellite.Id).FirstOrDefault()
            select (object?[])
            [
                PageLinks.Live.LinkWithId(satellite.Id, satellite.Name), satellite.Designator, row is null ? null : Cells.Heights(row),
                row is null ? "no forecast" : Day(row.ReentryUtc) ?? Words(row.Outcome), row is null ? null : Cells.Window(row),
            ],
            "No name, number or designator has these words. Try fewer.");
        return Simple("Search", Section("found", $"Found for '{text}'", found.Count == MaxFound ? $"The first {MaxFound}." : null, table));
    }

    public static Markup Tables(IEnumerable<SiteView> views) => Simple("Tables", Section(
        "tables",
        "Every view of the catalog",
        "Add ?satellite=ID to an address for one satellite's rows.",
        Table(["View", "Download"], views.Select(view => (object?[])[view.Name, Downloads(view.Name, "")]), "")));

    /// <summary>Links to a view as CSV and as JSON.</summary>
    public static Markup Downloads(string view, string query) =>
        Markup.Of($"<a href=\"/tables/{view}.csv{query}\">CSV</a> · <a href=\"/tables/{view}.json{query}\">JSON</a>");

    public static Markup NotFound(string reason) => Simple("Not found", Warnings([reason]));

    private static Markup Simple(string title, Markup body) => Page(
        $"Apsis: {title}", PageLinks.Live, Markup.Of($"<h1>{title}</h1>"),
        Markup.Of($"<a href=\"/\">Front page</a><a href=\"/tables\">Tables</a>"), body);
}
