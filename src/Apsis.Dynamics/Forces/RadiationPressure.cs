using Apsis.Dynamics.Bodies;

namespace Apsis.Dynamics.Forces;

/// <summary>The pressure of direct sunlight, straight away from the Sun (Kuga, Carrara and Rao 2011, section 3.6).</summary>
public static class RadiationPressure
{
    /// <summary>The acceleration in m/s².</summary>
    /// <param name="position">The satellite, from the Earth's centre, in metres.</param>
    /// <param name="sun">The Sun, in the same axes.</param>
    /// <param name="areaOverMass">Cr·A/m in m²/kg.</param>
    /// <param name="shadow">The form of the Earth's shadow.</param>
    public static Vector3d Acceleration(Vector3d position, Vector3d sun, double areaOverMass, Shadow shadow)
    {
        Vector3d away = position - sun;
        double squared = away.LengthSquared;
        return LitFraction(position, sun, shadow) * areaOverMass * PressureAt(squared) / Math.Sqrt(squared) * away;
    }

    /// <summary>The part of the Sun's light that reaches a position: 0 in the umbra, 1 in full light.</summary>
    public static double LitFraction(Vector3d position, Vector3d sun, Shadow shadow)
    {
        if (shadow == Shadow.Cylindrical)
        {
            return position.Dot(sun) < 0 && position.Cross(sun).LengthSquared < Earth.Radius * Earth.Radius * sun.LengthSquared ? 0 : 1;
        }

        // Nearly every point is clear of the penumbra, which the cosines of the angles show without an inverse function.
        Vector3d toSun = sun - position;
        double inverseR = 1 / position.Length, inverseDistance = 1 / toSun.Length;
        double sinEarth = Math.Min(1, Earth.Radius * inverseR), sinSun = Sun.Radius * inverseDistance;
        double cosApart = -position.Dot(toSun) * inverseR * inverseDistance;
        double cosines = Math.Sqrt((1 - sinEarth * sinEarth) * (1 - sinSun * sinSun));
        return cosApart <= cosines - sinEarth * sinSun ? 1
            : cosApart >= cosines + sinEarth * sinSun && sinEarth >= sinSun ? 0
            : 1 - Covered(Math.Asin(sinSun), Math.Asin(sinEarth), Math.Acos(Math.Min(1, cosApart)));
    }

    /// <summary>The pressure in N/m² at a squared distance from the Sun.</summary>
    internal static double PressureAt(double squaredDistance) =>
        Sun.Pressure * Sun.AstronomicalUnit * Sun.AstronomicalUnit / squaredDistance;

    /// <summary>
    /// The part of the Sun's disc that the Earth's disc covers, from their angular radii and the angle between their centres.
    /// </summary>
    private static double Covered(double sun, double earth, double apart)
    {
        if (apart <= Math.Abs(sun - earth))
        {
            return Math.Min(1, earth * earth / (sun * sun));
        }

        double toChord = ((apart - earth) * (apart + earth) + sun * sun) / (2 * apart);
        double halfChord = Math.Sqrt(Math.Max(0, sun * sun - toChord * toChord));
        double lens =
            sun * sun * Math.Atan2(halfChord, toChord) + earth * earth * Math.Atan2(halfChord, apart - toChord) - apart * halfChord;
        return Math.Clamp(lens / (Math.PI * sun * sun), 0, 1);
    }
}
