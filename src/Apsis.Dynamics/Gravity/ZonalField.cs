namespace Apsis.Dynamics.Gravity;

/// <summary>
/// The central term and the zonals of a field, to its full degree, by Kuga's recursion (1986). The z axis is the Earth's; the other two
/// may be fixed to the Earth or not. Immutable, and allocates nothing in a call.
/// </summary>
/// <remarks>
/// Kuga's (4.4) and (5.6) are gathered with his (2.4) and (2.5). With u the unit position and e the axis, the term r⁻⁽ⁿ⁺¹⁾·P(n) has the
/// gradient r⁻⁽ⁿ⁺²⁾·[P′(n)·e − P′(n+1)·u] and the Jacobian r⁻⁽ⁿ⁺³⁾·[P″(n+2)·uu − P″(n+1)·(ue + eu) + P″(n)·ee − P′(n+1)·I].
/// </remarks>
public sealed class ZonalField
{
    private readonly double gm, radius;

    /// <summary>By degree n from 1: −Jₙ, and n/(n + 1) for the recursion.</summary>
    private readonly (double Coefficient, double Fraction)[] terms;

    /// <summary>Takes the zonals of a field.</summary>
    public ZonalField(GravityField field)
    {
        (gm, radius) = (field.Gm, field.Radius);
        terms = [.. Enumerable.Range(1, field.Degree).Select(n => (-field.J(n), n / (n + 1.0)))];
    }

    /// <summary>The potential in m²/s², which is positive, and the acceleration in m/s² at a position in metres.</summary>
    public (double Potential, Vector3d Acceleration) At(Vector3d position) => Evaluate(position, 1);

    /// <inheritdoc cref="Geopotential.NonCentral"/>
    public (double Potential, Vector3d Acceleration) NonCentral(Vector3d position) => Evaluate(position, 0);

    /// <summary>The derivatives of the acceleration by position, the central term included.</summary>
    public Jacobian JacobianAt(Vector3d position)
    {
        double inverse = 1 / position.Length, ratio = radius * inverse;
        Vector3d u = inverse * position;
        double t = u.Z, p = t, below = 1, slope = 1, curvature = 0, power = 1;
        double uu = 0, ue = 0, ee = 0, identity = 0;
        for (int n = 1; n <= terms.Length; n++)
        {
            (double coefficient, double fraction) = terms[n - 1];
            power *= ratio;
            double size = coefficient * power, nextSlope = t * slope + (n + 1) * p, nextCurvature = t * curvature + (n + 2) * slope;
            uu += size * (t * nextCurvature + (n + 3) * nextSlope);
            ue += size * nextCurvature;
            ee += size * curvature;
            identity += size * nextSlope;
            (p, below, slope, curvature) = ((1 + fraction) * t * p - fraction * below, p, nextSlope, nextCurvature);
        }

        double scale = gm * inverse * inverse * inverse;
        Vector3d withU = (uu + 3) * u - ue * Vector3d.UnitZ, withE = ee * Vector3d.UnitZ - ue * u;
        return new(
            scale * (u.X * withU - (identity + 1) * Vector3d.UnitX),
            scale * (u.Y * withU - (identity + 1) * Vector3d.UnitY),
            scale * (u.Z * withU + withE - (identity + 1) * Vector3d.UnitZ));
    }

    private (double Potential, Vector3d Acceleration) Evaluate(Vector3d position, double central)
    {
        double inverse = 1 / position.Length, ratio = radius * inverse;
        double t = position.Z * inverse, p = t, below = 1, slope = 1, power = 1;
        double potential = 0, axial = 0, radial = 0;
        for (int n = 1; n <= terms.Length; n++)
        {
            (double coefficient, double fraction) = terms[n - 1];
            power *= ratio;
            double size = coefficient * power, nextSlope = t * slope + (n + 1) * p;
            potential += size * p;
            axial += size * slope;
            radial += size * nextSlope;
            (p, below, slope) = ((1 + fraction) * t * p - fraction * below, p, nextSlope);
        }

        Vector3d direction = axial * Vector3d.UnitZ - (radial + central) * inverse * position;
        return (gm * inverse * (potential + central), gm * inverse * inverse * direction);
    }
}
