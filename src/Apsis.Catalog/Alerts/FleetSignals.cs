using static System.FormattableString;
using static Apsis.Catalog.Alerts.AlertScope;

namespace Apsis.Catalog.Alerts;

/// <summary>The causes of alerts in a satellite's control box, its rules and its element sets.</summary>
internal static class FleetSignals
{
    private const int LeavingDays = 30, NoLongerLeavingDays = 60;

    /// <summary>What happened longer ago is history, so that a first night does not report a year of burns.</summary>
    private const int NewsDays = 14;

    /// <summary>A satellite that is frozen without being marked so has no box to keep, unless everyone is watched.</summary>
    public static IEnumerable<Signal> LeavingBoxes(AlertScope scope) =>
        from row in scope.Query<(string Id, string Exit, bool IsOutside, double? DeltaV, string? Burn)>($"""
            SELECT r.satellite_id, r.box_exit_utc, unixepoch(r.box_exit_utc) <= unixepoch(r.epoch_utc) + 1, r.total_dv_m_s, r.burn1_utc
            FROM {scope.Satellites} o CROSS JOIN frozen_current r ON r.satellite_id = o.id
            WHERE (NOT r.brief OR (r.outcome = 'frozen' AND {(scope.IsEveryone ? 1 : 0)}))
              AND julianday(r.box_exit_utc) <= julianday(@asOf) + {NoLongerLeavingDays}
            """)
        let days = scope.DaysTo(row.Exit)
        let state = row.IsOutside || days < 0
            ? "It is outside its control box."
            : $"It leaves its control box on {Day(row.Exit)}, {Relative(days)}."
        let remedy = row.DeltaV is null ? ""
            : Invariant($" Returning takes {row.DeltaV:0.000} m/s{(row.Burn is null ? "" : $", from {Minute(row.Burn)} UTC")}.")
        select new Signal(AlertKind.LeavingBox, row.Id, state + remedy) { Raises = days <= LeavingDays };

    /// <summary>A verdict that is neither, such as one too close to call, keeps an alert open and raises none.</summary>
    public static IEnumerable<Signal> RulesNotMet(AlertScope scope) =>
        from row in scope.Query<(string Id, string Rule, string Verdict, double? Years, double? Limit)>($"""
            WITH plain AS MATERIALIZED (
                SELECT c.satellite_id, c.rule, c.verdict, c.lifetime_years, c.limit_years, max(c.run_id),
                       sum(c.verdict GLOB '*met' AND c.verdict NOT GLOB '*not met') AS times_met
                FROM {scope.Satellites} o CROSS JOIN compliance_checks c ON c.satellite_id = o.id
                CROSS JOIN runs u ON u.id = c.run_id AND u.series = 'plain'
                GROUP BY c.satellite_id, c.rule)
            SELECT satellite_id, rule, verdict, lifetime_years, limit_years FROM plain JOIN standing_satellites s ON s.id = satellite_id
            WHERE times_met > 0 AND (verdict NOT GLOB '*met' OR verdict GLOB '*not met') AND verdict <> 'not applicable'
              AND coalesce(s.decay_date >= date(@asOf), 1)
            """)
        let figures = row is { Years: { } years, Limit: { } limit } ? Invariant($" ({years:0.0} years against {limit:0.#})") : ""
        select new Signal(AlertKind.RuleNotMet, row.Id, $"The rule {row.Rule} was met before. Now: {row.Verdict}{figures}.")
        {
            Subject = row.Rule,
            Raises = row.Verdict.EndsWith("not met", StringComparison.Ordinal),
        };

    /// <summary>A later fit may move a manoeuvre's ends, so one is new only if it begins after the last that was told had ended.</summary>
    public static IEnumerable<Signal> Manoeuvres(AlertScope scope) =>
        from row in scope.Query<(string Id, string Start, string End, double HeightKm, double InclinationDeg, double DeltaV)>($"""
            SELECT m.satellite_id, min(m.start_utc), max(m.end_utc), sum(m.height_change_km), sum(m.inclination_change_deg),
                   sum(m.delta_v_m_s)
            FROM {scope.Satellites} o CROSS JOIN manoeuvres m ON m.satellite_id = o.id
            WHERE m.kind <> 'hold' AND julianday(m.end_utc) >= julianday(@asOf) - {NewsDays}
              AND m.start_utc >= coalesce((SELECT max(subject) FROM alert_log WHERE satellite_id = o.id AND kind = 'manoeuvre'), '')
            GROUP BY m.satellite_id
            """)
        let height = Invariant($"{row.HeightKm:+0.000;-0.000;0} km in height")
        let plane = row.InclinationDeg == 0 ? "" : Invariant($", {row.InclinationDeg:+0.000;-0.000;0}° in inclination")
        let span = $"between {Minute(row.Start)} and {Minute(row.End)}"
        select new Signal(AlertKind.Manoeuvre, row.Id, Invariant($"It manoeuvred {span}: {height}{plane}, about {row.DeltaV:0.000} m/s."))
        {
            Subject = row.End,
        };

    public static IEnumerable<Signal> WrongSets(AlertScope scope) =>
        from row in scope.Query<(string Id, string Epoch)>($"""
            SELECT w.satellite_id, max(w.epoch_utc)
            FROM {scope.Satellites} o CROSS JOIN sets_set_aside w ON w.satellite_id = o.id
            WHERE julianday(w.epoch_utc) >= julianday(@asOf) - {NewsDays}
              AND w.epoch_utc > coalesce((SELECT max(subject) FROM alert_log WHERE satellite_id = o.id AND kind = 'wrong_set'), '')
            GROUP BY w.satellite_id
            """)
        select new Signal(
            AlertKind.WrongSet, row.Id, $"Its element set of {Minute(row.Epoch)} does not fit its history, and was set aside.")
        {
            Subject = row.Epoch,
        };
}
