using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Forces;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Reads the shape, attitude and surface of a satellite that a user describes.</summary>
internal static class TypedShapes
{
    private const double SmallestMetres = 1e-4;
    private const double LargestMetres = 1000;

    private static readonly string[] Dimensions = ["diameter_m", "length_m", "width_m", "height_m", "panels"];

    private static readonly Dictionary<ShapeKind, string[]> Needs = new()
    {
        [ShapeKind.Sphere] = ["diameter_m"],
        [ShapeKind.Plate] = ["length_m", "width_m"],
        [ShapeKind.Box] = ["length_m", "width_m", "height_m"],
        [ShapeKind.Cylinder] = ["diameter_m", "length_m"],
        [ShapeKind.Panels] = ["panels"],
    };

    public static IReadOnlyList<string> SurfaceColumns { get; } =
        ["normal_accommodation", "tangential_accommodation", "wall_temperature_k", "reflectivity", "specular_fraction", "reemission"];

    /// <summary>The row's shape, or null. Beside a stated area or Cd·A/m, a shape without any dimension is the user's own label.</summary>
    public static StatedShape? Read(NamedFields row)
    {
        bool Has(string column) => row.OptionalText(column) is not null;
        if (!Has("shape") || (!Dimensions.Any(Has) && (Has("cd_area_over_mass_m2_kg") || (Has("area_m2") && Has("cd")))))
        {
            return null;
        }

        string name = row.Text("shape").ToLowerInvariant();
        if (Needs.FirstOrDefault(need => SqlText.Of(need.Key) == name) is not (var kind, { } needed))
        {
            throw new BadRecordException($"shape is {Field.Quote(row.Text("shape"))}; write sphere, plate, box, cylinder or panels.");
        }

        bool IsOptional(string column) => kind == ShapeKind.Box && column == "panels";
        if (Dimensions.FirstOrDefault(column => Has(column) != needed.Contains(column) && !IsOptional(column)) is { } wrong)
        {
            throw new BadRecordException(
                $"{wrong} {(Has(wrong) ? "does not apply" : "is missing")}. The shape {name} takes {string.Join(", ", needed)}.");
        }

        double? Size(string column) => Has(column) ? row.Number(column, SmallestMetres, LargestMetres) : null;
        return new(kind)
        {
            Diameter = Size("diameter_m"),
            Length = Size("length_m"),
            Width = Size("width_m"),
            Height = Size("height_m"),
            Panels = Has("panels") ? TypedPanels.Read(row.Text("panels"), onBox: kind == ShapeKind.Box) : null,
            Attitude = Attitude(row),
            Surface = Surface(row),
        };
    }

    private static (double, double)? Attitude(NamedFields row)
    {
        bool turned = (row.OptionalText("pitch_deg") ?? row.OptionalText("yaw_deg")) is not null;
        double Angle(string column) => Field.Within(row.OptionalNumber(column) ?? 0, column, -360, 360);
        return row.Text("attitude").ToUpperInvariant() switch
        {
            "" or "TUMBLING" when !turned => null,
            "" or "FIXED" => (Angle("pitch_deg"), Angle("yaw_deg")),
            "TUMBLING" =>
                throw new BadRecordException("attitude is tumbling, which has no pitch_deg or yaw_deg. Write fixed, or leave them empty."),
            _ => throw new BadRecordException($"attitude is {Field.Quote(row.Text("attitude"))}; write tumbling or fixed."),
        };
    }

    private static Surface Surface(NamedFields row)
    {
        Surface usual = new();
        double Or(double otherwise, string column, double least, double most) =>
            Field.Within(row.OptionalNumber(column) ?? otherwise, column, least, most);
        return new()
        {
            NormalAccommodation = Or(usual.NormalAccommodation, "normal_accommodation", 0, 1),
            TangentialAccommodation = Or(usual.TangentialAccommodation, "tangential_accommodation", 0, 1),
            Temperature = Or(usual.Temperature, "wall_temperature_k", 50, 3000),
            Reflectivity = Or(usual.Reflectivity, "reflectivity", 0, 1),
            SpecularFraction = Or(usual.SpecularFraction, "specular_fraction", 0, 1),
            Reemission = Or(usual.Reemission, "reemission", 0, 2),
        };
    }
}
