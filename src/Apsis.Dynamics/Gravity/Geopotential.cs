using System.Runtime.CompilerServices;
using Apsis.Dynamics.Gravity.Clenshaw;

namespace Apsis.Dynamics.Gravity;

/// <summary>
/// Potential and acceleration of a field to its full degree and order, by Clenshaw summation (Silveira, Kuga and Zanardi 2012).
/// Good to rounding everywhere on and above the surface, the poles included. Immutable, and allocates nothing in a call.
/// </summary>
/// <remarks>
/// The potential is positive, without the centrifugal term, and the acceleration is its gradient. A point below the surface is not
/// refused, as an integrator's trial step may go there, but the series does not describe the real field at it.
/// </remarks>
public sealed class Geopotential
{
    private readonly HarmonicSum sum;
    private readonly double gm, radius;

    /// <summary>Prepares the recursion factors, 24 bytes for each pair of coefficients.</summary>
    /// <exception cref="DynamicsException">The field's degree is above 2700.</exception>
    public Geopotential(GravityField field)
        : this(field, HarmonicSum.Of(field))
    {
    }

    internal Geopotential(GravityField field, HarmonicSum sum) => (gm, radius, this.sum) = (field.Gm, field.Radius, sum);

    /// <summary>The potential in m²/s² and the acceleration in m/s² at a position in metres, all in Earth-fixed axes.</summary>
    public (double Potential, Vector3d Acceleration) At(Vector3d earthFixed) => Evaluate(earthFixed, 1);

    /// <summary>The same without the central term GM/r, which is never added, so that the rest keeps all its digits.</summary>
    public (double Potential, Vector3d Acceleration) NonCentral(Vector3d earthFixed) => Evaluate(earthFixed, 0);

    /// <summary>Kelvin's transform: V = (GM/r)·H(p) at the inverted point p = R·r/r², where H is a polynomial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Potential, Vector3d Acceleration) Evaluate(in Vector3d position, double central)
    {
        double inverseSquare = 1 / position.LengthSquared, pointMass = gm * Math.Sqrt(inverseSquare);
        Vector3d p = radius * inverseSquare * position;
        (double h, double byX, double byY, double byZ, double radial) = sum.At(p);

        // Only the part of the derivative by z that lies along the meridian counts, and on the poles there is none.
        (double x, double y, double z) = position;
        Vector3d across = new(byX - byZ * z * x * inverseSquare, byY - byZ * z * y * inverseSquare, byZ * (x * x + y * y) * inverseSquare);
        double down = radial + 2 * (byX * p.X + byY * p.Y) + central;
        return (pointMass * (h + central), pointMass * inverseSquare * (radius * across - down * position));
    }
}
