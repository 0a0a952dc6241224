using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Frames;

/// <summary>IAU 2006 precession with the frame bias (IERS Conventions 2010, chapter 5). Angles are in radians.</summary>
internal static class Precession
{
    /// <summary>GCRF to the mean ecliptic and equinox of date, by the Fukushima–Williams angles (eq. 5.40).</summary>
    public static Rotation ToEclipticOfDate(Instant time)
    {
        double t = time.Centuries;
        double gamma = -0.052928 + t * (10.556378 + t * (0.4932044 + t * (-0.00031238 - t * 0.000002788)));
        double phi = 84381.412819 + t * (-46.811016 + t * (0.0511268 + t * (0.00053289 - t * 0.00000044)));
        double psi = -0.041775 + t * (5038.481484 + t * (1.5584175 + t * (-0.00018522 - t * 0.000026452)));
        return Rotation.Identity.ThenAboutZ(gamma * Angle.Arcsecond).ThenAboutX(phi * Angle.Arcsecond).ThenAboutZ(-psi * Angle.Arcsecond);
    }

    public static double MeanObliquity(Instant time)
    {
        double t = time.Centuries;
        return (84381.406 + t * (-46.836769 + t * (-0.0001831 + t * 0.0020034))) * Angle.Arcsecond;
    }

    /// <summary>Greenwich mean sidereal time less the Earth rotation angle (eq. 5.32).</summary>
    public static double InRightAscension(Instant time)
    {
        double t = time.Centuries;
        return (0.014506 + t * (4612.156534 + t * (1.3915817 - t * 0.00000044))) * Angle.Arcsecond;
    }

    /// <summary>The pole of date in GCRF without nutation, so within 10″ of the true one (polynomial part of eq. 5.16).</summary>
    public static Vector3d MeanPole(Instant time)
    {
        double t = time.Centuries;
        double x = (-0.016617 + t * (2004.191898 + t * (-0.4297829 - t * 0.19861834))) * Angle.Arcsecond;
        double y = (-0.006951 + t * (-0.025896 + t * (-22.4072747 + t * (0.00190059 + t * 0.001112526)))) * Angle.Arcsecond;
        return new(x, y, Math.Sqrt(1 - x * x - y * y));
    }

    /// <summary>The pole of date with the nutation of 18.6 years, so within 1″ of the true one (the largest terms of eq. 5.16).</summary>
    public static Vector3d NoddingPole(Instant time)
    {
        (double sin, double cos) = Math.SinCos((450160.398036 - 6962890.5431 * time.Centuries) * Angle.Arcsecond);
        Vector3d mean = MeanPole(time);
        double x = mean.X - 6.844318 * Angle.Arcsecond * sin, y = mean.Y + 9.205236 * Angle.Arcsecond * cos;
        return new(x, y, Math.Sqrt(1 - x * x - y * y));
    }

    /// <summary>The point of the equator with this pole from which the Earth rotation angle counts, good to 0.1″ a century.</summary>
    public static Vector3d Origin(Vector3d pole)
    {
        double shear = pole.X / (1 + pole.Z);
        return new(1 - shear * pole.X, -shear * pole.Y, -pole.X);
    }
}
