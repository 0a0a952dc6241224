using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using static System.FormattableString;

namespace Apsis.Analysis.Satellites;

internal enum ShapeKind
{
    Sphere,
    Plate,
    Box,
    Cylinder,
    Panels,
}

/// <summary>A shape as a user states it, in metres and degrees. It has the dimensions of its kind, and no others.</summary>
internal sealed record StatedShape(ShapeKind Kind)
{
    public double? Diameter { get; init; }

    public double? Length { get; init; }

    public double? Width { get; init; }

    public double? Height { get; init; }

    /// <summary>
    /// For each panel, its area and the three components of its outward normal. A box's may go on with the three of its centre, and
    /// then with its length.
    /// </summary>
    public double[][]? Panels { get; init; }

    /// <summary>
    /// The direction of flight in the body's axes: from x towards y by the yaw, then towards z by the pitch. Null is tumbling.
    /// </summary>
    public (double PitchDeg, double YawDeg)? Attitude { get; init; }

    public Surface Surface { get; init; } = new();

    public Shape ToShape()
    {
        Shape bare = Kind switch
        {
            ShapeKind.Sphere => Shape.Sphere(Diameter!.Value),
            ShapeKind.Plate => Shape.Plate(Length!.Value, Width!.Value),
            ShapeKind.Box when Panels is not null =>
                Shape.PanelledBox(new(Length!.Value, Width!.Value, Height!.Value), Panels.Select(PanelOf)),
            ShapeKind.Box => Shape.Box(Length!.Value, Width!.Value, Height!.Value),
            ShapeKind.Cylinder => Shape.Cylinder(Diameter!.Value, Length!.Value),
            _ => Shape.Panels(Panels!.Select(panel => (panel[0], new Vector3d(panel[1], panel[2], panel[3])))),
        };
        return bare with { Surface = Surface, Heading = Attitude is var (pitch, yaw) ? Heading(pitch, yaw) : null };
    }

    /// <summary>What was found and assumed for a box with panels, whose shape this is; null for any other.</summary>
    public string? Note(Shape shape)
    {
        if (Kind != ShapeKind.Box || Panels is null)
        {
            return null;
        }

        string ahead = Attitude is null ? "" : Invariant($", and {shape.CrossSection:G4} m² to the flow");
        string placing = Array.Exists(Panels, panel => PanelOf(panel).Centre is null)
            ? " Panels without a centre are taken as two wings on the long edges of the side that they face from."
            : "";
        return Invariant($"With hidden parts counted once, its mean cross-section is {shape.MeanArea:G4} m²{ahead}.{placing}");
    }

    private static Panel PanelOf(double[] numbers) => new(numbers[0], new(numbers[1], numbers[2], numbers[3]))
    {
        Centre = numbers is [_, _, _, _, var x, var y, var z, ..] ? new(x, y, z) : null,
        Length = numbers is [_, _, _, _, _, _, _, var length] ? length : null,
    };

    private static Vector3d Heading(double pitchDeg, double yawDeg)
    {
        (double up, double level) = double.SinCosPi(pitchDeg / 180);
        (double y, double x) = double.SinCosPi(yawDeg / 180);
        return new(level * x, level * y, up);
    }
}
