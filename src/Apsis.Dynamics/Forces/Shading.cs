namespace Apsis.Dynamics.Forces;

/// <summary>
/// How much of each facet of a body the others leave in view. For one direction that is exact: their shadows are cut out of it.
/// Of facets that lie in one another, the first is the one that shows. Immutable.
/// </summary>
internal sealed class Shading
{
    /// <summary>Facets that are nearer than so many metres touch.</summary>
    private const double Contact = 1e-7;

    /// <summary>Directions over a hemisphere, which give a mean cross-section to 0.1%.</summary>
    private const int Directions = 200;

    private static readonly Vector3d[] Square = [new(1, 1, 0), new(-1, 1, 0), new(-1, -1, 0), new(1, -1, 0)];

    /// <summary>For each facet, what lies in front of it, in axes in which the facet is <see cref="Square"/> and z is in metres.</summary>
    private readonly Vector3d[][][] obstacles;

    public Shading(IReadOnlyList<Facet> facets)
    {
        Facets = facets;
        obstacles = [.. Enumerable.Range(0, facets.Count).Select(ObstaclesOf)];
    }

    public IReadOnlyList<Facet> Facets { get; }

    /// <summary>The share of a facet that is seen from far away along a unit vector. It is 1 for one that faces away.</summary>
    public double ShareInView(int facet, Vector3d direction)
    {
        const double Grazing = 1e-9, MinShadow = 1e-12;
        Vector3d ray = InAxesOf(Facets[facet], direction);
        if (ray.Z < Grazing || obstacles[facet].Length == 0)
        {
            return 1;
        }

        List<Vector3d[]> lit = [Square];
        foreach (Vector3d[] obstacle in obstacles[facet])
        {
            Vector3d[] shadow = Array.ConvertAll(obstacle, corner => (corner - corner.Z / ray.Z * ray) with { Z = 0 });
            if (Math.Abs(ConvexPolygon.SignedArea(shadow)) > MinShadow && MayTouchSquare(shadow))
            {
                List<Vector3d[]> rest = [];
                lit.ForEach(piece => ConvexPolygon.AddDifference(rest, piece, shadow));
                lit = rest;
            }
        }

        return lit.Sum(ConvexPolygon.SignedArea) / ConvexPolygon.SignedArea(Square);
    }

    /// <summary>The cross-section in m² that is hidden, as a mean over all directions.</summary>
    public double MeanHiddenArea()
    {
        // A closed body has the same outline from opposite sides, so a Fibonacci lattice on one hemisphere is enough.
        double goldenAngle = Math.PI * (3 - Math.Sqrt(5)), sum = 0;
        for (int index = 0; index < Directions; index++)
        {
            double z = (index + 0.5) / Directions, ring = Math.Sqrt(1 - z * z);
            (double sin, double cos) = Math.SinCos(goldenAngle * index);
            var direction = new Vector3d(ring * cos, ring * sin, z);
            for (int facet = 0; facet < Facets.Count; facet++)
            {
                sum += Facets[facet].Area * Facets[facet].Normal.Dot(direction) * (1 - ShareInView(facet, direction));
            }
        }

        return sum / Directions;
    }

    private static Vector3d InAxesOf(Facet facet, Vector3d vector) => new(
        vector.Dot(facet.HalfLength) / facet.HalfLength.LengthSquared,
        vector.Dot(facet.HalfWidth) / facet.HalfWidth.LengthSquared,
        vector.Dot(facet.Normal));

    private static bool MayTouchSquare(Vector3d[] shadow) =>
        Array.Exists(shadow, corner => corner.X < 1) && Array.Exists(shadow, corner => corner.X > -1)
        && Array.Exists(shadow, corner => corner.Y < 1) && Array.Exists(shadow, corner => corner.Y > -1);

    private Vector3d[][] ObstaclesOf(int index)
    {
        Facet facet = Facets[index];
        List<Vector3d[]> found = [];
        foreach ((int otherIndex, Facet other) in Facets.Index())
        {
            Vector3d[] corners = Array.ConvertAll(other.Corners(), corner => InAxesOf(facet, corner - facet.Centre));
            if (Array.Exists(corners, corner => corner.Z > Contact))
            {
                // The two sides of a panel cast one shadow.
                bool isRepeat = otherIndex > 0 && other == Facets[otherIndex - 1].Back();
                found.AddRange(isRepeat ? [] : [ConvexPolygon.Clip(corners, Vector3d.UnitZ, 0)]);
            }
            else if (otherIndex < index && other.Normal.Dot(facet.Normal) > 0 && Array.TrueForAll(corners, corner => corner.Z > -Contact))
            {
                found.Add(Array.ConvertAll(corners, corner => corner with { Z = 0 }));
            }
        }

        return [.. found];
    }
}
