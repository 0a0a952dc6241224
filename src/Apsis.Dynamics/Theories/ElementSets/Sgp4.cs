using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>
/// SGP4 with deep space (Hoots and Roehrich 1980; Vallado, Crawford, Hujsak and Kelso 2006), on WGS 72. Immutable. It says what an
/// element set means; its atmosphere is far too crude to give a date of decay.
/// </summary>
public sealed class Sgp4
{
    private const double DeepSpaceMinutes = 225;

    private readonly Instant epoch;
    private readonly Sgp4Elements initial;
    private readonly Sgp4Elements rates;
    private readonly PowerLawDrag drag;
    private readonly DeepSpace? deepSpace;

    /// <summary>Prepares an element set.</summary>
    /// <exception cref="DynamicsException">The set is not an ellipse.</exception>
    public Sgp4(Tle tle)
    {
        Kepler.RequireEllipse(Wgs72.SemiMajorAxis(60 * tle.MeanMotion) * Wgs72.Radius, tle.Eccentricity);
        double cos = Math.Cos(tle.Inclination), c2 = cos * cos, beta2 = 1 - tle.Eccentricity * tle.Eccentricity, beta = Math.Sqrt(beta2);
        double n = BrouwerMotion(tle);
        (epoch, initial) = (tle.Epoch, new(n, tle.Eccentricity, tle.Inclination, tle.Node, tle.PerigeeArgument, tle.MeanAnomaly));

        double p2 = Math.Pow(Wgs72.SemiMajorAxis(n) * beta2, 2);
        double j2 = 0.75 * n * Wgs72.J2 / p2, j2Squared = j2 * Wgs72.J2 / (16 * p2), j4 = -15.0 / 32 * n * Wgs72.J4 / (p2 * p2);
        rates = new(
            0, 0, 0,
            Node: cos * (-2 * j2 + 8 * j2Squared * (4 - 19 * c2) + 2 * j4 * (3 - 7 * c2)),
            Perigee: j2 * (5 * c2 - 1) + j2Squared * (7 + c2 * (-114 + 395 * c2)) + j4 * (3 + c2 * (-36 + 49 * c2)),
            M: n + beta * (j2 * (3 * c2 - 1) + j2Squared * (13 + c2 * (-78 + 137 * c2))));
        deepSpace = Math.Tau / n >= DeepSpaceMinutes ? new(initial, rates, epoch) : null;
        drag = new(initial, tle.BStar, deepSpace is not null);
    }

    /// <summary>The rate of the semi-major axis, in m/s, that the set's drag term implies at its epoch.</summary>
    public double DecayRate => drag.RelativeDecayRate / 60 * Wgs72.SemiMajorAxis(initial.N) * Wgs72.Radius;

    /// <summary>The state in GCRF.</summary>
    /// <exception cref="DynamicsException">SGP4 fails at that time, or puts the satellite underground.</exception>
    public StateVector StateAt(Instant time)
    {
        StateVector teme = TemeStateAt((time - epoch) / 60);
        Rotation rotation = EarthFrames.GcrfToTeme(time);
        return new(rotation.ApplyInverse(teme.Position), rotation.ApplyInverse(teme.Velocity));
    }

    /// <summary>
    /// The mean elements at the set's epoch: SGP4's solution with its long-period terms and without its short-period ones. Those are
    /// truncated in eccentricity, so going through the osculating state instead would add kilometres of error to an eccentric orbit.
    /// </summary>
    /// <exception cref="DynamicsException">SGP4 fails on the set.</exception>
    public MeanElements ToMean()
    {
        Sgp4Elements orbit = LongPeriodAt(0);
        Rotation teme = EarthFrames.GcrfToTeme(epoch), axes = Kepler.Axes(orbit.I, orbit.Node, orbit.Perigee);
        (double inclination, double node, double perigee) = Kepler.Angles(teme.ApplyInverse(axes.Z), teme.ApplyInverse(axes.X));
        return new(Math.Cbrt(Bodies.Earth.Gm * 3600 / (orbit.N * orbit.N)), orbit.E, inclination, node, perigee, Angle.Positive(orbit.M));
    }

    /// <summary>The element set, with the given drag term, that passes through a GCRF state at its epoch.</summary>
    /// <exception cref="DynamicsException">No set reproduces the state, as can happen near the equator in deep space.</exception>
    public static Tle Fit(StateVector state, Instant epoch, double bStar)
    {
        Rotation teme = EarthFrames.GcrfToTeme(epoch);
        StateVector target = new(teme.Apply(state.Position), teme.Apply(state.Velocity)), guess = target;
        for (int round = 0; round < 100; round++)
        {
            var o = OsculatingElements.FromState(guess, Wgs72.Gm);
            double motion = Math.Sqrt(Wgs72.Gm / Math.Pow(o.SemiMajorAxis, 3));
            var tle = new Tle(epoch, motion, o.Eccentricity, o.Inclination, o.Node, o.PerigeeArgument, o.MeanAnomaly, bStar);
            StateVector reached = new Sgp4(tle).TemeStateAt(0);
            Vector3d miss = target.Position - reached.Position, speedMiss = target.Velocity - reached.Velocity;
            if (miss.Length < 1e-3 && speedMiss.Length < 1e-6)
            {
                return tle;
            }

            guess = new(guess.Position + miss, guess.Velocity + speedMiss);
        }

        throw new DynamicsException("No element set reproduces this state.");
    }

