using System.Numerics;
using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The first-order average of the zonals above J2, to any degree and with no expansion in eccentricity. In true anomaly the integrands
/// are trigonometric polynomials of degree 2n + 1, so the quadrature is exact. Immutable.
/// </summary>
internal sealed class ZonalAverage(GravityField field)
{
    private readonly Circle<double> circle = new(2 * field.Degree + 2);

    private readonly (double J, double Rise, double Fall)[] degrees =
        [.. Enumerable.Range(3, Math.Max(0, field.Degree - 2)).Select(n => (field.J(n), (2.0 * n - 1) / n, (n - 1.0) / n))];

    /// <summary>The mean rates and disturbing potential.</summary>
    /// <param name="ellipse">The orbit.</param>
    /// <param name="pole">The Earth's axis in the ellipse's axes.</param>
    /// <param name="oddWeight">A factor on the odd zonals, which the stepper uses to average them over a step.</param>
    public (OrbitRates Rates, double Potential) Average(in Ellipse ellipse, Vector3d pole, double oddWeight = 1)
    {
        if (degrees.Length == 0)
        {
            return default;
        }

        GaussSum<double> sum = default;
        Vector<double> one = Vector<double>.One, potential = Vector<double>.Zero;
        double speed = ellipse.Gm / ellipse.Momentum, share = ellipse.Gm / (ellipse.A * ellipse.A * ellipse.Eta * circle.Count);
        foreach ((Vector<double> cos, Vector<double> sin) in circle.Nodes)
        {
            Vector<double> closeness = one + ellipse.E * cos, r = new Vector<double>(ellipse.P) / closeness;
            Vector<double> ratio = closeness * (field.Radius / ellipse.P), s = pole.X * cos + pole.Y * sin;

            // The force is GM/r² · Σ Jₙ(R/r)ⁿ · (P′ₙ₊₁·r̂ − P′ₙ·pole), and a node's share of the period goes as r².
            Vector<double> before = s, legendre = 1.5 * s * s - 0.5 * one, slope = s * 3 * s + 3 * legendre, power = ratio * ratio;
            Vector<double> radial = default, axial = default, level = default;
            for (int index = 0; index < degrees.Length; index++)
            {
                (double j, double rise, double fall) = degrees[index];
                (before, legendre) = (legendre, rise * s * legendre - fall * before);
                power *= ratio;
                Vector<double> size = power * (index % 2 == 0 ? j * oddWeight : j);
                axial += size * slope;
                slope = s * slope + (index + 4.0) * legendre;
                radial += size * slope;
                level += size * legendre;
            }

            (radial, axial) = (share * radial, -share * axial);
            potential -= level * r;
            sum.Add(
                r * cos, r * sin, -speed * sin, speed * (cos + ellipse.E * one),
                radial * cos + pole.X * axial, radial * sin + pole.Y * axial, pole.Z * axial);
        }

        return (sum.Rates(ellipse) with { A = 0 }, share * Vector.Sum(potential));
    }
}
