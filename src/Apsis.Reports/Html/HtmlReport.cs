using Apsis.Catalog;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Status;
using Apsis.Reports.Charts;

namespace Apsis.Reports.Html;

/// <summary>Writes the report: a folder of static pages that open offline.</summary>
internal static class HtmlReport
{
    /// <summary>Beside the catalog, and named for it: <c>apsis.db</c> has <c>apsis-report</c>.</summary>
    public static string FolderBeside(string catalogPath) =>
        Path.Combine(Path.GetDirectoryName(catalogPath) ?? "", Path.GetFileNameWithoutExtension(catalogPath) + "-report");

    /// <summary>
    /// Writes the front page, and a page for each satellite that it names or that is asked for. Returns its path and their number.
    /// </summary>
    public static (string FrontPage, int Satellites) Write(
        CatalogDatabase catalog, string folder, IReadOnlyCollection<string> askedFor, DateTime now)
    {
        string front = Path.Combine(folder, "index.html"), details = Path.Combine(folder, DetailPages.Folder);
        if (File.Exists(front) && !IsOurs(front))
        {
            throw new ApsisException(
                $"{front}: this file is not an Apsis report, so it is left alone. Move it, or choose a folder with --output.");
        }

        var reader = new ReportReader(catalog);
        var summary = new NightSummary(reader, now);
        IEnumerable<string> known = SatelliteReader.List(catalog, new(askedFor, []), new(now)).Select(entry => entry.Id);
        var pages = new DetailPages(summary.Noteworthy.Concat(known));
        Directory.CreateDirectory(details);

        var forecasts = summary.Forecasts.ToDictionary(row => row.SatelliteId);
        var frozen = summary.Frozen.ToDictionary(row => row.SatelliteId);
        ILookup<string, VerdictRow> verdicts = summary.Verdicts.ToLookup(row => row.SatelliteId);
        foreach (string id in pages.Ids)
        {
            Markup page = SatellitePage.Write(reader, id, forecasts.GetValueOrDefault(id), frozen.GetValueOrDefault(id), verdicts[id]);
            Replace(Path.Combine(details, DetailPages.FileName(id)), page);
        }

        var frontPage = new FrontPage(summary, pages, CatalogStatus.Read(catalog, now), SolarChart.Of(catalog, summary.AsOf), now);
        Replace(front, frontPage.Write(Path.GetFileName(catalog.Path)));
        RemoveOldPages(details, pages);
        return (front, pages.Ids.Count);
    }

    /// <summary>An old page would go on showing an old forecast.</summary>
    private static void RemoveOldPages(string folder, DetailPages pages)
    {
        var current = pages.Ids.Select(DetailPages.FileName).ToHashSet();
        foreach (string file in Directory.GetFiles(folder, "*.html"))
        {
            if (!current.Contains(Path.GetFileName(file)) && IsOurs(file))
            {
                File.Delete(file);
            }
        }
    }

    private static bool IsOurs(string path) =>
        File.ReadLines(path).Take(8).Any(line => line.Contains($"content=\"{Layout.Signature}\"", StringComparison.Ordinal));

    /// <summary>A reader sees the old page or the new one, never half of either.</summary>
    private static void Replace(string path, Markup page)
    {
        string draft = FormattableString.Invariant($"{path}.{Environment.ProcessId}.tmp");
        try
        {
            File.WriteAllText(draft, page.ToString());
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
