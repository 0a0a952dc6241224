namespace Apsis.Dynamics.Forces;

/// <summary>Cuts convex polygons, each given by its corners in order.</summary>
internal static class ConvexPolygon
{
    /// <summary>The part of a polygon on which <c>point·normal ≥ offset</c> (Sutherland and Hodgman 1974).</summary>
    public static Vector3d[] Clip(Vector3d[] polygon, Vector3d normal, double offset)
    {
        List<Vector3d> kept = new(polygon.Length + 1);
        for (int index = 0; index < polygon.Length; index++)
        {
            (Vector3d from, Vector3d to) = (polygon[index], polygon[(index + 1) % polygon.Length]);
            (double before, double after) = (from.Dot(normal) - offset, to.Dot(normal) - offset);
            if (before >= 0)
            {
                kept.Add(from);
            }

            if (before * after < 0)
            {
                kept.Add(from + before / (before - after) * (to - from));
            }
        }

        return kept.Count < 3 ? [] : [.. kept];
    }

    /// <summary>The area of a polygon in the plane z = 0: positive if it runs anticlockwise.</summary>
    public static double SignedArea(Vector3d[] polygon)
    {
        double twice = 0;
        for (int index = 0; index < polygon.Length; index++)
        {
            twice += polygon[index].Cross(polygon[(index + 1) % polygon.Length]).Z;
        }

        return twice / 2;
    }

    /// <summary>
    /// Adds the convex pieces of a polygon that lie outside another. Both are in the plane z = 0, and the other has an area.
    /// </summary>
    public static void AddDifference(List<Vector3d[]> pieces, Vector3d[] polygon, Vector3d[] hole)
    {
        const double MinEdge = 1e-12;
        double turn = Math.Sign(SignedArea(hole));
        for (int index = 0; index < hole.Length && polygon.Length > 0; index++)
        {
            Vector3d inward = turn * Vector3d.UnitZ.Cross(hole[(index + 1) % hole.Length] - hole[index]);
            if (inward.Length < MinEdge)
            {
                continue;
            }

            double offset = inward.Dot(hole[index]);
            if (Clip(polygon, -inward, -offset) is { Length: > 0 } outside)
            {
                pieces.Add(outside);
            }

            polygon = Clip(polygon, inward, offset);
        }
    }
}
