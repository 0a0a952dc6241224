using Apsis.Analysis.Satellites;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>Reads the other usual ways to state drag: a drag area, an area-to-mass ratio, and a ballistic coefficient m / (Cd·A).</summary>
internal static class TypedDrag
{
    public const string Needs = "Drag needs both mass_kg and area_m2, or mass_kg and a shape, or area_to_mass_m2_kg, "
        + "or ballistic_coefficient_kg_m2, or cd_area_over_mass_m2_kg.";

    private const string DragArea = "drag_area_m2", Ratio = "area_to_mass_m2_kg", Ballistic = "ballistic_coefficient_kg_m2";

    /// <summary>Two statements of one quantity may differ by this share, for their rounding.</summary>
    private const double Agreement = 0.05;

    public static IReadOnlyList<string> Columns { get; } = [DragArea, Ratio, Ballistic];

    /// <summary>The properties, with what these columns of a row add to them.</summary>
    public static SatelliteProperties AddTo(SatelliteProperties stated, NamedFields row)
    {
        double? Optional(string column, double least, double most) =>
            row.OptionalText(column) is null ? null : row.Number(column, least, most);
        double? dragArea = Optional(DragArea, 1e-8, 1e6), ratio = Optional(Ratio, 1e-6, 500), inverse = 1 / Optional(Ballistic, 1e-3, 1e6);
        RequireAgreement(inverse, $"1 / {Ballistic}", stated.DragAreaOverMass, "cd_area_over_mass_m2_kg");
        RequireAgreement(ratio, Ratio, (dragArea ?? stated.Area) / stated.Mass, "the area over mass_kg");

        // Beside a drag area, area_m2 is the mean cross-section, which meets the sunlight.
        double? sunlit = dragArea is null ? null : stated.Area / stated.Mass;
        return stated with
        {
            DragAreaOverMass = stated.DragAreaOverMass ?? inverse,
            Area = stated.Area ?? dragArea ?? (stated.Shape is null ? ratio * stated.Mass : null),
            AreaToMass = ratio ?? (sunlit is null ? null : dragArea / stated.Mass),
            RadiationAreaOverMass = stated.RadiationAreaOverMass
                ?? (stated.RadiationCoefficient ?? SatelliteProperties.DefaultRadiationCoefficient) * sunlit,
        };
    }

    private static void RequireAgreement(double? one, string oneName, double? other, string otherName)
    {
        if (one is { } first && other is { } second && Math.Abs(first - second) > Agreement * first)
        {
            throw new BadRecordException(Invariant($"{oneName} is {first:G3}, but {otherName} is {second:G3}. Give one or the other."));
        }
    }
}