    /// <summary>Brouwer's mean motion in radians a minute, from the set's own, which is Kozai's.</summary>
    internal static double BrouwerMotion(Tle tle)
    {
        double kozai = 60 * tle.MeanMotion, a = Wgs72.SemiMajorAxis(kozai);
        double cos = Math.Cos(tle.Inclination), beta2 = 1 - tle.Eccentricity * tle.Eccentricity;
        double oblateness = 0.75 * Wgs72.J2 * (3 * (cos * cos) - 1) / (Math.Sqrt(beta2) * beta2), delta = oblateness / (a * a);
        a *= 1 - delta * (1.0 / 3 + delta * (1 + 134.0 / 81 * delta));
        return kozai / (1 + oblateness / (a * a));
    }

    /// <summary>The state in TEME, with J2's short-period terms at order zero in eccentricity.</summary>
    internal StateVector TemeStateAt(double minutes)
    {
        Sgp4Elements orbit = LongPeriodAt(minutes);
        double a = Wgs72.SemiMajorAxis(orbit.N), e = orbit.E, beta = Math.Sqrt(1 - e * e), p = a * beta * beta;
        (double sinE, double cosE) = Math.SinCos(Kepler.EccentricAnomaly(orbit.M, e));
        double r = a * (1 - e * cosE), u = orbit.Perigee + Math.Atan2(beta * sinE, cosE - e);
        (double sin2u, double cos2u) = Math.SinCos(2 * u);
        (double s, double c) = Math.SinCos(orbit.I);
        double k = 0.5 * Wgs72.J2 / (p * p), zonal = 3 * c * c - 1;

        double radius = r * (1 - 1.5 * k * beta * zonal) + 0.5 * k * p * s * s * cos2u;
        if (radius < 1)
        {
            throw new DynamicsException("SGP4 puts the satellite underground: it has decayed.");
        }

        double radial = orbit.N * (a * a * e * sinE / r - k * p * s * s * sin2u);
        double transverse = orbit.N * (a * a * beta / r + k * p * (s * s * cos2u + 1.5 * zonal));
        double inclination = orbit.I + 1.5 * k * c * s * cos2u;
        double node = orbit.Node + 1.5 * k * c * sin2u;
        Rotation axes = Kepler.Axes(inclination, node, u - 0.25 * k * (7 * c * c - 1) * sin2u);
        return new(Wgs72.Radius * radius * axes.X, Wgs72.Radius / 60 * (radial * axes.X + transverse * axes.Y));
    }

    private static void RequireEccentricity(double e, double least)
    {
        if (!(e >= least && e < 1))
        {
            throw DynamicsException.Because($"SGP4 fails on this element set: its eccentricity becomes {e:G4}.");
        }
    }

    private Sgp4Elements LongPeriodAt(double minutes)
    {
        Sgp4Elements orbit = drag.MoveNode(initial.Plus(rates, minutes), minutes);
        orbit = deepSpace?.AddSecular(orbit, minutes) ?? orbit;
        if (orbit.N <= 0)
        {
            throw new DynamicsException("SGP4 fails on this element set: its mean motion becomes negative.");
        }

        orbit = drag.Apply(orbit, minutes);
        RequireEccentricity(orbit.E, -0.001);
        orbit = orbit with { E = Math.Max(orbit.E, 1e-6) };
        orbit = deepSpace?.AddPeriodic(orbit, minutes) ?? orbit;
        RequireEccentricity(orbit.E, 0);

        // J3 shifts the eccentricity vector toward the north.
        (double s, double c) = Math.SinCos(orbit.I);
        double shift = -0.5 * Wgs72.J3 / Wgs72.J2 * s / (Wgs72.SemiMajorAxis(orbit.N) * (1 - orbit.E * orbit.E));
        double x = orbit.E * Math.Cos(orbit.Perigee), y = orbit.E * Math.Sin(orbit.Perigee) + shift, perigee = Math.Atan2(y, x);
        double latitudeArgument = orbit.M + orbit.Perigee + 0.5 * shift * x * (3 + 5 * c) / Math.Max(1 + c, 1.5e-12);
        orbit = orbit with { E = Math.Sqrt(x * x + y * y), Perigee = perigee, M = latitudeArgument - perigee };
        RequireEccentricity(orbit.E, 0);
        return orbit;
    }
}
