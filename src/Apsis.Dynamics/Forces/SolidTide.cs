using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Forces;

/// <summary>The tide of degree 2 that one body raises on the solid Earth, without lag (Kuga, Carrara and Rao 2011, eq. 3.44).</summary>
/// <remarks>The permanent part is included, as suits a tide-free gravity model.</remarks>
public static class SolidTide
{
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
}
