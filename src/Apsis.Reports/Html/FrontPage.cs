using Apsis.Catalog.Reports;
using Apsis.Catalog.Status;
using Apsis.Catalog.Storage;
using Apsis.Reports.Charts;
using static System.FormattableString;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>The report's front page.</summary>
internal sealed class FrontPage(NightSummary summary, DetailPages pages, IReadOnlyList<StatusItem> status, Chart solar, DateTime now)
{
    private const int FreshDays = 7;

    public Markup Write(string catalogName) => Page($"Apsis: {catalogName}", Markup.Of($"""
        <header>
        <h1>Apsis <small>{catalogName}</small></h1>
        <p>Forecasts as of {summary.AsOf:yyyy-MM-dd HH:mm}, written {now:yyyy-MM-dd HH:mm}. All times are UTC.</p>
        <nav>
        <a href="#coming">Re-entries</a><a href="#moved">Moved</a><a href="#rules">Rules</a><a href="#frozen">Frozen orbits</a>
        <a href="#failures">Failures</a><a href="#sun">Sun</a><a href="#data">Data</a><a href="#all">All satellites</a>
        </nav>
        </header>
        <main>
        {Summary()}{Warnings(summary.Notes)}{Coming()}{Moved()}{Rules()}{Frozen()}{Failures()}
        {Section("sun", "Solar flux", "The band holds nine in ten of the possible futures.", Markup.Of(solar))}{Freshness()}{Everything()}
        </main>
        <script>{Markup.Resource("report.js")}</script>
        """));

    /// <summary>The table of verdicts, which a satellite's page has too.</summary>
    public static Markup VerdictTable(IEnumerable<VerdictRow> verdicts, Func<VerdictRow, object?> satellite) => Table(
        ["Satellite", "Rule", "Verdict", "#Limit, years", "#Lifetime, years", "#Probability", "Note"],
        verdicts.Select(row => (object?[])
        [
            satellite(row), row.Rule.ToUpperInvariant(), row.IsMet || row.IsMissed ? Badge(row.Verdict, row.IsMet) : row.Verdict,
            Number(row.LimitYears, "0.#"), Number(row.LifetimeYears, "0.0"), Number(row.Probability, "0%"), row.Message,
        ]),
        "No satellite has been checked against the rules. 'apsis comply' does that.");

    private static string Count(int count) => Invariant($"{count:N0}");

    private static string? FirstOf(int count) =>
        count > NightSummary.Shown ? Invariant($"The first {NightSummary.Shown} of {count:N0}.") : null;

    private Markup Summary() => Tiles(
        (Count(summary.Forecasts.Count), "satellites"),
        (Count(summary.ComingWithin(30)), "down within 30 days"),
        (Count(summary.ComingWithin(365)), "down within a year"),
        summary.Verdicts.Count == 0
            ? ("–", "rules not checked")
            : (Count(summary.Verdicts.Where(row => row.IsMissed).DistinctBy(row => row.SatelliteId).Count()), "miss a rule"),
        (Count(summary.Leaving.Count), "leave their box"),
        (Count(summary.Forecasts.Count(row => row.Outcome == "failed")), "failed"));

    private Markup Coming() => Section(
        "coming",
        "Coming re-entries",
        $"{FirstOf(summary.Coming.Count)} Nine in ten come down within their window. "
            + "Those that hold their orbits or are about to climb are left out"
            + (summary.Overdue > 0 ? $", and so are {Count(summary.Overdue)} whose window has closed." : "."),
        Table(
            ["Satellite", "Median", "Window", "Why", "Id", "#Perigee, km", "#Apogee, km", "Drag from", "Orbit of"],
            summary.Coming.Take(NightSummary.Shown).Select(row => (object?[])
            [
                pages.Link(row.SatelliteId, row.Name),
                Markup.Of($"<b>{Minute(row.ReentryUtc)}</b>"), SatellitePage.Window(row),
                row.Thrust is null ? "decaying freely" : "being lowered on purpose", row.SatelliteId,
                Number(row.PerigeeKm, "0"), Number(row.ApogeeKm, "0"), Words(row.BallisticSource), Day(row.EpochUtc),
            ]),
            "No re-entry is forecast within the horizon."));

    private Markup Moved() => Section(
        "moved",
        "Moved since the last run",
        "The largest moves beside the time that was left.",
        Table(
            ["Satellite", "Id", "Was", "Is", "#Shift, days"],
            summary.Moved.Select(row => (object?[])
            [
                pages.Link(row.SatelliteId, row.Name), row.SatelliteId,
                Day(row.PreviousReentryUtc) ?? "beyond horizon", Day(row.ReentryUtc) ?? "beyond horizon",
                Number(row.ShiftDays, "+0.0;-0.0"),
            ]),
            "No forecast has moved."));

