using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Bodies;

/// <summary>The Sun, from the leading terms of VSOP87 (Bretagnon and Francou 1988): good to 3″ and 1e-5 in distance.</summary>
public static class Sun
{
    /// <summary>The gravitational parameter in m³/s² (DE405).</summary>
    public const double Gm = 1.3271244001798696e20;

    internal const double Radius = 6.957e8;
    internal const double AstronomicalUnit = 149597870700;

    /// <summary>The pressure of sunlight at one astronomical unit, in N/m².</summary>
    internal const double Pressure = 4.56e-6;

    /// <summary>The mean rate of its apparent motion, in rad/s.</summary>
    internal const double MeanMotion = Math.Tau / (365.2421897 * Instant.SecondsPerDay);

    /// <summary>The geometric position from the Earth's centre, in GCRF, in metres.</summary>
    public static Vector3d Position(Instant time) => Precession.ToEclipticOfDate(time).ApplyInverse(-EarthOrbit.Heliocentric(time));

    /// <summary>
    /// The position on the mean ellipse of date (Meeus 1998, chapter 25): good to 40″ and 1e-4, which long-term averages need.
    /// </summary>
    internal static Vector3d InEcliptic(Instant time, in DelaunayArguments arguments)
    {
        double e = 0.016708634 - 0.000042037 * time.Centuries;
        (double sin, double cos) = Math.SinCos(arguments.SunAnomaly);
        double centre = e * sin * (2 + e * (2.5 * cos + e * (3 - 13.0 / 3 * sin * sin)));
        double distance = 1.000001018 * AstronomicalUnit * (1 - e * cos + e * e * sin * sin);
        (double y, double x) = Math.SinCos(arguments.SunLongitude + centre);
        return new(distance * x, distance * y, 0);
    }
}
