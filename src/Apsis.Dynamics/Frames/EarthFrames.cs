using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Frames;

/// <summary>
/// Rotations from GCRF to the frames that follow the Earth, with IAU 2006 precession and a nutation good to 0.01″.
/// Without Earth-orientation data, UT1 is UTC and there is no polar motion: at most 14″ in longitude and 0.6″ in the pole.
/// </summary>
public static class EarthFrames
{
    /// <summary>GCRF to TEME, the frame of element sets: the true equator, with x where mean sidereal time counts from.</summary>
    public static Rotation GcrfToTeme(Instant time)
    {
        (double longitude, double obliquity) = Nutation.At(time);
        double meanObliquity = Precession.MeanObliquity(time);
        double equationOfEquinoxes = longitude * Math.Cos(meanObliquity);
        return Precession.ToEclipticOfDate(time).ThenAboutZ(-longitude).ThenAboutX(-meanObliquity - obliquity)
            .ThenAboutZ(equationOfEquinoxes);
    }

    /// <summary>GCRF to the Earth-fixed frame, without Earth-orientation data.</summary>
    public static Rotation GcrfToEarthFixed(Instant time) => GcrfToTeme(time).ThenAboutZ(MeanSiderealTime(time));

    /// <summary>GCRF to the Earth-fixed frame, with UT1 and polar motion.</summary>
    public static Rotation GcrfToEarthFixed(Instant time, EarthOrientation orientation) =>
        Spin(GcrfToIntermediate(time), time, orientation);

    /// <summary>
    /// GCRF to the true equator, with x where the Earth rotation angle counts from. It changes slowly, so it can be interpolated.
    /// </summary>
    internal static Rotation GcrfToIntermediate(Instant time) => GcrfToTeme(time).ThenAboutZ(Precession.InRightAscension(time));

    /// <summary>
    /// From the intermediate frame on to the Earth-fixed one. Polar motion is applied to first order, which leaves 1e-11.
    /// </summary>
    internal static Rotation Spin(in Rotation intermediate, Instant time, EarthOrientation orientation)
    {
        (double ut1, double poleX, double poleY) = orientation.At(time);
        (Vector3d x, Vector3d y, Vector3d z) = intermediate.ThenAboutZ(RotationAngle(ut1));
        return new(x + poleX * z, y - poleY * z, z - poleX * x + poleY * y);
    }

    /// <summary>Greenwich mean sidereal time in radians, with UT1 taken as UTC.</summary>
    internal static double MeanSiderealTime(Instant time) =>
        RotationAngle(time.UtcSecondsSinceJ2000(LeapSeconds.BuiltIn)) + Precession.InRightAscension(time);

    /// <summary>The Earth rotation angle (IERS Conventions 2010, eq. 5.15) at seconds of UT1 since 2000-01-01 12:00.</summary>
    internal static double RotationAngle(double ut1Seconds)
    {
        double days = ut1Seconds / Instant.SecondsPerDay;
        return Angle.Positive(Math.Tau * (days - Math.Floor(days) + 0.7790572732640 + 0.00273781191135448 * days));
    }

    /// <summary>
    /// GCRF to the mean equator of date with x toward the mean Sun: longitude in this frame is mean local solar time less 12 hours.
    /// </summary>
    internal static Rotation GcrfToMeanSun(Instant time)
    {
        Vector3d pole = Precession.MeanPole(time), origin = Precession.Origin(pole);
        double turns = 0.7790572732640 + 0.00273781191135448 * time.SecondsSinceJ2000 / Instant.SecondsPerDay;
        return new Rotation(origin, pole.Cross(origin), pole).ThenAboutZ(Math.Tau * (turns - Math.Round(turns)));
    }
}
