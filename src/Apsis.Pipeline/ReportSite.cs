using System.Net;
using System.Web;
using Apsis.Catalog;
using Apsis.Catalog.Reports;
using Apsis.Ingest.Orbits;
using Apsis.Reports.Alerts;
using Apsis.Reports.Html;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline;

/// <summary>
/// The report as a live site, for any web server: what <c>apsis serve</c> shows. Each request reads one snapshot of the catalog and
/// writes nothing, so it works while a night runs. Safe on any number of threads.
/// </summary>
public sealed class ReportSite
{
    private const string Html = "text/html";

    /// <summary>The front page shows ages, so it is made anew after this long even if nothing was stored.</summary>
    private static readonly TimeSpan MaxFrontAge = TimeSpan.FromMinutes(10);

    private readonly string path;
    private readonly TimeProvider clock;
    private readonly Lock frontLock = new();
    private (string State, DateTime Made, FrontFiles Files)? front;

    internal ReportSite(string path, TimeProvider clock)
    {
        (this.path, this.clock) = (path, clock);
        CatalogDatabase.OpenToRead(path).Dispose();
    }

    /// <summary>Makes the front page and one satellite's page ahead of the first request, which is then as quick as the rest.</summary>
    public void Prepare()
    {
        using var catalog = CatalogDatabase.OpenSnapshot(path);
        var reader = new ReportReader(catalog);
        foreach (string id in SiteReader.Samples(catalog))
        {
            SatellitePage.Write(reader, id, PageLinks.Live);
        }

        Front(reader);
    }

    /// <summary>Answers a GET.</summary>
    /// <param name="target">The path and the query as they were sent, such as <c>/satellites/25544</c>.</param>
    /// <param name="stop">Ends the reading of a table.</param>
    public SiteReply Get(string target, CancellationToken stop = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        string[] parts = target.Split('?', 2);
        var query = HttpUtility.ParseQueryString(parts.ElementAtOrDefault(1) ?? "");
        using var catalog = CatalogDatabase.OpenSnapshot(path);
        var reader = new ReportReader(catalog);
        return parts[0].TrimStart('/').Split('/', 2) switch
        {
            ["" or "index.html"] => new(Html, Front(reader).Page),
            [AtomFeed.FileName] => new("application/atom+xml", Front(reader).Feed),
            [CalendarFile.FileName] => new("text/calendar", Front(reader).Calendar),
            ["search"] => new(Html, SitePages.Search(reader, query["q"] ?? "").ToString()),
            [PageLinks.Folder, var id] => Satellite(reader, Uri.UnescapeDataString(id)),
            ["tables"] or ["tables", ""] => new(Html, SitePages.Tables(SiteReader.Views(catalog)).ToString()),
            ["tables", var file] => Table(catalog, file, query["satellite"], stop),
            _ => NotFound("There is no such page."),
        };
    }

    private static SiteReply NotFound(string reason) =>
        new(Html, SitePages.NotFound(reason).ToString()) { Status = HttpStatusCode.NotFound };

    private static SiteReply Satellite(ReportReader reader, string typed) =>
        (SiteReader.Find(reader.Catalog, typed) ?? SiteReader.Find(reader.Catalog, CatalogueNumber.OfTyped(typed))) is { } id
            ? new(Html, SatellitePage.Write(reader, id, PageLinks.Live).ToString())
            : NotFound($"The catalog has no satellite '{typed}'. Try the search.");

    private SiteReply Table(CatalogDatabase catalog, string file, string? satellite, CancellationToken stop)
    {
        SiteView? view = SiteReader.Views(catalog).Find(view => file == view.Name + ".csv" || file == view.Name + ".json");
        if (view is null || (satellite is not null && !view.IsBySatellite))
        {
            return NotFound(view is null ? "There is no such table. /tables lists them." : $"{view.Name} has no column satellite_id.");
        }

        bool isCsv = file.EndsWith(".csv", StringComparison.Ordinal);
        return new(isCsv ? "text/csv" : "application/json", output =>
        {
            using var own = CatalogDatabase.OpenToRead(path);
            SiteReader.Read(
                own, view, satellite, rows => RowWriter.Write(output, isCsv ? OutputFormat.Csv : OutputFormat.Json, rows), stop);
        });
    }

    /// <summary>The front page reads every forecast, so it is kept until a run ends or a file is loaded.</summary>
    private FrontFiles Front(ReportReader reader)
    {
        (string state, DateTime now) = (SiteReader.State(reader.Catalog), clock.GetUtcNow().UtcDateTime);
        lock (frontLock)
        {
            if (front is not { } kept || kept.State != state || (now - kept.Made).Duration() > MaxFrontAge)
            {
                front = (state, now, FrontFiles.Of(reader, new(reader, now), PageLinks.Live, now));
            }

            return front.Value.Files;
        }
    }
}
