using Apsis.Catalog;
using Apsis.Catalog.Storage;
using static System.FormattableString;
using static Apsis.Reports.Frozen.FrozenRow;

namespace Apsis.Reports.Frozen;

/// <summary>The watch as a person wants it on a terminal: a line for each of several satellites, or all about one.</summary>
internal static class WatchTable
{
    public static Rows ForPeople(Rows results) => All(results) switch
    {
        [var only] when only["outcome"] is not "failed" => About(only),
        var rows => Table(
            rows,
            ("satellite_id", row => row["satellite_id"]),
            ("name", row => row["name"]),
            ("outcome", row => row["outcome"]),
            ("mean_e", row => row.Number("mean_e", Eccentricity)),
            ("mean_argp_deg", row => row.Number("mean_argp_deg", "F1")),
            ("frozen_e", row => row.Number("frozen_e", Eccentricity)),
            ("frozen_argp_deg", row => row.Number("frozen_argp_deg", "F0")),
            ("height_range_m", row => row.Number("height_variation_m", "F0")),
            ("leaves_box", Exit),
            ("dv_m_s", row => row.Number("total_dv_m_s", "F3")),
            ("message", row => row["message"])),
    };

    public static Rows Comparison(Rows comparisons) => Table(
        All(comparisons),
        ("satellite_id", row => row["satellite_id"]),
        ("theory", row => row["theory"]),
        ("frozen_e", row => row.Number("frozen_e", "F8")),
        ("period_days", row => row.Number("period_days", "F1")),
        ("e_min", row => row.Number("e_min", Eccentricity)),
        ("e_max", row => row.Number("e_max", Eccentricity)),
        ("argp_min_deg", row => row.Number("argp_min_deg", "F2")),
        ("argp_max_deg", row => row.Number("argp_max_deg", "F2")),
        ("leaves_box", row => row.Day("box_exit_utc")),
        ("message", row => row["message"]));

    private static Rows About(FrozenRow row)
    {
        string? If(string column, FormattableString text) => row[column] is null ? null : Invariant(text);
        string? Burn(string burn)
        {
            if (row[burn + "_dv_m_s"] is not double deltaV)
            {
                return null;
            }

            string? time = (row[burn + "_utc"] as string)?.Replace('T', ' ').Replace("Z", " UTC: ");
            string direction = deltaV > 0 ? "prograde" : "retrograde";
            return Invariant($"{time}{Math.Abs(deltaV):F4} m/s {direction}, {row[burn + "_arg_latitude_deg"]:F1}° after the ascending node")
                + If(burn + "_propellant_kg", $", {row[burn + "_propellant_kg"]:G3} kg");
        }

        double rise = 1000 * ((double)row["target_a_km"]! - (double)row["mean_a_km"]!);
        return Listing(
            ("satellite", $"{row["satellite_id"]} {row["name"]}".TrimEnd()),
            ("outcome", row["outcome"] is "frozen" ? "frozen" : "not frozen"),
            ("orbit", Invariant($"a = {row["mean_a_km"]:F3} km, i = {row["mean_i_deg"]:F4}° on {row.Day("epoch_utc")}")),
            ("mean e, perigee", Invariant($"{row["mean_e"]:F7}, {row["mean_argp_deg"]:F2}°")),
            ("frozen e, perigee", If("frozen_e", $"{row["frozen_e"]:F7}, {row["frozen_argp_deg"]:F0}°")),
            ("distance", If("distance_e", $"{row["distance_e"]:F7}")),
            ("cycle", If("period_days", $"{row["period_days"]:F1} days")),
            ("predicted to", $"{row.Day("predicted_to_utc")}, by the {row["theory"]} theory"),
            ("range of e", Invariant($"{row["e_min"]:F7} to {row["e_max"]:F7}")),
            ("range of perigee", If("argp_min_deg", $"{row["argp_min_deg"]:F2}° to {row["argp_max_deg"]:F2}°") ?? "all the way round"),
            ("range of height", If("height_variation_m", $"{row["height_variation_m"]:F0} m at latitude {row["latitude_deg"]}°")),
            ("box", If("frozen_e", $"perigee ±{row["argp_band_deg"]}°{If("e_band", $", e ±{row["e_band"]:0.#########}")}")),
            ("leaves the box", Exit(row)),
            ("burns restore", If("total_dv_m_s", $"the frozen point at a = {row["target_a_km"]:F3} km ({rise:+0;-0} m)")),
            ("first burn", Burn("burn1")),
            ("second burn", Burn("burn2")),
            ("total", If("total_dv_m_s", $"{row["total_dv_m_s"]:F4} m/s")),
            ("yearly budget", If("yearly_dv_m_s", $"{row["yearly_dv_m_s"]:F3} m/s")),
            ("its 5 to 95%", If("yearly_dv_p05_m_s", $"{row["yearly_dv_p05_m_s"]:F3} to {row["yearly_dv_p95_m_s"]:F3} m/s")),
            ("Cd·A/m", Invariant($"{row["cd_area_over_mass_m2_kg"]:G3} m²/kg ({row["ballistic_source"]})")),
            ("note", row["message"]));
    }

    /// <summary>The epoch is stored to the microsecond and the exit to the nearest second.</summary>
    private static string? Exit(FrozenRow row) => (row["box_exit_utc"], row["epoch_utc"]) switch
    {
        _ when row["frozen_e"] is null => null,
        (string exit, string epoch) when SqlText.Seconds(SqlText.ToTime(epoch)) == exit => "outside already",
        (string, _) => row.Day("box_exit_utc"),
        _ => $"not by {row.Day("predicted_to_utc")}",
    };
}
