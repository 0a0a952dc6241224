using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>The Moon's mass spread round its mean orbit, which attracts as the Moon does in the mean over a month.</summary>
internal static class LunarRing
{
    public const int MaxPoints = 6;

    // The orbit is tilted 5.145° to the ecliptic.
    private const double SinTilt = 0.089677, CosTilt = 0.995971;

    /// <summary>The radius of the circle with the Moon's mean inverse cube of distance.</summary>
    private const double Radius = 383.8e6;

    // The ellipse with the real Moon's means of 1/r³ and of its direction over r⁴, from the series of its motion.
    private const double SemiLatusRectum = 383.224e6, Eccentricity = 0.05444;

    /// <summary>Four points of a circle, which is exact in the leading, quadrupole term. Returns how many points there are.</summary>
    public static int Circular(in DelaunayArguments arguments, in Rotation ecliptic, Span<PointMass> points)
    {
        (Vector3d node, Vector3d summit) = Plane(arguments, ecliptic);
        points[0] = new(Radius * node, Moon.Gm / 4);
        points[1] = new(Radius * summit, Moon.Gm / 4);
        points[2] = new(-Radius * node, Moon.Gm / 4);
        points[3] = new(-Radius * summit, Moon.Gm / 4);
        return 4;
    }

    /// <summary>
    /// Six points of the ellipse, evenly spaced in true anomaly and weighted by the time spent there. That is exact in the octupole,
    /// through which the Moon's eccentricity drives a high orbit's, and within 0.3% in the next term.
    /// </summary>
    public static int Eccentric(in DelaunayArguments arguments, in Rotation ecliptic, Span<PointMass> points)
    {
        const double Half = 0.5, Root = 0.8660254037844386;
        ReadOnlySpan<double> cosines = [1, Half, -Half, -1, -Half, Half], sines = [0, Root, Root, 0, -Root, -Root];
        (Vector3d node, Vector3d summit) = Plane(arguments, ecliptic);
        (double sin, double cos) = Math.SinCos(arguments.MoonLatitudeArgument - arguments.MoonAnomaly);
        Vector3d perigee = cos * node + sin * summit, ahead = cos * summit - sin * node;
        const double EtaCubed = 1 - 1.5 * Eccentricity * Eccentricity;
        for (int point = 0; point < MaxPoints; point++)
        {
            double stretch = 1 / (1 + Eccentricity * cosines[point]);
            points[point] = new(
                SemiLatusRectum * stretch * (cosines[point] * perigee + sines[point] * ahead),
                Moon.Gm * EtaCubed / MaxPoints * stretch * stretch);
        }

        return MaxPoints;
    }

    private static (Vector3d Node, Vector3d Summit) Plane(in DelaunayArguments arguments, in Rotation ecliptic)
    {
        (double sin, double cos) = Math.SinCos(arguments.Node);
        return (ecliptic.ApplyInverse(new(cos, sin, 0)), ecliptic.ApplyInverse(new(-sin * CosTilt, cos * CosTilt, SinTilt)));
    }
}
