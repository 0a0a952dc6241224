using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>What is coming down?</summary>
internal sealed class ComingAnswer(NightSummary summary, PageLinks links, IReadOnlyDictionary<string, string> predictions)
{
    private const int MaxFolded = 200, YearDays = 365;

    public Answer Write()
    {
        List<ForecastRow> soon = [.. summary.Coming.Where(summary.IsSoon)];
        List<ForecastRow> first = [.. summary.Coming.Take(NightSummary.Shown)];
        List<ForecastRow> rest = [.. soon.Except(first).Take(MaxFolded)];
        var timeline = new Timeline(summary.AsOf, links, predictions);
        string lead = $"{Count(summary.ComingWithin(YearDays))} within a year. "
            + "Those that hold their orbits or are about to climb are left out"
            + (summary.Overdue > 0 ? $", and so are {Count(summary.Overdue)} whose window has just closed." : ".");
        Markup more = rest.Count == 0
            ? Markup.Empty
            : Folded($"{Count(rest.Count)} more within {ForecastSignals.SoonDays} days", timeline.Draw(rest));
        Markup body = first.Count == 0
            ? None("No re-entry is expected within the horizon.")
            : Markup.Of($"<p class=\"lead\">{lead}</p>{timeline.Draw(first)}{more}");
        return new(
            "coming",
            "What is coming down?",
            soon.Exists(row => row.IsOwn) ? Tone.Bad : Tone.Plain,
            $"{(soon.Count == 0 ? "Nothing" : Count(soon.Count))} within {ForecastSignals.SoonDays} days",
            first is [var next, ..]
                ? $"{(next.IsOwn ? "Yours" : "Next")}: {next.Label}, {Day(next.ReentryUtc)}"
                : "Nothing within the horizon.",
            Markup.Of($"{body}{Moved()}"));
    }

    private Markup Moved() => summary.Moved.Count == 0 ? Markup.Empty : Markup.Of($"""
        <div id="moved">{Folded("The dates that moved most since the last night", Table(
            ["Satellite", "Was", "Is", "#Shift, days"],
            summary.Moved.Select(row => (object?[])
            [
                links.LinkWithId(row.SatelliteId, row.Name),
                DayOrBeyond(row.PreviousReentryUtc), DayOrBeyond(row.ReentryUtc), Number(row.ShiftDays, "+0.0;-0.0"),
            ]),
            ""))}</div>
        """);
}
