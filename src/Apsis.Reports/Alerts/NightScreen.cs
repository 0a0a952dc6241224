using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Reports.Html;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Reports.Alerts;

/// <summary>The end of a night at a terminal: what changed, what needs attention and where the report is, in 24 lines at most.</summary>
internal static class NightScreen
{
    private const int MaxListed = 5, MaxComing = 3;

    public static void Write(Screen screen, NightSummary summary, IReadOnlyList<Alert> changed, string? report)
    {
        void Line(string text) => screen.Write(Cut(TextTable.Printable(text), screen.Width) + "\n");
        void List(string heading, IReadOnlyList<string> items, int most, string rest)
        {
            Line("");
            Line(heading);
            foreach (string item in items.Take(items.Count > most ? most - 1 : most))
            {
                Line("  " + item);
            }

            if (items.Count > most)
            {
                Line(Invariant($"  and {items.Count - most + 1} more: {rest}"));
            }
        }

        string Coming(ForecastRow row) => $"{Layout.Day(row.ReentryUtc)}  {row.Label}  ({Cells.Window(row)})";
        string Told(Alert alert) => $"{alert.About}: {alert.Message}";
        string[] attention = [.. summary.Alerts.Where(alert => alert.IsForUser).Select(Told)];
        string[] changes =
            [.. changed.Select(alert => AlertText.Title(alert, AlertText.IsOver(alert))).Concat(summary.Moved.Select(Moved))];

        Line(Invariant($"Night of {summary.AsOf:yyyy-MM-dd HH:mm} UTC: {summary.Forecasts.Count:N0} forecasts, {summary.Failed} failed"));
        List(changes.Length == 0 ? "Nothing changed." : "What changed", changes, MaxListed, "see the report");
        List(attention.Length == 0 ? "Nothing needs attention." : "Needs attention", attention, MaxListed, "apsis alerts");
        List(
            Invariant($"Expected down within {ForecastSignals.SoonDays} days: {summary.Coming.Count(summary.IsSoon)}. Next:"),
            [.. summary.Coming.Take(MaxComing).Select(Coming).DefaultIfEmpty("none within the horizon")], MaxComing, "");
        screen.Write(report is null ? "\nThe report was not written.\n" : $"\nReport: {TextTable.Printable(report)}\n");
    }

    private static string Moved(ChangeRow row) =>
        $"{row.Name ?? row.SatelliteId}: {Layout.DayOrBeyond(row.PreviousReentryUtc)} -> {Layout.DayOrBeyond(row.ReentryUtc)}";

    private static string Cut(string line, int width) => line.Length <= width ? line : line[..Math.Max(0, width - 3)] + "...";
}
