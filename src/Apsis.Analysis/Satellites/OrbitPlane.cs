using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.RootFinding;

namespace Apsis.Analysis.Satellites;

/// <summary>
/// The plane of an orbit from the mean local time at its ascending node. Local time and sun-synchronism belong to the equator of date,
/// which by 2030 leans 0.17° from GCRF's: enough to make the local time drift by half an hour a year.
/// </summary>
internal static class OrbitPlane
{
    private static readonly GravityField Zonals = GravityField.BuiltIn.Truncate(4, 0);
    private static readonly Averaging Averaging = new(Zonals);

    /// <summary>The node in GCRF of an orbit with an inclination in GCRF.</summary>
    public static double Node(double inclination, TimeSpan localTime, Instant epoch)
    {
        // The node of date lies in the orbit's plane, which fixes how far along GCRF's equator the plane crosses it.
        (double sin, double cos) = Math.SinCos(FromMeanSun(localTime));
        Vector3d crossing = EarthFrames.GcrfToMeanSun(epoch).ApplyInverse(new(cos, sin, 0));
        double shift = crossing.Z / Math.Tan(inclination);
        return Angle.Positive(Math.Atan2(crossing.Y, crossing.X) - (Math.Abs(shift) < 1 ? Math.Asin(shift) : 0));
    }

    /// <summary>The mean elements with their plane made sun-synchronous, or null if the orbit is too high for that.</summary>
    public static MeanElements? SunSynchronous(MeanElements orbit, TimeSpan localTime, Instant epoch)
    {
        double Excess(double cos) => NodeRate(orbit.SemiMajorAxis, orbit.Eccentricity, cos) - Sun.MeanMotion;
        if (!(Excess(-1) > 0))
        {
            return null;
        }

        Rotation ofDate = Kepler.Axes(Math.Acos(Brent.FindRoot(Excess, -1, 0, accuracy: 1e-13)), FromMeanSun(localTime), 0);
        Rotation sun = EarthFrames.GcrfToMeanSun(epoch);
        (double inclination, double node, _) = Kepler.Angles(sun.ApplyInverse(ofDate.Z), sun.ApplyInverse(ofDate.X));
        return orbit with { Inclination = inclination, Node = node };
    }

    /// <summary>The osculating elements with the plane that makes their mean orbit sun-synchronous, or null if there is none.</summary>
    /// <exception cref="DynamicsException">The orbit has no mean elements.</exception>
    public static OsculatingElements? SunSynchronous(OsculatingElements orbit, TimeSpan localTime, Instant epoch)
    {
        const int Rounds = 3;
        orbit = orbit with { Inclination = Math.PI / 2 };
        for (int round = 0; round < Rounds; round++)
        {
            MeanElements mean = Averaging.ToMean(orbit, epoch);
            if (SunSynchronous(mean, localTime, epoch) is not { } wanted)
            {
                return null;
            }

            orbit = orbit with
            {
                Inclination = orbit.Inclination + wanted.Inclination - mean.Inclination,
                Node = Angle.Positive(orbit.Node + wanted.Node - mean.Node),
            };
        }

        return orbit;
    }

    /// <summary>The mean local time at the ascending node.</summary>
    public static TimeSpan LocalTime(in MeanElements orbit, Instant epoch)
    {
        Vector3d normal = EarthFrames.GcrfToMeanSun(epoch).Apply(Kepler.Axes(orbit.Inclination, orbit.Node, 0).Z);
        return TimeSpan.FromDays(Angle.Positive(Math.Atan2(normal.X, -normal.Y) + Math.PI) / Math.Tau);
    }

    /// <summary>
    /// An orbit whose size, shape and inclination of date are held from one time to another. Its node goes on turning, so a
    /// sun-synchronous orbit keeps its local time.
    /// </summary>
    public static MeanElements Held(in MeanElements orbit, Instant from, Instant to)
    {
        if (from == to)
        {
            return orbit;
        }

        (Rotation first, Rotation last) = (EarthFrames.GcrfToMeanSun(from), EarthFrames.GcrfToMeanSun(to));
        Rotation axes = Kepler.Axes(orbit.Inclination, orbit.Node, orbit.PerigeeArgument);
        (double inclination, double node, double perigee) = Kepler.Angles(first.Apply(axes.Z), first.Apply(axes.X));
        double rate = NodeRate(orbit.SemiMajorAxis, orbit.Eccentricity, Math.Cos(inclination)) - Sun.MeanMotion;
        axes = Kepler.Axes(inclination, node + Math.IEEERemainder(rate * (to - from), Math.Tau), perigee);
        (inclination, node, perigee) = Kepler.Angles(last.ApplyInverse(axes.Z), last.ApplyInverse(axes.X));
        return orbit with { Inclination = inclination, Node = node, PerigeeArgument = perigee };
    }

    private static double FromMeanSun(TimeSpan localTime) => Math.Tau * localTime.TotalDays - Math.PI;

    /// <summary>From J2 to second order, and J4 (Brouwer 1959).</summary>
    private static double NodeRate(double a, double e, double cos)
    {
        double motion = Math.Sqrt(Zonals.Gm / (a * a * a)), closeness = Zonals.Radius / (a * (1 - e * e));
        double fourth = -15.0 / 32 * motion * Zonals.J(4) * Math.Pow(closeness, 4) * (2 + 3 * e * e) * cos * (3 - 7 * cos * cos);
        return Averaging.Oblateness.Secular(a, e, cos).Node + fourth;
    }
}
