namespace Apsis.Dynamics.Forces;

/// <summary>A thin rectangular panel with two faces, in metres.</summary>
/// <param name="Area">Of one face.</param>
/// <param name="Normal">Of either.</param>
internal readonly record struct Panel(double Area, Vector3d Normal)
{
    /// <summary>From the centre of the box. Without it, the panel is a pair of wings.</summary>
    public Vector3d? Centre { get; init; }

    /// <summary>Its side that runs nearest to x, or to y if it faces along x. Without it, a placed panel is square.</summary>
    public double? Length { get; init; }
}

/// <summary>Lays out a box and its panels as facets.</summary>
internal static class PanelledBox
{
    private const double Tolerance = 1e-6;

    /// <summary>The facets of a box with these sides along x, y and z, and of its panels.</summary>
    public static List<Facet> Facets(Vector3d sides, IEnumerable<Panel> panels)
    {
        Vector3d[] halves = [sides.X / 2 * Vector3d.UnitX, sides.Y / 2 * Vector3d.UnitY, sides.Z / 2 * Vector3d.UnitZ];
        List<Facet> facets = [];
        for (int axis = 0; axis < halves.Length; axis++)
        {
            (Vector3d along, Vector3d across) = (halves[(axis + 1) % 3], halves[(axis + 2) % 3]);
            facets.AddRange(new Facet(halves[axis], along, across), new Facet(-halves[axis], across, along));
        }

        Panel[] all = [.. panels.Select(panel => panel with { Normal = panel.Normal.Unit })];
        IEnumerable<Facet> plates = all.Where(panel => panel.Centre is not null).Select(Placed)
            .Concat(Joined(all.Where(panel => panel.Centre is null)).SelectMany(panel => Wings(halves, panel)));
        facets.AddRange(plates.SelectMany(plate => new[] { plate, plate.Back() }));
        return facets;
    }

    private static Facet Placed(Panel panel)
    {
        Vector3d axis = Math.Abs(panel.Normal.X) > 1 - Tolerance ? Vector3d.UnitY : Vector3d.UnitX;
        Vector3d along = InPlane(axis, panel.Normal).Unit;
        double length = panel.Length ?? Math.Sqrt(panel.Area);
        return new(panel.Centre!.Value, length / 2 * along, panel.Area / length / 2 * panel.Normal.Cross(along));
    }

    /// <summary>
    /// One panel for each plane. Panels that face the same way add up, and those that face the other way are their backs, as far as
    /// their area goes.
    /// </summary>
    private static IEnumerable<Panel> Joined(IEnumerable<Panel> panels)
    {
        List<Panel> left = [.. panels];
        while (left is [{ Normal: var normal }, ..])
        {
            double Facing(Vector3d way) => left.Where(panel => panel.Normal.Dot(way) > 1 - Tolerance).Sum(panel => panel.Area);
            yield return new(Math.Max(Facing(normal), Facing(-normal)), normal);
            left.RemoveAll(panel => Math.Abs(panel.Normal.Dot(normal)) > 1 - Tolerance);
        }
    }

    /// <summary>Two equal wings, level with the side of the box that the panel faces from, and hinged on that side's long edges.</summary>
    private static Facet[] Wings(Vector3d[] halves, Panel panel)
    {
        Vector3d hinge = halves.Select(half => InPlane(half, panel.Normal)).MaxBy(edge => edge.Length);
        Vector3d outward = panel.Normal.Cross(hinge.Unit);
        double Reach(Vector3d direction) => halves.Sum(half => Math.Abs(half.Dot(direction)));
        double halfSpan = panel.Area / (8 * hinge.Length);
        Vector3d level = Reach(panel.Normal) * panel.Normal, aside = (Reach(outward) + halfSpan) * outward;
        return [new(level + aside, hinge, halfSpan * outward), new(level - aside, hinge, halfSpan * outward)];
    }

    private static Vector3d InPlane(Vector3d vector, Vector3d normal) => vector - vector.Dot(normal) * normal;
}
