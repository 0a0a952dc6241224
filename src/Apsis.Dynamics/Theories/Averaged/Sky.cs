using System.Runtime.CompilerServices;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>Where the Sun and the Moon are during one step of the averaged method, in GCRF.</summary>
internal struct Sky
{
    private Masses masses;
    private readonly int count;

    /// <summary>
    /// Places the bodies. Unless <paramref name="resolveMonth"/>, the Moon is spread over four points of its mean orbit, which gives
    /// its monthly mean attraction exactly in the leading, quadrupole term, and lets a step be longer than its fortnightly wave.
    /// </summary>
    public Sky(Instant time, ForceModel forces, bool resolveMonth)
    {
        if (!forces.Has(~Perturbations.Drag))
        {
            return;
        }

        var arguments = new DelaunayArguments(time);
        Rotation ecliptic = Precession.ToEclipticOfDate(time);
        SunPosition = ecliptic.ApplyInverse(Sun.InEcliptic(time, arguments));
        if (forces.Has(Perturbations.Sun))
        {
            masses[count++] = new(SunPosition, Sun.Gm);
        }

        if (forces.Has(Perturbations.Moon) && resolveMonth)
        {
            masses[count++] = new(ecliptic.ApplyInverse(Moon.RoughlyInEcliptic(arguments)), Moon.Gm);
        }
        else if (forces.Has(Perturbations.Moon))
        {
            // The radius is the one with the Moon's mean inverse cube of distance; the orbit is tilted 5.145° to the ecliptic.
            const double Radius = 383.8e6, SinTilt = 0.089677, CosTilt = 0.995971;
            (double sin, double cos) = Math.SinCos(arguments.Node);
            Vector3d node = ecliptic.ApplyInverse(Radius * new Vector3d(cos, sin, 0));
            Vector3d summit = ecliptic.ApplyInverse(Radius * new Vector3d(-sin * CosTilt, cos * CosTilt, SinTilt));
            foreach (Vector3d quarter in (ReadOnlySpan<Vector3d>)[node, summit, -node, -summit])
            {
                masses[count++] = new(quarter, Moon.Gm / 4);
            }
        }
    }

    public Vector3d SunPosition { get; }

    public readonly OrbitRates Attraction(in Ellipse ellipse) => count == 0 ? default : ThirdBodyAverage.Average(ellipse, masses[..count]);

    [InlineArray(5)]
    private struct Masses
    {
        private PointMass first;
    }
}
