using Apsis.Catalog.Alerts;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Reports;
using Apsis.Reports.Charts;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>One satellite's page.</summary>
internal static class SatellitePage
{
    private const int MaxAlerts = 10;

    private static readonly string[] OwnViews = ["lifetime_results", "frozen_results", "compliance_results", "orbit_history", "alerts"];

    public static Markup Write(ReportReader reader, string id, PageLinks links)
    {
        (ForecastRow? forecast, WatchRow? frozen) = (reader.Forecasts(id).FirstOrDefault(), reader.Frozen(id).FirstOrDefault());
        List<VerdictRow> verdicts = reader.Verdicts(id);
        List<Alert> alerts = AlertReader.OfSatellite(reader.Catalog, id);
        SatelliteRow listed = reader.Satellite(id);
        string name = forecast?.Name ?? frozen?.Name ?? listed.Name ?? id;
        string?[] facts =
        [
            listed.Designator, listed.ObjectType is null ? null : Words(listed.ObjectType),
            listed.LaunchDate is null ? null : $"launched {listed.LaunchDate}",
            listed.DecayDate is null ? null : $"came down {listed.DecayDate}",
        ];
        Markup?[] sections =
        [
            alerts.Count == 0 ? null : Section("alerts", "Alerts", null, Cells.Alerts(alerts.Take(MaxAlerts), links: null)),
            forecast is null ? null : Lifetime(reader, forecast, verdicts),
            forecast is null ? null : ReachSection.Write(reader, forecast),
            verdicts.Count == 0 ? null : Section("rules", "Disposal rules", null, Cells.Verdicts(verdicts, links: null)),
            frozen is null ? null : Frozen(reader, frozen.Message == forecast?.Message ? frozen with { Message = null } : frozen),
            forecast is null ? null : ManoeuvreParts.List(ManoeuvreStore.Read(reader.Catalog, forecast.RunId, id)),
            forecast is null && frozen is null && listed.DecayDate is null
                ? Warnings(["It has no results yet. 'apsis nightly' makes them."])
                : null,
            links.IsLive ? Downloads(id) : null,
        ];
        return Page(
            name,
            links,
            Markup.Of($"<h1>{name} <small>{(name == id ? null : id)}</small></h1><p>{string.Join(" · ", facts.OfType<string>())}</p>"),
            Markup.Of($"<a href=\"{links.Home}\">Front page</a>"),
            Markup.Join(sections.OfType<Markup>()));
    }

    private static Markup Downloads(string id) => Section("tables", "Its rows", null, Markup.Join(
        OwnViews.Select(
            view => Markup.Of($"<p class=\"file\">{view}: {SitePages.Downloads(view, "?satellite=" + Uri.EscapeDataString(id))}</p>"))));

    private static Markup Lifetime(ReportReader reader, ForecastRow row, IReadOnlyList<VerdictRow> verdicts)
    {
        (string? Value, string Label)[] tiles =
        [
            (Day(row.ReentryUtc) ?? Words(row.Outcome), row.IsHeldUp ? "Re-entry, if thrust stopped" : "Re-entry, median"),
            (Day(row.ReentryP05Utc), "Window opens (5%)"),
            (row.ReentryP05Utc is null ? null : DayOrBeyond(row.ReentryP95Utc), "Window closes (95%)"),
            (Day(reader.Predictions(row.SatelliteId).GetValueOrDefault(row.SatelliteId)), "Space-Track predicts"),
            (Cells.Heights(row), $"Orbit of {Day(row.EpochUtc)}"),
            (Number(row.CdAreaOverMassM2Kg, "G3") is { } drag ? $"{drag} m²/kg" : null, $"Cd·A/m: {Words(row.BallisticSource)}"),
        ];
        Markup figures = Figures(
            SatelliteCharts.Decay(reader, row)?.WithRegions().WithLimits(row, verdicts),
            SatelliteCharts.NightToNight(reader, row),
            SatelliteCharts.Ballistic(reader, row));
        string provenance =
            FormattableString.Invariant($"Run {row.RunId}, as of {Minute(row.AsOf)} UTC. Solar activity: {row.SolarSource ?? "none"}.");
        return Section("lifetime", "Lifetime", null, Markup.Of($"{Known(tiles)}{Warnings([row.Message])}{figures}{None(provenance)}"));
    }

    private static Markup Frozen(ReportReader reader, WatchRow row)
    {
        string? window =
            row.YearlyDvP05MS is null ? null : $" ({Number(row.YearlyDvP05MS, "0.00")} to {Number(row.YearlyDvP95MS, "0.00")})";
        (string? Value, string Label)[] tiles =
        [
            (Words(row.Outcome), $"Orbit of {Day(row.EpochUtc)}"),
            (row.MeanE is null ? null : $"{Number(row.MeanE, "0.000000")} at {Number(row.MeanArgpDeg, "0.0")}°", "Mean e and perigee"),
            (row.FrozenE is null ? "none" : $"{Number(row.FrozenE, "0.000000")} at {Number(row.FrozenArgpDeg, "0")}°", "Frozen point"),
            (Cells.BoxExit(row), row.HasBox ? "Control box" : "Default control box"),
            (row.TotalDvMS is null ? null : $"{Number(row.TotalDvMS, "0.000")} m/s", "Δv to return"),
            (row.YearlyDvMS is null ? null : $"{Number(row.YearlyDvMS, "0.00")} m/s", $"Δv a year{window}"),
        ];
        Markup burns = row.Burns.Count == 0 ? Markup.Empty : Part("burns", "Burns that return it", null, Table(
            ["Time, UTC", "Direction", "#Δv, m/s", "#Propellant, kg"],
            row.Burns.Select(burn => (object?[])
            [
                Minute(burn.Time), burn.DeltaV < 0 ? "retrograde" : "prograde", Number(Math.Abs(burn.DeltaV), "0.0000"),
                Number(burn.PropellantKg, "G3"),
            ]),
            ""));
        Markup diagram = Figures(SatelliteCharts.Eccentricity(reader, row));
        return Section("frozen", "Frozen orbit", null,
            Markup.Of($"{Known(tiles)}{Warnings([row.Message])}<div class=\"pair\">{diagram}{burns}</div>"));
    }

    private static Markup Known(IEnumerable<(string? Value, string Label)> tiles) =>
        Tiles(tiles.Where(tile => tile.Value is not null).Select(tile => (tile.Value!, tile.Label)));
}
