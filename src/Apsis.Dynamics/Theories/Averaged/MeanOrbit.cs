using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Mean elements without a singularity: a frame that travels with the orbital plane (x and y in it, z along the angular momentum),
/// and the eccentricity vector and mean longitude in that frame. Circular, equatorial and retrograde orbits are nothing special.
/// </summary>
internal readonly record struct MeanOrbit(double A, double Ex, double Ey, double Longitude, Rotation Frame)
{
    public double E => Math.Sqrt(Ex * Ex + Ey * Ey);

    public double PerigeeHeight => A * (1 - E) - Bodies.Earth.Radius;

    public static MeanOrbit Of(in MeanElements elements)
    {
        Kepler.RequireEllipse(elements.SemiMajorAxis, elements.Eccentricity);
        Rotation axes = Kepler.Axes(elements.Inclination, elements.Node, elements.PerigeeArgument);
        return new(elements.SemiMajorAxis, elements.Eccentricity, 0, elements.MeanAnomaly, axes);
    }

    public MeanElements ToElements()
    {
        double perigee = Math.Atan2(Ey, Ex);
        (double inclination, double node, double argument) = Kepler.Angles(Frame.Z, Frame.X);
        return new(A, E, inclination, node, Angle.Positive(argument + perigee), Angle.Positive(Longitude - perigee));
    }

    /// <summary>
    /// The orbit after the rates have acted for a time. The plane is turned by Cayley's rotation, which is exactly rigid.
    /// </summary>
    public MeanOrbit Kick(in OrbitRates rates, double seconds)
    {
        double x = 0.5 * seconds * rates.TiltX, y = 0.5 * seconds * rates.TiltY, scale = 2 / (1 + x * x + y * y);
        Vector3d lean = y * Frame.X - x * Frame.Y;
        var frame = new Rotation(
            Frame.X - scale * y * (lean + Frame.Z),
            Frame.Y + scale * x * (lean + Frame.Z),
            Frame.Z + scale * (lean - (x * x + y * y) * Frame.Z));
        return new(A + seconds * rates.A, Ex + seconds * rates.Ex, Ey + seconds * rates.Ey, Longitude + seconds * rates.Longitude, frame);
    }

    /// <summary>The orbit after J2's secular motion about a pole, which is exact for any length of time.</summary>
    public MeanOrbit Drift(in SecularRates rates, Vector3d pole, double seconds)
    {
        Rotation turned = Frame.ThenAboutZ(rates.Perigee * seconds);
        (double sin, double cos) = Math.SinCos(rates.Node * seconds);
        Vector3d x = turned.X.Rotated(pole, sin, cos), z = turned.Z.Rotated(pole, sin, cos);
        return this with { Longitude = Angle.Signed(Longitude + rates.MeanAnomaly * seconds), Frame = new(x, z.Cross(x), z) };
    }

    /// <summary>The rate of the perigee radius. On a circle, any change of eccentricity lowers it.</summary>
    public double PerigeeRate(in OrbitRates rates)
    {
        double e = E;
        double eRate = e > 1e-12 ? (Ex * rates.Ex + Ey * rates.Ey) / e : Math.Sqrt(rates.Ex * rates.Ex + rates.Ey * rates.Ey);
        return rates.A * (1 - e) - A * eRate;
    }
}
