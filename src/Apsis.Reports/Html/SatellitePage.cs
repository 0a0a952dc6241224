using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Reports;
using Apsis.Reports.Charts;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>One satellite's page.</summary>
internal static class SatellitePage
{
    public static Markup Write(ReportReader reader, string id, ForecastRow? forecast, WatchRow? frozen, IEnumerable<VerdictRow> verdicts)
    {
        string name = forecast?.Name ?? frozen?.Name ?? id;
        Markup rules = verdicts.Any()
            ? Section("rules", "Disposal rules", null, FrontPage.VerdictTable(verdicts, _ => name))
            : Markup.Empty;
        Markup noResults = forecast is null && frozen is null
            ? Warnings(["It has no results yet. Run 'apsis lifetime' or 'apsis frozen' on it."])
            : Markup.Empty;
        return Page(name, Markup.Of($"""
            <header>
            <h1>{name} <small>{(name == id ? null : id)}</small></h1>
            <nav><a href="../index.html">Front page</a></nav>
            </header>
            <main>
            {(forecast is null ? null : Lifetime(reader, forecast))}{(forecast is null ? null : ReachSection.Write(reader, forecast))}
            {rules}{(frozen is null ? null : Frozen(reader, frozen))}
            {noResults}
            </main>
            """));
    }

    public static string? Window(ForecastRow row) =>
        row.ReentryP05Utc is null ? null : $"{Day(row.ReentryP05Utc)} to {Day(row.ReentryP95Utc) ?? "beyond horizon"}";

    public static string BoxExit(WatchRow row) => row.BoxExitUtc switch
    {
        null => "stays inside",
        string exit when exit[..19] == row.EpochUtc?[..19] => "is outside",
        string exit => Day(exit)!,
    };

    private static Markup Lifetime(ReportReader reader, ForecastRow row)
    {
        Markup tiles = Tiles(
            (Day(row.ReentryUtc) ?? Words(row.Outcome), "re-entry, median"),
            (Day(row.ReentryP05Utc) ?? "–", "window opens (5%)"),
            (Day(row.ReentryP95Utc) ?? "–", "window closes (95%)"),
            ($"{Number(row.PerigeeKm, "0")} × {Number(row.ApogeeKm, "0")} km", $"orbit of {Day(row.EpochUtc)}"),
            ($"{Number(row.CdAreaOverMassM2Kg, "G3")} m²/kg", $"Cd·A/m: {Words(row.BallisticSource)}"));
        Chart?[] charts =
        [
            SatelliteCharts.Decay(reader, row)?.WithRegions(),
            SatelliteCharts.NightToNight(reader, row),
            SatelliteCharts.Ballistic(reader, row),
        ];
        Markup figures = Markup.Join(charts.OfType<Chart>().Select(Markup.Of));
        Markup lifetime = Section(
            "lifetime",
            "Lifetime",
            FormattableString.Invariant($"Run {row.RunId}, as of {Minute(row.AsOf)} UTC. Solar activity: {row.SolarSource ?? "none"}."),
            Markup.Of($"{tiles}{Warnings([row.Message])}<div class=\"charts\">{figures}</div>"));
        return Markup.Join([lifetime, ManoeuvreParts.List(ManoeuvreStore.Read(reader.Catalog, row.RunId, row.SatelliteId))]);
    }

    private static Markup Frozen(ReportReader reader, WatchRow row)
    {
        Markup tiles = Tiles(
            (Words(row.Outcome), $"orbit of {Day(row.EpochUtc)}"),
            ($"{Number(row.MeanE, "0.000000")} at {Number(row.MeanArgpDeg, "0.0")}°", "mean e and perigee"),
            (row.FrozenE is null ? "none" : $"{Number(row.FrozenE, "0.000000")} at {Number(row.FrozenArgpDeg, "0")}°", "frozen point"),
            (BoxExit(row), "control box"),
            ($"{Number(row.TotalDvMS, "0.000") ?? "–"} m/s", "to return"));
        Markup diagram = SatelliteCharts.Eccentricity(reader, row) is { } chart ? Markup.Of(chart) : Markup.Empty;
        return Section("frozen", "Frozen orbit", null, Markup.Of($"{tiles}{Warnings([row.Message])}<div class=\"charts\">{diagram}</div>"));
    }
}
