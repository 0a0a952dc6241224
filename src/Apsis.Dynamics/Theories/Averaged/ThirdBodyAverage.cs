using System.Numerics;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>A point mass, held still for a revolution of the satellite.</summary>
internal readonly record struct PointMass(Vector3d Position, double Gm);

/// <summary>The average attraction of distant bodies, by quadrature in eccentric anomaly of the exact force.</summary>
internal static class ThirdBodyAverage
{
    /// <summary>From this apogee on, the Moon's terms beyond the quadrupole are large.</summary>
    public const double FarApogee = 0.2 * Bodies.Moon.MeanDistance;

    // N nodes are exact through the Legendre term of degree N − 2 in the ratio of the distances.
    private static readonly Circle<double> Few = new(8);
    private static readonly Circle<double> Many = new(32);

    public static OrbitRates Average(in Ellipse ellipse, ReadOnlySpan<PointMass> bodies)
    {
        GaussSum<double> sum = default;
        Vector<double> one = Vector<double>.One;
        Circle<double> circle = ellipse.A * (1 + ellipse.E) < FarApogee ? Few : Many;
        double speed = ellipse.Motion * ellipse.A;
        Span<Vector3d> positions = stackalloc Vector3d[bodies.Length];
        Vector3d onEarth = default;
        for (int body = 0; body < bodies.Length; body++)
        {
            positions[body] = ellipse.Axes.Apply(bodies[body].Position);
            double squared = positions[body].LengthSquared;
            onEarth += bodies[body].Gm / (squared * Math.Sqrt(squared)) * positions[body];
        }

        foreach ((Vector<double> cos, Vector<double> sin) in circle.Nodes)
        {
            Vector<double> x = ellipse.A * (cos - ellipse.E * one), y = ellipse.A * ellipse.Eta * sin, distance = one - ellipse.E * cos;
            Vector<double> fx = new(-onEarth.X), fy = new(-onEarth.Y), fz = new(-onEarth.Z);
            for (int body = 0; body < bodies.Length; body++)
            {
                Vector<double> dx = new Vector<double>(positions[body].X) - x;
                Vector<double> dy = new Vector<double>(positions[body].Y) - y;
                Vector<double> dz = new(positions[body].Z);
                Vector<double> squared = dx * dx + dy * dy + dz * dz;
                Vector<double> pull = new Vector<double>(bodies[body].Gm) / (squared * Vector.SquareRoot(squared));
                (fx, fy, fz) = (fx + pull * dx, fy + pull * dy, fz + pull * dz);
            }

            Vector<double> share = distance * (1.0 / circle.Count), rate = new Vector<double>(speed) / distance;
            sum.Add(x, y, -rate * sin, rate * ellipse.Eta * cos, share * fx, share * fy, share * fz);
        }

        return sum.Rates(ellipse) with { A = 0 };
    }
}
