using Apsis.Catalog.Reports;
using Apsis.Catalog.Status;
using Apsis.Catalog.Storage;
using Apsis.Reports.Alerts;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>The report's front page: three questions with their answers, then every satellite, then the run's details.</summary>
internal static class FrontPage
{
    public static Markup Write(ReportReader reader, NightSummary summary, PageLinks links, DateTime now)
    {
        string name = Path.GetFileName(reader.Catalog.Path);
        IReadOnlyList<StatusItem> status = CatalogStatus.Read(reader.Catalog, now);
        Answer[] answers =
        [
            new FleetAnswer(summary, links).Write(),
            new ComingAnswer(summary, links, reader.Predictions()).Write(),
            new TrustAnswer(reader, summary, links, status, now).Write(),
        ];
        Markup tables = links.IsLive ? Markup.Of($"<a href=\"/tables\">Tables</a>") : Markup.Empty;
        return Page(
            $"Apsis: {name}",
            links,
            Markup.Of($"<h1>Apsis <small>{name}</small></h1><p>Forecasts as of {summary.AsOf:yyyy-MM-dd HH:mm} UTC</p>"),
            Markup.Of($"""
                <a href="#all">All satellites</a>{tables}
                <a href="{AtomFeed.FileName}">Feed</a><a href="{CalendarFile.FileName}">Calendar</a>
                """),
            Markup.Of($"""
                <div class="answers">{Markup.Join(answers.Select(answer => answer.Card()))}</div>
                {Markup.Join(answers.Select(answer => answer.Section()))}{Everything(summary, links)}{RunDetails(status, now)}
                """));
    }

    private static Markup RunDetails(IReadOnlyList<StatusItem> status, DateTime now) => Section(
        "runs",
        "Run details",
        FormattableString.Invariant($"This page was written on {now:yyyy-MM-dd HH:mm}."),
        Folded("Every series, download and run", Table(
            ["Series", "First", "Last", "#Age, days", "#Count", "Detail"],
            status.Select(item => (object?[])
            [
                Words(item.Name), item.First is { } first ? SqlText.Of(first) : null, item.Last is { } last ? SqlText.Of(last) : null,
                item.AgeDays(now), Number(item.Count, "N0"), item.Detail,
            ]),
            "The catalog is empty.")));

    /// <summary>
    /// The whole list goes as data, and the script shows a screenful of it, so that the page opens at once however long it is.
    /// </summary>
    private static Markup Everything(NightSummary summary, PageLinks links)
    {
        static double? Round(double? value, int digits) => value is { } known ? Math.Round(known, digits) : null;
        IEnumerable<ForecastRow> ordered =
            summary.Fleet.Concat(summary.Coming).Concat(summary.Forecasts).DistinctBy(row => row.SatelliteId);
        var rows = ordered.Select(row => (object?[])
        [
            row.Name, row.SatelliteId, row.Outcome == "reentry" ? Day(row.ReentryUtc) : Words(row.Outcome),
            Day(row.ReentryP05Utc), Day(row.ReentryP95Utc),
            Round(row.PerigeeKm, 0), Round(row.ApogeeKm, 0), Round(row.CdAreaOverMassM2Kg, 4),
            Words(row.BallisticSource) + (row.Manoeuvring == true ? $", {row.Thrust ?? "under thrust"}" : ""),
            links.Address(row.SatelliteId),
        ]);
        string lead = "Click a heading to sort." + (links.IsLive ? "" : " 'apsis serve' has a page for every one of them.");
        return Section("all", "All satellites", lead, Markup.Of($"""
            <p><input id="search" type="search" placeholder="Filter by name, id or date" aria-label="Filter"> <span id="matches"></span></p>
            <div class="scroll"><table id="list"><thead><tr>
            <th>Satellite</th><th>Id</th><th>Median</th><th>Window opens</th><th>Window closes</th>
            <th class="number">Perigee, km</th><th class="number">Apogee, km</th><th class="number">Cd·A/m, m²/kg</th><th>Drag from</th>
            </tr></thead><tbody></tbody></table></div>
            <p><button id="more" type="button">Show more</button></p>
            <noscript>The full list needs JavaScript. It is also the view lifetime_current.</noscript>
            <script id="rows" type="application/json">{Markup.Json(rows)}</script>
            """));
    }
}
