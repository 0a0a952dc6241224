namespace Apsis.Dynamics.Forces;

/// <summary>
/// The attraction of a distant point mass on a satellite, less its attraction on the Earth (Kuga, Carrara and Rao 2011, eq. 3.37).
/// </summary>
public static class ThirdBody
{
    /// <summary>The acceleration in m/s².</summary>
    /// <param name="position">The satellite, from the Earth's centre, in metres.</param>
    /// <param name="body">The body, in the same axes.</param>
    /// <param name="bodyGm">The body's gravitational parameter in m³/s².</param>
    public static Vector3d Acceleration(Vector3d position, Vector3d body, double bodyGm)
    {
        // The two attractions agree to four digits for the Sun, so their difference is expanded: growth = (distance/|body|)³ − 1.
        double inverseSquare = 1 / body.LengthSquared, q = position.Dot(position - 2 * body) * inverseSquare;
        double cube = (1 + q) * Math.Sqrt(1 + q), growth = q * (3 + q * (3 + q)) / (1 + cube);
        return -bodyGm * inverseSquare * Math.Sqrt(inverseSquare) / cube * (position + growth * body);
    }
}
