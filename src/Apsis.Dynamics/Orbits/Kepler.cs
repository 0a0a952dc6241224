using Apsis.Dynamics.Frames;

namespace Apsis.Dynamics.Orbits;

/// <summary>The geometry of an elliptic orbit.</summary>
internal static class Kepler
{
    /// <summary>Solves Kepler's equation by Newton's method from Danby's starting value, which converges for every e below 1.</summary>
    public static double EccentricAnomaly(double meanAnomaly, double e)
    {
        double mean = Angle.Signed(meanAnomaly);
        double anomaly = mean + 0.85 * e * Math.Sign(mean);
        for (int round = 0; round < 60; round++)
        {
            (double sin, double cos) = Math.SinCos(anomaly);
            double step = (anomaly - e * sin - mean) / (1 - e * cos);
            anomaly -= step;
            if (Math.Abs(step) < 1e-11)
            {
                break;
            }
        }

        return anomaly;
    }

    /// <summary>True less mean anomaly, from e·cos f and e·sin f, so that it is defined on a circle too.</summary>
    public static double EquationOfCentre(double eCos, double eSin)
    {
        double eta = Math.Sqrt(1 - eCos * eCos - eSin * eSin);
        return 2 * Math.Atan2(eSin, 1 + eta + eCos) + eta * eSin / (1 + eCos);
    }

    /// <summary>The axes toward perigee, a quarter turn ahead of it, and along the angular momentum.</summary>
    public static Rotation Axes(double inclination, double node, double perigeeArgument) =>
        Rotation.Identity.ThenAboutZ(node).ThenAboutX(inclination).ThenAboutZ(perigeeArgument);

    /// <summary>
    /// Inclination, node, and the angle from the node to <paramref name="inPlane"/>. In the equator, the node is on the x axis.
    /// </summary>
    public static (double Inclination, double Node, double Argument) Angles(Vector3d normal, Vector3d inPlane)
    {
        double sinInclination = Math.Sqrt(normal.X * normal.X + normal.Y * normal.Y);
        Vector3d node = sinInclination > 1e-14 ? new Vector3d(-normal.Y, normal.X, 0) / sinInclination : Vector3d.UnitX;
        return (
            Math.Atan2(sinInclination, normal.Z),
            Angle.Positive(Math.Atan2(node.Y, node.X)),
            Angle.Positive(Math.Atan2(inPlane.Dot(normal.Cross(node)), inPlane.Dot(node))));
    }

    public static StateVector State(double a, double e, in Rotation axes, double meanAnomaly, double gm)
    {
        (double sin, double cos) = Math.SinCos(EccentricAnomaly(meanAnomaly, e));
        double eta = Math.Sqrt(1 - e * e), speed = Math.Sqrt(gm / a) / (1 - e * cos);
        return new(a * (cos - e) * axes.X + a * eta * sin * axes.Y, -speed * sin * axes.X + speed * eta * cos * axes.Y);
    }

    /// <summary>The least distance from the centre of the conic through a state.</summary>
    public static double PerigeeRadius(in StateVector state, double gm)
    {
        (Vector3d x, Vector3d v) = state;
        double rectum = x.Cross(v).LengthSquared / gm, inverseAxis = 2 / x.Length - v.LengthSquared / gm;
        return rectum / (1 + Math.Sqrt(Math.Max(0, 1 - rectum * inverseAxis)));
    }

    public static void RequireEllipse(double a, double e)
    {
        if (!(a > 0 && double.IsFinite(a) && e is >= 0 and < 1))
        {
            throw DynamicsException.Because(
                $"The orbit is not an ellipse: its semi-major axis is {a / 1000:G6} km and its eccentricity {e:G6}.");
        }
    }
}
