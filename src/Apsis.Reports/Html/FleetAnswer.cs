using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Storage;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>Is my fleet all right?</summary>
internal sealed class FleetAnswer(NightSummary summary, PageLinks links)
{
    private const int MaxRows = 40, MaxNamed = 3;

    private readonly ILookup<string?, Alert> alerts = summary.Alerts.ToLookup(alert => alert.SatelliteId);
    private readonly ILookup<string, VerdictRow> verdicts = summary.Verdicts.ToLookup(row => row.SatelliteId);
    private readonly Dictionary<string, WatchRow> watches = summary.Frozen.ToDictionary(row => row.SatelliteId);

    public Answer Write()
    {
        var fleet = summary.Fleet.Select(row => (Row: row, Concerns: ConcernsOf(row)))
            .OrderByDescending(satellite => satellite.Concerns.Select(concern => concern.Tone).DefaultIfEmpty().Max()).ToList();
        var troubled = fleet.FindAll(satellite => satellite.Concerns.Count > 0);
        Tone tone = fleet.Count == 0
            ? Tone.Plain
            : troubled.SelectMany(satellite => satellite.Concerns).Select(c => c.Tone).Append(Tone.Good).Max();
        string headline = fleet.Count == 0 ? "No fleet yet"
            : troubled.Count > 0 ? $"{Count(troubled.Count)} of {Count(fleet.Count)} need{(troubled.Count == 1 ? "s" : "")} a look"
            : fleet.Count == 1 ? "Yes" : $"Yes, all {Count(fleet.Count)}";
        string detail = fleet.Count == 0 ? "Name your satellites in a satellites CSV."
            : troubled.Count == 0 ? "No alert is open."
            : string.Join(", ", troubled.Take(MaxNamed).Select(satellite => satellite.Row.Label))
            + (troubled.Count > MaxNamed ? ", …" : "");
        Markup table = Table(
            ["Satellite", "State", "Orbit", "Re-entry", "#Overnight", "Control box", "Rules"],
            fleet.Take(MaxRows).Select(satellite => Row(satellite.Row, satellite.Concerns)),
            "List your satellites in a satellites CSV, if only by id, and load it. They then lead every list, and raise alerts.");
        Markup rest = fleet.Count > MaxRows
            ? None($"The first {MaxRows} of {Count(fleet.Count)}. The rest lead the list of all satellites.")
            : Markup.Empty;
        Markup open = Cells.Alerts(summary.Alerts.Where(alert => alert.IsOwn).Take(MaxRows), links);
        return new(
            "fleet", "Is my fleet all right?", tone, headline, detail, Markup.Of($"{open}{table}{rest}{Missing()}{Rules()}{Boxes()}"));
    }

    private static string? FirstOf(int count) => count > NightSummary.Shown ? $"The first {NightSummary.Shown} of {Count(count)}." : null;

    private static Markup RulesBadge(IGrouping<Tone, VerdictRow> same) => Badge(
        (same.Count() == 1 ? same.First().Rule.ToUpperInvariant() : Count(same.Count()))
            + same.Key switch { Tone.Good => " met", Tone.Bad => " not met", _ => " open" },
        same.Key);

    private List<(string Text, Tone Tone)> ConcernsOf(ForecastRow row)
    {
        (bool Holds, string Text)[] findings =
        [
            (row.Outcome == "failed", "Forecast failed"),
            (summary.IsSoon(row) && summary.IsExpected(row), "Re-entry soon"),
            (verdicts[row.SatelliteId].Any(verdict => verdict.IsMissed), "Rule not met"),
        ];
        return
        [
            .. alerts[row.SatelliteId].Select(alert => (alert.Heading, Cells.ToneOf(alert)))
                .Concat(findings.Where(finding => finding.Holds).Select(finding => (finding.Text, Tone.Bad))).Distinct(),
        ];
    }

    private object?[] Row(ForecastRow row, List<(string Text, Tone Tone)> concerns)
    {
        int ageDays = row.EpochUtc is null ? 0 : (summary.AsOf - SqlText.ToTime(row.EpochUtc)).Days;
        string age = ageDays < 0 ? $"planned for {Day(row.EpochUtc)}" : ageDays == 0 ? "of today" : $"{Count(ageDays, "day")} old";
        string? window = row.IsHeldUp ? "if thrust stopped" : Cells.Window(row);
        return
        [
            links.LinkWithId(row.SatelliteId, row.Name),
            concerns.Count == 0 ? Badge("OK", Tone.Good) : Markup.Join(concerns.Select(concern => Badge(concern.Text, concern.Tone))),
            row.EpochUtc is null ? null : Markup.Of($"{Cells.Heights(row)}<br><small>{age}</small>"),
            Markup.Of($"{Day(row.ReentryUtc) ?? Words(row.Outcome)}<br><small>{window}</small>"),
            Number(summary.FleetShifts.GetValueOrDefault(row.SatelliteId), "+0.0 d;-0.0 d;none"),
            watches.TryGetValue(row.SatelliteId, out WatchRow? watch) && watch.HasBox ? Cells.BoxExit(watch) : null,
            Markup.Join(verdicts[row.SatelliteId].Where(verdict => verdict.Verdict != "not applicable")
                .GroupBy(Cells.ToneOf).OrderByDescending(same => same.Key).Select(RulesBadge)),
        ];
    }

    private Markup Missing() => summary.FleetWithoutForecast.Count == 0 ? Markup.Empty : Warnings(
    [
        $"Without a forecast, since no orbit of theirs has been run: {string.Join(", ", summary.FleetWithoutForecast.Take(MaxRows))}.",
    ]);

    private Markup Rules() => summary.Verdicts.Count == 0 ? Markup.Empty : Markup.Of($"""
        <div id="rules">{Folded(
            $"Disposal rules: {Count(summary.Verdicts.Count(row => row.IsMissed))} of {Count(summary.Verdicts.Count, "check")} not met",
            Markup.Join(
            [
                None($"{FirstOf(summary.Verdicts.Count)} A rule asks for more than its lifetime criterion."),
                Cells.Verdicts(summary.Verdicts.OrderBy(row => !row.IsMissed).Take(NightSummary.Shown), links),
            ]))}</div>
        """);

    private Markup Boxes()
    {
        Markup table = Table(
            ["Satellite", "Control box", "#e", "#Frozen e", "#Perigee, °", "#Δv to return, m/s"],
            summary.Leaving.Take(NightSummary.Shown).Select(row => (object?[])
            [
                links.LinkWithId(row.SatelliteId, row.Name), Cells.BoxExit(row), Number(row.MeanE, "0.000000"),
                Number(row.FrozenE, "0.000000"), Number(row.MeanArgpDeg, "0.0"), Number(row.TotalDvMS, "0.000"),
            ]),
            "None is about to leave its box.");
        string heading = $"Which of the {Count(summary.Frozen.Count)} objects near a frozen point leave their box next";
        return summary.Frozen.Count == 0 ? Markup.Empty : Markup.Of($"<div id=\"frozen\">{Folded(heading, table)}</div>");
    }
}
