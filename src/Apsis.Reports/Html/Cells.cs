using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Reports.Alerts;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>Results in the words that the front page and a satellite's page share.</summary>
internal static class Cells
{
    public static string? Window(ForecastRow row) =>
        row.ReentryP05Utc is null ? null : $"{Day(row.ReentryP05Utc)} to {DayOrBeyond(row.ReentryP95Utc)}";

    public static string? Heights(ForecastRow row) =>
        row.PerigeeKm is null ? null : $"{Number(row.PerigeeKm, "N0")} × {Number(row.ApogeeKm, "N0")} km";

    public static string BoxExit(WatchRow row) => row switch
    {
        { FrozenE: null } => "no frozen point",
        { BoxExitUtc: null } => "stays inside",
        { IsOutside: true } => "is outside",
        _ => $"leaves {Day(row.BoxExitUtc)}",
    };

    public static Tone ToneOf(VerdictRow row) => row.IsMet ? Tone.Good : row.IsMissed ? Tone.Bad : Tone.Plain;

    public static Tone ToneOf(Alert alert) =>
        alert.Cleared is not null ? Tone.Plain : alert.IsEvent || alert.Kind == AlertKind.Storm ? Tone.Warn : Tone.Bad;

    /// <summary>Without <paramref name="links"/>, the verdicts are of one satellite.</summary>
    public static Markup Verdicts(IEnumerable<VerdictRow> verdicts, PageLinks? links) => Table(
        [
            .. links is null ? Array.Empty<string>() : ["Satellite"],
            "Rule", "Verdict", "#Limit, years", "#Lifetime, years", "#Probability", "Note",
        ],
        verdicts.Select(row => (object?[])
        [
            .. links is null ? Array.Empty<object>() : [links.LinkWithId(row.SatelliteId, row.Name)],
            row.Rule.ToUpperInvariant(), Badge(row.Verdict, ToneOf(row)),
            Number(row.LimitYears, "0.#"), Number(row.LifetimeYears, "0.0"), Number(row.Probability, "0%"), row.Message,
        ]),
        "");

    /// <summary>Without <paramref name="links"/>, the alerts are of one satellite.</summary>
    public static Markup Alerts(IEnumerable<Alert> alerts, PageLinks? links)
    {
        Markup Item(Alert alert)
        {
            Markup about = links is null || alert.SatelliteId is null
                ? Markup.Empty
                : Markup.Of($"<b>{links.Link(alert.SatelliteId, alert.Name)}:</b> ");
            Markup dates = alert.Cleared is null
                ? Markup.Of($"since {alert.Raised:yyyy-MM-dd}")
                : Markup.Of($"{alert.Raised:yyyy-MM-dd} to {alert.Cleared:yyyy-MM-dd}");
            return Markup.Of(
                $"<li>{Badge(alert.Heading, ToneOf(alert))}<p>{about}{AlertText.Body(alert, false)} <small>{dates}</small></p></li>\n");
        }

        return alerts.Any() ? Markup.Of($"<ul class=\"alerts\">{Markup.Join(alerts.Select(Item))}</ul>") : Markup.Empty;
    }
}
