using Apsis.Catalog;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Satellites;
using Apsis.Reports.Alerts;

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
        string front = Path.Combine(folder, FrontFiles.PageName), details = Path.Combine(folder, PageLinks.Folder);
        if (File.Exists(front) && !IsOurs(front))
        {
            throw new ApsisException(
                $"{front}: this file is not an Apsis report, so it is left alone. Move it, or choose a folder with --output.");
        }

        var reader = new ReportReader(catalog);
        var summary = new NightSummary(reader, now);
        IEnumerable<string> known = SatelliteReader.List(catalog, new(askedFor, []), new(now)).Select(entry => entry.Id);
        HashSet<string> ids = [.. summary.Noteworthy.Concat(known)];
        var links = PageLinks.ToFiles(ids);
        Directory.CreateDirectory(details);
        foreach (string id in ids)
        {
            Replace(Path.Combine(details, PageLinks.FileName(id)), SatellitePage.Write(reader, id, links).ToString());
        }

        var files = FrontFiles.Of(reader, summary, links, now);
        Replace(front, files.Page);
        Replace(Path.Combine(folder, AtomFeed.FileName), files.Feed);
        Replace(Path.Combine(folder, CalendarFile.FileName), files.Calendar);
        RemoveOldPages(details, ids);
        return (front, ids.Count);
    }

    /// <summary>An old page would go on showing an old forecast.</summary>
    private static void RemoveOldPages(string folder, IEnumerable<string> ids)
    {
        var current = ids.Select(PageLinks.FileName).ToHashSet();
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
    private static void Replace(string path, string text)
    {
        string draft = FormattableString.Invariant($"{path}.{Environment.ProcessId}.tmp");
        try
        {
            File.WriteAllText(draft, text);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
