using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Reports.Alerts;

namespace Apsis.Reports.Html;

/// <summary>What lies at the top of the report: the front page, the feed of alerts and the calendar.</summary>
internal sealed record FrontFiles(string Page, string Feed, string Calendar)
{
    public const string PageName = "index.html";

    public static FrontFiles Of(ReportReader reader, NightSummary summary, PageLinks links, DateTime now)
    {
        string name = Path.GetFileName(reader.Catalog.Path);
        List<Alert> recent = AlertReader.ChangedSince(reader.Catalog, summary.AsOf - AtomFeed.Span);
        return new(
            FrontPage.Write(reader, summary, links, now).ToString(),
            AtomFeed.Write(name, recent, id => (id is null ? null : links.Address(id)) ?? PageName, summary.AsOf),
            CalendarFile.Write(name, summary));
    }
}
