using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Status;
using Apsis.Catalog.Storage;
using Apsis.Reports.Charts;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>Can I trust tonight's data?</summary>
internal sealed class TrustAnswer(
    ReportReader reader, NightSummary summary, PageLinks links, IReadOnlyList<StatusItem> status, DateTime now)
{
    /// <summary>Forecasts that are older than this have missed a night.</summary>
    private const int MaxForecastDays = 2;

    private static readonly (string Item, string Name)[] Inputs = [("f107", "F10.7"), ("ap", "Ap"), ("element_sets", "Element sets")];

    public Answer Write()
    {
        var tiles = Inputs.Select(input => (input.Name, Item: status.FirstOrDefault(item => item.Name == input.Item)))
            .Where(input => input.Item is not null).Select(input => Freshness(input.Name, input.Item!)).ToList();
        int forecastDays = (now - summary.AsOf).Days;
        tiles.Add(summary.Forecasts.Count == 0 ? ("none", "Forecasts", Tone.Bad)
            : (Age(forecastDays), "Forecasts", forecastDays < MaxForecastDays ? Tone.Good : Tone.Warn));
        List<string> failedDownloads = [.. status.Where(item => item.HasFailed).Select(item => $"{item.Name} {item.Detail}")];
        List<string> doubts =
        [
            .. tiles.OrderByDescending(tile => tile.Tone).Where(tile => tile.Tone > Tone.Good)
            .Select(tile => $"{tile.Label}: {tile.Value}."),
            .. failedDownloads.Count > 0 ? [$"{Count(failedDownloads.Count, "download")} failed."] : Array.Empty<string>(),
        ];
        Tone tone = tiles.Select(tile => tile.Tone).Append(doubts.Count > 0 ? Tone.Warn : Tone.Good).Max();
        string remarks = summary.Notes.Count == 0 ? "" : $", with {Count(summary.Notes.Count, "note")}";
        Markup sun = Part("sun", "The Sun", null, Figures(SolarChart.Of(reader.Catalog, summary.AsOf)));
        return new(
            "data",
            "Can I trust tonight's data?",
            tone,
            tone switch { Tone.Good => "Yes", Tone.Warn => "With care", _ => "No" },
            doubts.Count > 0 ? string.Join(' ', doubts) : $"Everything is fresh{remarks}.",
            Markup.Of($"""
                {Tiles(tiles)}{Warnings([.. failedDownloads, .. summary.Notes])}
                <div class="pair">{sun}{Record()}</div>{Failures()}
                """));
    }

    private static string Age(int days) => days <= 0 ? "up to date" : $"{Count(days, "day")} old";

    private (string Value, string Label, Tone Tone) Freshness(string name, StatusItem item)
    {
        bool isAlerted =
            summary.Alerts.Any(alert => alert is { Kind: AlertKind.StaleData, SatelliteId: null } && alert.Subject == item.Name);
        return item.AgeDays(summary.AsOf) switch
        {
            null => ("none", name, Tone.Bad),
            <= 0 when isAlerted => ("stale at this date", name, Tone.Bad),
            int days when isAlerted || days > DataSignals.StaleObjectDays => (Age(days), name, Tone.Bad),
            int days => (Age(days), name, days > DataSignals.StaleDays ? Tone.Warn : Tone.Good),
        };
    }

    private Markup Record()
    {
        const string Heading = "Our track record";
        static string Days(double? error) => error is null ? "–" : $"{Number(error, "0.0")} d";
        if (TrackRecord.Read(reader.Catalog, summary.AsOf) is { Count: > 0 } record)
        {
            return Part("record", Heading, "Median errors of this catalog's nights, on the falls of the last year.", Table(
                ["Made before", "#Falls", "#Our error", "#Window held", "#Ours / Space-Track's"],
                record.Select(row => (object?[])
                [
                    $"{Count(row.LeadDays)} to {Count(2 * row.LeadDays)} days", row.Falls, Days(row.ErrorDays), Number(row.Held, "0%"),
                    row.Paired == 0 ? null : $"{Days(row.PairedErrorDays)} / {Days(row.PublishedErrorDays)} (of {Count(row.Paired)})",
                ]),
                ""));
        }

        var hindcast = TrackRecord.Hindcast(reader.Catalog);
        return Part("record", Heading, hindcast.Count == 0 ? null : "No night has seen a fall yet. These are the last hindcast's.", Table(
            ["Made before", "#Falls", "#Median error", "#Window held"],
            hindcast.Select(row => (object?[])
            [
                $"{Number(row.LeadDays, "0.#")} days", row.Forecasts, $"{Number(row.ErrorPercent, "0.0")}%",
                $"{Number(row.CoveragePercent, "0")}%",
            ]),
            "Once objects that the nights forecast have fallen, their errors appear here, beside Space-Track's. "
                + "Until then, 'apsis hindcast' scores past falls."));
    }

    private Markup Failures()
    {
        object?[] Row(string? name, string id, string analysis, string? reason) => [links.LinkWithId(id, name), analysis, reason];
        List<object?[]> failures =
        [
            .. summary.Forecasts.Where(row => row.Outcome == "failed").OrderBy(row => !row.IsOwn)
                .Select(row => Row(row.Name, row.SatelliteId, "lifetime", row.Message)),
            .. summary.Frozen.Where(row => row.Outcome == "failed").Select(row => Row(row.Name, row.SatelliteId, "frozen", row.Message)),
        ];
        Markup table = Table(["Satellite", "Analysis", "Reason"], failures.Take(NightSummary.Shown), "");
        return failures.Count == 0
            ? Markup.Empty
            : Markup.Of($"<div id=\"failures\">{Folded($"Failed: {Count(failures.Count)}", table)}</div>");
    }
}
