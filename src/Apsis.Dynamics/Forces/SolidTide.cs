using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Forces;

/// <summary>The tide of degree 2 that one body raises on the solid Earth, without lag (Kuga, Carrara and Rao 2011, eq. 3.44).</summary>
/// <remarks>The permanent part is included, as suits a tide-free gravity model. With any other, the propagators take it out.</remarks>
public static class SolidTide
{
    /// <summary>The permanent tide's potential as a normalised C(2,0): A₀H₀ of the IERS Conventions 2010, eq. 6.14.</summary>
    private const double PermanentPotential = 4.4228e-8 * -0.31460;

    /// <summary>The acceleration in m/s².</summary>
    /// <param name="position">The satellite, from the Earth's centre, in metres.</param>
    /// <param name="body">The body that raises the tide, in the same axes.</param>
    /// <param name="bodyGm">The body's gravitational parameter in m³/s².</param>
    /// <param name="loveNumber">The Love number k₂.</param>
    public static Vector3d Acceleration(Vector3d position, Vector3d body, double bodyGm, double loveNumber)
    {
        double r = position.Length, distance = body.Length, cos = position.Dot(body) / (r * distance);
        double ratio = Earth.Radius / r, squared = ratio * ratio;
        double size = 1.5 * loveNumber * bodyGm / (distance * distance * distance) * squared * squared * ratio;
        return size * ((1 - 5 * cos * cos) * position + 2 * cos * r / distance * body);
    }

    /// <summary>The acceleration that cancels the permanent tide in a field that holds it, so that it counts once.</summary>
    /// <param name="position">The satellite, from the Earth's centre, in metres.</param>
    /// <param name="pole">The Earth's axis, in the same axes.</param>
    /// <param name="forces">The field and the Love number.</param>
    internal static Vector3d WithoutPermanent(Vector3d position, Vector3d pole, ForceModel forces)
    {
        GravityField field = forces.Gravity;
        if (field.Tides == TideSystem.TideFree)
        {
            return default;
        }

        // A coefficient of −C(2,0) is a J2 of √5·C(2,0).
        double j2 = Math.Sqrt(5) * PermanentPotential * (forces.LoveNumber + (field.Tides == TideSystem.MeanTide ? 1 : 0));
        double squared = position.LengthSquared, z = position.Dot(pole);
        double size = j2 * field.Gm * field.Radius * field.Radius / (squared * squared * Math.Sqrt(squared));
        return size * ((7.5 * z * z / squared - 1.5) * position - 3 * z * pole);
    }
}
