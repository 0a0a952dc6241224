using Apsis.Dynamics.Atmosphere;

namespace Apsis.Dynamics.Forces;

/// <summary>
/// A satellite's outside, from which its drag and radiation coefficients follow. Lengths are in metres, and directions in the body's
/// axes. No face catches what another reflects, and only on a box with panels does one shade another. That is exact for a convex body.
/// </summary>
/// <remarks>
/// A tumbling body shows each face in every direction equally often, as a sphere does, so it has the coefficients of the sphere with the
/// same mean cross-section.
/// </remarks>
public sealed record Shape
{
    /// <summary>The cosine to a face at which the air's thermal motion brings it there, about 1 over the speed ratio.</summary>
    private const double ThermalSlope = 0.13;

    private readonly (double Area, Vector3d Normal)[] faces;
    private readonly double sphereArea, tubeArea;
    private readonly Shading? shading;

    /// <summary>The area of each face that the air reaches at the heading.</summary>
    private readonly double[]? wetted;

    private Shape((double Area, Vector3d Normal)[] faces, double sphereArea, double tubeArea, Shading? shading = null)
    {
        this.shading = shading;
        this.faces = faces;
        this.sphereArea = sphereArea;
        this.tubeArea = tubeArea;
        MeanArea = (faces.Sum(face => face.Area) + sphereArea + tubeArea) / 4 - (shading?.MeanHiddenArea() ?? 0);
    }

    /// <summary>The skin, the same all over.</summary>
    public Surface Surface { get; init; } = new();

    /// <summary>The direction in which the body moves through the air; null, the default, if it tumbles.</summary>
    public Vector3d? Heading
    {
        get;
        init
        {
            field = value is { } direction ? Direction(direction) : null;
            wetted = field is { } heading ? Wetted(heading) : null;
        }
    }

    /// <summary>The cross-section in m², averaged over all directions: a quarter of the surface area, less what is hidden.</summary>
    public double MeanArea { get; }

    /// <summary>Cr·A in m², averaged over all directions of the Sun.</summary>
    public double MeanRadiationArea => MeanArea * new Reflection(Surface).Sphere();

    /// <summary>The area in m² that meets the flow.</summary>
    internal double CrossSection => Heading is { } heading
        ? SumInView(heading, cos => Math.Max(0, cos)) + sphereArea / 4 + tubeArea / Math.PI * SineFromAxis(heading)
        : MeanArea;

    /// <summary>A sphere.</summary>
    public static Shape Sphere(double diameter) => new([], Math.PI * Size(diameter) * diameter, 0);

    /// <summary>A thin plate, with both faces exposed and its normal along x.</summary>
    public static Shape Plate(double length, double width) => Panels(Opposite(Size(length) * Size(width), Vector3d.UnitX));

    /// <summary>A box with its length along x, its width along y and its height along z.</summary>
    public static Shape Box(double length, double width, double height) => Panels(
    [
        .. Opposite(Size(width) * Size(height), Vector3d.UnitX),
        .. Opposite(Size(length) * height, Vector3d.UnitY),
        .. Opposite(length * width, Vector3d.UnitZ),
    ]);

    /// <summary>A closed cylinder with its axis along x.</summary>
    public static Shape Cylinder(double diameter, double length) =>
        new(Opposite(Math.PI / 4 * Size(diameter) * diameter, Vector3d.UnitX), 0, Math.PI * diameter * Size(length));

    /// <summary>Flat panels, each with its area in m² and its outward normal. A panel has one face; a wing is two panels.</summary>
    public static Shape Panels(IEnumerable<(double Area, Vector3d Normal)> panels)
    {
        (double, Vector3d)[] faces = [.. panels.Select(panel => (Size(panel.Area), Direction(panel.Normal)))];
        return faces.Length > 0 ? new(faces, 0, 0) : throw new ArgumentException("A shape needs at least one panel.", nameof(panels));
    }

    /// <summary>Cd·A in m², in free-molecular flow, at an airspeed in m/s.</summary>
    public double DragArea(in AtmosphereState air, double airspeed) =>
        DragArea(FreeMolecularFlow.SpeedRatio(air, airspeed), air.Temperature);

    /// <summary>Cr·A in m² with the Sun in the given direction.</summary>
    public double RadiationArea(Vector3d towardsSun)
    {
        Reflection light = new(Surface);
        Vector3d sun = Direction(towardsSun);
        return SumInView(sun, light.Face) + sphereArea / 4 * light.Sphere() + tubeArea * light.Tube(SineFromAxis(sun));
    }

    /// <summary>A box with its sides along x, y and z, and thin panels. What one part hides of another counts once.</summary>
    internal static Shape PanelledBox(Vector3d sides, IEnumerable<Panel> panels)
    {
        List<Facet> facets = Forces.PanelledBox.Facets(sides, panels);
        return new([.. facets.Select(facet => (facet.Area, facet.Normal))], 0, 0, new(facets));
    }

    internal double DragArea(double speedRatio, double gasTemperature)
    {
        FreeMolecularFlow flow = new(Surface, speedRatio, gasTemperature);
        if (Heading is not { } heading || sphereArea > 0)
        {
            return MeanArea * flow.Sphere();
        }

        double sum = tubeArea > 0 ? tubeArea * flow.Tube(SineFromAxis(heading)) : 0;
        for (int face = 0; face < faces.Length; face++)
        {
            sum += wetted![face] * flow.Face(faces[face].Normal.Dot(heading));
        }

        return sum;
    }

    private static double SineFromAxis(Vector3d unit) => Math.Sqrt(unit.Y * unit.Y + unit.Z * unit.Z);

    private static (double Area, Vector3d Normal)[] Opposite(double area, Vector3d normal) => [(area, normal), (area, -normal)];

    private static double Size(double value) => value > 0 && double.IsFinite(value)
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), value, "A length or an area must be above zero.");

    private static Vector3d Direction(Vector3d value) => value.Length > 0 && double.IsFinite(value.Length)
        ? value.Unit
        : throw new ArgumentOutOfRangeException(nameof(value), value, "A direction must not be zero.");

    /// <summary>The sum over the faces of the area that is in view, times a function of the cosine to the direction.</summary>
    private double SumInView(Vector3d direction, Func<double, double> ofCosine) => faces
        .Select((face, index) => face.Area * (shading?.ShareInView(index, direction) ?? 1) * ofCosine(face.Normal.Dot(direction))).Sum();

    /// <summary>A face that lies along the flow, or behind it, is reached only by molecules that come in at a slope.</summary>
    private double[] Wetted(Vector3d heading) => [.. faces.Select((face, index) =>
    {
        Vector3d arrival = (heading + Math.Max(0, ThermalSlope - face.Normal.Dot(heading)) * face.Normal).Unit;
        return face.Area * (shading?.ShareInView(index, arrival) ?? 1);
    })];
}
