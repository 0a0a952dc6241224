using System.Runtime.CompilerServices;
using Apsis.Dynamics.Frames;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>A <see cref="MeanOrbit"/> in its own axes, x toward perigee, where the averages are taken.</summary>
internal readonly struct Ellipse
{
    private readonly double cosPerigee;
    private readonly double sinPerigee;

    public Ellipse(in MeanOrbit orbit, double gm)
    {
        A = orbit.A;
        E = orbit.E;
        Gm = gm;
        (cosPerigee, sinPerigee) = E > 1e-12 ? (orbit.Ex / E, orbit.Ey / E) : (1, 0);
        Eta = Math.Sqrt(1 - E * E);
        Motion = Math.Sqrt(gm / (A * A * A));
        Rotation frame = orbit.Frame;
        Axes = new(cosPerigee * frame.X + sinPerigee * frame.Y, cosPerigee * frame.Y - sinPerigee * frame.X, frame.Z);
    }

    public double A { get; }

    public double E { get; }

    /// <summary>√(1 − e²).</summary>
    public double Eta { get; }

    public double Gm { get; }

    public double Motion { get; }

    /// <summary>From GCRF to the ellipse's axes.</summary>
    public Rotation Axes { get; }

    /// <summary>The semi-latus rectum.</summary>
    public double P => A * Eta * Eta;

    /// <summary>Angular momentum per unit mass.</summary>
    public double Momentum => Motion * A * A * Eta;

    /// <summary>The satellite's mean angle from this ellipse's x axis, given the orbit that the ellipse was made of.</summary>
    public double MeanAnomaly(in MeanOrbit orbit) => orbit.Longitude - Math.Atan2(sinPerigee, cosPerigee);

    /// <summary>
    /// Gauss's equations in vector form (Kuga, Carrara and Rao 2011, chapter 5), from means over a revolution in the ellipse's axes:
    /// of v·F, of the rate of the eccentricity vector, of the torque r × F, and of r·F.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OrbitRates Rates(double power, double eRateX, double eRateY, double torqueX, double torqueY, double virial)
    {
        double tiltX = -torqueY / Momentum, tiltY = torqueX / Momentum;
        return new(
            2 * A * A / Gm * power,
            cosPerigee * eRateX - sinPerigee * eRateY,
            sinPerigee * eRateX + cosPerigee * eRateY,
            cosPerigee * tiltX - sinPerigee * tiltY,
            sinPerigee * tiltX + cosPerigee * tiltY,
            E * eRateY / (1 + Eta) - 2 * virial / (Motion * A * A));
    }
}
