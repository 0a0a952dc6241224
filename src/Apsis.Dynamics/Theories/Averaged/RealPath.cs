using System.Numerics;
using System.Runtime.CompilerServices;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Where a satellite really flies: its mean ellipse, moved by J2's short-period term in radius, over the ellipsoid. Each of the two
/// is worth up to 10 km or more, a large part of a scale height.
/// </summary>
internal readonly struct RealPath
{
    private static readonly Circle<float> Probes = new(64);

    private readonly double e;
    private readonly double eta;
    private readonly double size;
    private readonly Vector3d pole;

    /// <summary><paramref name="pole"/> is the Earth's axis in the ellipse's axes.</summary>
    public RealPath(in Ellipse ellipse, Vector3d pole, double k2)
    {
        e = ellipse.E;
        eta = ellipse.Eta;
        size = -0.5 * k2 / ellipse.P;
        this.pole = pole;
    }

    /// <summary>How the real perigee's offset from the mean one changes with eccentricity, at a fixed perigee radius.</summary>
    public double PerigeeOffsetSlope
    {
        get
        {
            double zonal = 3 * pole.Z * pole.Z - 1;
            double shape = zonal * (e / (1 + eta) + 2 * eta / (1 + e) + 1) + pole.X * pole.X - pole.Y * pole.Y;
            return size * (zonal * (1 / (1 + eta) - 2 / (1 + e)) / eta - shape / (1 + e));
        }
    }

    /// <summary>The rough density scale height at a height, in metres: enough to place nodes and to choose steps.</summary>
    public static double ScaleHeight(double height) => Math.Max(6e3, Math.Min(0.2 * (height - 75e3), 0.1 * height + 12e3));

    /// <summary>How far the lowest point of an orbit's real path is above a height. Well above it, the mean perigee stands in.</summary>
    public static double Clearance(in MeanOrbit orbit, Instant time, Averaging averaging, double height)
    {
        if (orbit.PerigeeHeight > height + 40e3)
        {
            return orbit.PerigeeHeight - height;
        }

        var ellipse = new Ellipse(orbit, averaging.Gm);
        var path = new RealPath(ellipse, ellipse.Axes.Apply(Precession.MeanPole(time)), averaging.Oblateness.K2);
        var lowest = new Vector<float>(float.MaxValue);
        foreach ((Vector<float> cos, Vector<float> sin) in Probes.Nodes)
        {
            lowest = Vector.Min(lowest, path.At(cos, sin, Of(ellipse.P) / (Vector<float>.One + (float)ellipse.E * cos)).Height);
        }

        return Enumerable.Range(0, Vector<float>.Count).Min(lane => lowest[lane]) - height;
    }

    /// <summary>The real radius less the mean ellipse's, at perigee (1) or at apogee (−1).</summary>
    public double OffsetAt(float cosTrueAnomaly) => At(new(cosTrueAnomaly), default, default).Radius[0];

    /// <summary>
    /// The real radius, geodetic height (good to a few metres) and sine of geocentric latitude at true anomalies of the mean ellipse.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<float> Radius, Vector<float> Height, Vector<float> SinLatitude) At(
        Vector<float> cos, Vector<float> sin, Vector<float> meanRadius)
    {
        Vector<float> s = (float)pole.X * cos + (float)pole.Y * sin, s2 = s * s, eCos = (float)e * cos;
        Vector<float> mean = (float)(1 / (1 + eta)) * eCos + Of(2 * eta) / (Vector<float>.One + eCos) + Vector<float>.One;
        Vector<float> radius = meanRadius + (float)size * ((float)(3 * pole.Z * pole.Z - 1) * mean + 2 * s2 - Of(1 - pole.Z * pole.Z));
        Vector<float> dip = (float)(Earth.Radius * Earth.Flattening) * s2
            * (Vector<float>.One + (float)(1.5 * Earth.Flattening) * (Vector<float>.One - s2));
        return (radius, radius - Of(Earth.Radius) + dip, s);
    }
}