    private Markup Rules() => Section(
        "rules",
        "Disposal rules",
        $"{FirstOf(summary.Verdicts.Count)} Only the lifetime criterion is checked; the rules ask for more.",
        VerdictTable(
            summary.Verdicts.OrderBy(row => !row.IsMissed).Take(NightSummary.Shown), row => pages.Link(row.SatelliteId, row.Name)));

    private Markup Frozen() => Section(
        "frozen",
        "Frozen orbits about to leave their box",
        $"{FirstOf(summary.Leaving.Count)} Satellites watched: {Count(summary.Frozen.Count)}.",
        Table(
            ["Satellite", "Id", "Leaves", "#e", "#Frozen e", "#Perigee, °", "#Δv to return, m/s"],
            summary.Leaving.Take(NightSummary.Shown).Select(row => (object?[])
            [
                pages.Link(row.SatelliteId, row.Name), row.SatelliteId, SatellitePage.BoxExit(row),
                Number(row.MeanE, "0.000000"), Number(row.FrozenE, "0.000000"),
                Number(row.MeanArgpDeg, "0.0"), Number(row.TotalDvMS, "0.000"),
            ]),
            "None is about to leave its box."));

    private Markup Failures()
    {
        static object?[] Row(string? name, string id, string analysis, string? reason) => [name ?? id, id, analysis, reason];
        List<object?[]> failures =
        [
            .. summary.Forecasts.Where(row => row.Outcome == "failed")
                .Select(row => Row(row.Name, row.SatelliteId, "lifetime", row.Message)),
            .. summary.Frozen.Where(row => row.Outcome == "failed")
                .Select(row => Row(row.Name, row.SatelliteId, "frozen", row.Message)),
        ];
        Markup table = Table(["Satellite", "Id", "Analysis", "Reason"], failures.Take(NightSummary.Shown), "Nothing failed.");
        return Section("failures", "Failures", FirstOf(failures.Count), table);
    }

    private Markup Freshness() => Section(
        "data",
        "How fresh the data is",
        "Age counts from the last date in the data, not from its download.",
        Table(
            ["Series", "First", "Last", "#Age, days", "#Count", "Detail"],
            status.Select(item => (object?[])
            [
                Words(item.Name), item.First is { } first ? SqlText.Of(first) : null, item.Last is { } last ? SqlText.Of(last) : null,
                item.IsWatched ? Badge(Number(item.AgeDays(now), "0") ?? "none", !item.IsStale(now, FreshDays)) : item.AgeDays(now),
                Number(item.Count, "N0"), item.Detail,
            ]),
            "The catalog is empty."));

    /// <summary>
    /// The whole list goes as data, and the script shows a screenful of it, so that the page opens at once however long it is.
    /// </summary>
    private Markup Everything()
    {
        static double? Round(double? value, int digits) => value is { } known ? Math.Round(known, digits) : null;
        var rows = summary.Coming.Concat(summary.Forecasts).DistinctBy(row => row.SatelliteId).Select(row => (object?[])
        [
            row.Name, row.SatelliteId, row.Outcome == "reentry" ? Day(row.ReentryUtc) : Words(row.Outcome),
            Day(row.ReentryP05Utc), Day(row.ReentryP95Utc),
            Round(row.PerigeeKm, 0), Round(row.ApogeeKm, 0), Round(row.CdAreaOverMassM2Kg, 4),
            Words(row.BallisticSource) + (row.Manoeuvring == true ? $", {row.Thrust ?? "under thrust"}" : ""), pages.Address(row.SatelliteId),
        ]);
        const string Lead = "Click a heading to sort. 'apsis report --satellite ID' gives any of them a page.";
        return Section("all", "All satellites", Lead, Markup.Of($"""
            <p><input id="search" type="search" placeholder="Search by name, id or date" aria-label="Search"> <span id="matches"></span></p>
            <div class="scroll"><table id="list"><thead><tr>
            <th>Satellite</th><th>Id</th><th>Median</th><th>Window opens</th><th>Window closes</th>
            <th class="number">Perigee, km</th><th class="number">Apogee, km</th><th class="number">Cd·A/m, m²/kg</th><th>Drag from</th>
            </tr></thead><tbody></tbody></table></div>
            <p><button id="more" type="button">Show more</button></p>
            <noscript>The full list needs JavaScript. It is also the view lifetime_latest.</noscript>
            <script id="rows" type="application/json">{Markup.Json(rows)}</script>
            """));
    }
}
