using Apsis.Catalog.Frozen;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Reports.Frozen;

/// <summary>
/// Writes a satellite's burns as a CCSDS Orbit Parameter Message with manoeuvres, version 2.0, in keyword–value notation.
/// </summary>
internal static class OpmWriter
{
    private const int CommentWidth = 100;

    /// <summary>Only the products Cd·A/m and Cr·A/m are known, so the areas are those that go with these coefficients.</summary>
    private const double DragCoefficient = 2.2, RadiationCoefficient = 1.3;

    public static void Write(TextWriter output, BurnPlan plan, DateTime now)
    {
        string remarks = $"Impulses that return the orbit to its frozen point, from the predicted state. {plan.Message}";
        (Vector3d x, Vector3d v) = (plan.Position / 1000, plan.Velocity / 1000);
        string[] lines =
        [
            "CCSDS_OPM_VERS = 2.0",
            .. WordWrap.Lines(remarks, CommentWidth).Select(line => "COMMENT " + line),
            $"CREATION_DATE = {SqlText.Seconds(now).TrimEnd('Z')}",
            "ORIGINATOR = APSIS",
            "",
            OemWriter.Keyword("OBJECT_NAME", plan.Name ?? plan.SatelliteId),
            OemWriter.Keyword("OBJECT_ID", plan.Designator ?? plan.SatelliteId),
            "CENTER_NAME = EARTH",
            "REF_FRAME = GCRF",
            "TIME_SYSTEM = UTC",
            "",
            $"EPOCH = {plan.EpochUtc.TrimEnd('Z')}",
            .. Components("", x, "F7", "km"),
            .. Components("_DOT", v, "F10", "km/s"),
            "",
            .. Spacecraft(plan),
            .. plan.Burns.SelectMany(Manoeuvre),
        ];
        Array.ForEach(lines, line => output.Write(OemWriter.Ascii(line) + "\n"));
    }

    private static IEnumerable<string> Components(string suffix, Vector3d vector, string format, string unit) =>
        from axis in new[] { ("X", vector.X), ("Y", vector.Y), ("Z", vector.Z) }
        select $"{axis.Item1}{suffix} = {axis.Item2.ToString(format, System.Globalization.CultureInfo.InvariantCulture)} [{unit}]";

    /// <summary>The standard wants a mass beside manoeuvres.</summary>
    private static string[] Spacecraft(BurnPlan plan)
    {
        double mass = plan.MassKg ?? 1;
        return
        [
            .. plan.MassKg is null ? ["COMMENT No mass was stated: the areas are for one kilogram."] : Array.Empty<string>(),
            Invariant($"MASS = {mass} [kg]"),
            Invariant($"SOLAR_RAD_AREA = {mass * plan.CrAreaOverMassM2Kg / RadiationCoefficient:F7} [m**2]"),
            Invariant($"SOLAR_RAD_COEFF = {RadiationCoefficient}"),
            Invariant($"DRAG_AREA = {mass * plan.CdAreaOverMassM2Kg / DragCoefficient:F7} [m**2]"),
            Invariant($"DRAG_COEFF = {DragCoefficient}"),
        ];
    }

    /// <summary>The first axis of TNW is along the velocity.</summary>
    private static string[] Manoeuvre(StoredBurn burn) =>
    [
        "",
        .. burn.PropellantKg is null ? ["COMMENT The propellant is unknown without mass_kg and isp_s."] : Array.Empty<string>(),
        $"MAN_EPOCH_IGNITION = {burn.TimeUtc.TrimEnd('Z')}",
        "MAN_DURATION = 0 [s]",
        Invariant($"MAN_DELTA_MASS = {-burn.PropellantKg ?? 0:F7} [kg]"),
        "MAN_REF_FRAME = TNW",
        Invariant($"MAN_DV_1 = {burn.DeltaV / 1000:F10} [km/s]"),
        "MAN_DV_2 = 0 [km/s]",
        "MAN_DV_3 = 0 [km/s]",
    ];
}
