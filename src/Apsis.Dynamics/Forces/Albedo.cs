using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Forces;

/// <summary>
/// The pressure of the sunlight that the Earth reflects, straight upwards (Kuga, Carrara and Rao 2011, eqs. 3.94 to 3.97).
/// </summary>
/// <remarks>
/// All the ground in view is taken to be as bright as the point below the satellite. The paper's force is the same at every height and
/// for every height of the Sun; energy is conserved only with the factors (R/r)² and the cosine of the Sun's zenith angle, added here.
/// </remarks>
public static class Albedo
{
    private const double AtEquator = 0.219;
    private const double RiseToPole = 0.410;

    /// <summary>The acceleration in m/s².</summary>
    /// <param name="position">The satellite, from the Earth's centre, in metres, with the z axis to the north.</param>
    /// <param name="sun">The Sun, in the same axes.</param>
    /// <param name="areaOverMass">Cr·A/m in m²/kg.</param>
    public static Vector3d Acceleration(Vector3d position, Vector3d sun, double areaOverMass)
    {
        Vector3d up = position.Unit;
        double cosZenith = Math.Max(0, up.Dot(sun.Unit)), spread = Earth.Radius * Earth.Radius / position.LengthSquared;
        return areaOverMass * RadiationPressure.PressureAt(sun.LengthSquared) * Reflectivity(up.Z) * cosZenith * spread * up;
    }

    internal static double Reflectivity(double sinLatitude) => AtEquator + RiseToPole * sinLatitude * sinLatitude;
}
