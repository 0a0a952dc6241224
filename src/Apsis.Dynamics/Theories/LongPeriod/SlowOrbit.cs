using System.Numerics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>
/// The mean elements that change slowly, about the equator of date, which is the zonals' plane of symmetry. The eccentricity vector
/// is e·exp iω, and the node counts from the origin of the Earth rotation angle.
/// </summary>
internal readonly record struct SlowOrbit(Instant Time, double A, Complex Eccentricity, double Inclination, double Node)
{
    public double PerigeeHeight => A * (1 - Eccentricity.Magnitude) - Bodies.Earth.Radius;

    public static SlowOrbit Of(in MeanElements gcrf, Instant time)
    {
        Rotation equator = Equator(Precession.MeanPole(time)), axes = Kepler.Axes(gcrf.Inclination, gcrf.Node, gcrf.PerigeeArgument);
        (double inclination, double node, double perigee) = Kepler.Angles(equator.Apply(axes.Z), equator.Apply(axes.X));
        return new(time, gcrf.SemiMajorAxis, Complex.FromPolarCoordinates(gcrf.Eccentricity, perigee), inclination, node);
    }

    /// <summary>The elements in GCRF, with the satellite on the ascending node of its mean ellipse.</summary>
    public MeanElements ToGcrf() => ToGcrf(Precession.MeanPole(Time));

    /// <summary>The same, if the elements are about the equator of another pole.</summary>
    public MeanElements ToGcrf(Vector3d pole)
    {
        (double e, double perigee) = (Eccentricity.Magnitude, Eccentricity.Phase);
        Rotation equator = Equator(pole), axes = Kepler.Axes(Inclination, Node, perigee);
        (double inclination, double node, double argument) = Kepler.Angles(equator.ApplyInverse(axes.Z), equator.ApplyInverse(axes.X));
        double anomaly = -perigee - Kepler.EquationOfCentre(Eccentricity.Real, -Eccentricity.Imaginary);
        return new(A, e, inclination, node, argument, Angle.Positive(anomaly));
    }

    /// <summary>The ellipse in a frame whose x axis is the node, and the Earth's axis in the ellipse's own axes.</summary>
    public (Ellipse Ellipse, Vector3d Pole) InNodalFrame(double gm)
    {
        var ellipse = new Ellipse(new MeanOrbit(A, Eccentricity.Real, Eccentricity.Imaginary, 0, Rotation.Identity), gm);
        (double sin, double cos) = Math.SinCos(Inclination);
        return (ellipse, ellipse.Axes.Apply(new(0, sin, cos)));
    }

    /// <summary>The orbit a share of the way along the straight line to another.</summary>
    public SlowOrbit Toward(in SlowOrbit other, double share) => new(
        Time + share * (other.Time - Time), A + share * (other.A - A), Eccentricity + share * (other.Eccentricity - Eccentricity),
        Inclination + share * (other.Inclination - Inclination), Node + share * Angle.Signed(other.Node - Node));

    private static Rotation Equator(Vector3d pole)
    {
        Vector3d origin = Precession.Origin(pole);
        return new(origin, pole.Cross(origin), pole);
    }
}
