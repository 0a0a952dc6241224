using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The part of an orbit's motion that repeats with the Moon's: what stands between its mean elements and their monthly mean.
/// </summary>
internal static class LunarWave
{
    private const int Samples = 8;

    /// <summary>Weights that integrate the first three harmonics of a periodic function from its values over the last period.</summary>
    private static readonly double[] Weights = [.. Enumerable.Range(0, Samples).Select(
        k => Enumerable.Range(1, Samples / 2 - 1).Sum(m => Math.Sin(Math.Tau * m * k / Samples) / m) * 2 / (Samples * Moon.MeanMotion))];

    /// <summary>The most that the wave moves the perigee, in metres.</summary>
    public static double PerigeeAmplitude(in MeanOrbit orbit, double period)
    {
        const double Tide = Moon.Gm / (Moon.MeanDistance * Moon.MeanDistance * Moon.MeanDistance);
        double e = orbit.E;
        return 15.0 / 8 * orbit.A * e * Math.Sqrt(1 - e * e) * Tide * period / (Math.Tau * Moon.MeanMotion);
    }

    /// <summary>A waypoint's orbit with the wave in it.</summary>
    public static MeanOrbit Restore(in Waypoint point, ForceModel forces) =>
        point.Smoothing == Smoothing.Month ? Apply(point.Orbit, point.Time, forces.Gravity.Gm, sign: 1) : point.Orbit;

    /// <summary>The orbit with the wave of this moment added (<paramref name="sign"/> 1) or taken out (−1).</summary>
    public static MeanOrbit Apply(MeanOrbit orbit, Instant time, double gm, int sign)
    {
        Rotation ecliptic = Precession.ToEclipticOfDate(time);
        var ellipse = new Ellipse(orbit, gm);
        for (int k = 1; k < Samples; k++)
        {
            // Samples of the second half are taken a month later, ahead of the moment, so that the Moon's slow changes cancel.
            Instant then = time - (2 * k < Samples ? k : k - Samples) * Math.Tau / (Samples * Moon.MeanMotion);
            Vector3d moon = ecliptic.ApplyInverse(Moon.RoughlyInEcliptic(new(then)));
            orbit = orbit.Kick(ThirdBodyAverage.Average(ellipse, [new(moon, Moon.Gm)]), sign * Weights[k]);
        }

        return orbit;
    }
}
