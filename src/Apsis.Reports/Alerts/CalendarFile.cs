using System.Text;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Storage;
using Apsis.Reports.Html;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Reports.Alerts;

/// <summary>
/// Coming re-entries, and the fleet's burns and exits from their boxes, as an iCalendar file (RFC 5545). An event keeps its id when its
/// date moves, so a calendar that subscribes to the file moves it too.
/// </summary>
internal static class CalendarFile
{
    public const string FileName = "alerts.ics";

    private const int MaxLineBytes = 75;

    public static string Write(string catalogName, NightSummary summary)
    {
        IEnumerable<string> Event(string kind, string id, string time, bool isWholeDay, string title, string? description) =>
        [
            "BEGIN:VEVENT",
            $"UID:{kind}-{Path.GetFileNameWithoutExtension(PageLinks.FileName(id))}@apsis",
            Invariant($"DTSTAMP:{summary.AsOf:yyyyMMdd'T'HHmmss'Z'}"),
            isWholeDay
                ? Invariant($"DTSTART;VALUE=DATE:{SqlText.ToTime(time):yyyyMMdd}")
                : Invariant($"DTSTART:{SqlText.ToTime(time):yyyyMMdd'T'HHmmss'Z'}"),
            "SUMMARY:" + Escaped(title),
            .. description is null ? Array.Empty<string>() : ["DESCRIPTION:" + Escaped(description)],
            "TRANSP:TRANSPARENT",
            "END:VEVENT",
        ];
        IEnumerable<string> Watch(WatchRow row) =>
        [
            .. row.BoxExitUtc is null || row.IsOutside
                ? []
                : Event("box", row.SatelliteId, row.BoxExitUtc, true, $"{row.Label} leaves its control box", null),
            .. row.BoxExitUtc is null ? [] : row.Burns.SelectMany((burn, index) => Event(
                Invariant($"burn{index + 1}"), row.SatelliteId, burn.Time, false,
                Invariant($"{row.Label}: proposed burn of {burn.DeltaV:+0.000;-0.000} m/s along the track"), null)),
        ];
        IEnumerable<string> lines =
        [
            "BEGIN:VCALENDAR", "VERSION:2.0", $"PRODID:-//Apsis//{Layout.Signature}//EN",
            "X-WR-CALNAME:" + Escaped($"Apsis: {catalogName}"),
            .. summary.Coming.Where(row => row.IsOwn || summary.IsSoon(row)).SelectMany(row => Event(
                "reentry", row.SatelliteId, row.ReentryUtc!, true, $"Re-entry of {row.Label}",
                $"Median {Layout.Minute(row.ReentryUtc)} UTC. Window: {Cells.Window(row) ?? "none"}.")),
            .. summary.Frozen.Where(row => row is { IsOwn: true, HasBox: true }).SelectMany(Watch),
            "END:VCALENDAR",
        ];
        return string.Concat(lines.Select(Folded));
    }

    private static string Escaped(string text) => TextTable.Printable(text.ReplaceLineEndings(" "))
        .Replace("\\", "\\\\").Replace(";", "\\;").Replace(",", "\\,");

    /// <summary>A line with its ending, continued after a space where it is too long. No character is split.</summary>
    private static string Folded(string line)
    {
        var folded = new StringBuilder();
        int bytes = 0;
        foreach (Rune rune in line.EnumerateRunes())
        {
            if (bytes + rune.Utf8SequenceLength > MaxLineBytes)
            {
                folded.Append("\r\n ");
                bytes = 1;
            }

            folded.Append(rune.ToString());
            bytes += rune.Utf8SequenceLength;
        }

        return folded.Append("\r\n").ToString();
    }
}
