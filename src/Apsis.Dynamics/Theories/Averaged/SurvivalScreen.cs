using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>Mean heights in metres that an orbit keeps between.</summary>
internal readonly record struct HeightBounds(double Lowest, double Highest);

/// <summary>
/// Shows, at a fiftieth of the cost of propagating it, that a low orbit outlives a horizon. The orbit is given the largest eccentricity
/// that the zonals, the Sun, the Moon and radiation pressure could pump it to, and is then let down in stages, each at the rate of its
/// foot. Where that proves nothing, the answer is no, and the orbit is propagated.
/// </summary>
internal sealed class SurvivalScreen(ForceModel forces, Averaging averaging)
{
    // Beyond these, the Sun and the Moon are too strong for the linear bounds used here.
    private const double LargestAxis = 12000e3;
    private const double LargestEccentricity = 0.25;

    /// <summary>
    /// Solar activity and the orbit's place against the Sun are sampled, so the bound must clear the horizon by this factor.
    /// </summary>
    private const double Margin = 1.3;

    private const int Stages = 3;
    private const double SampleSpacing = 1.3 * Instant.SecondsPerYear;

    /// <summary>The heights that the orbit keeps between; null if it is not shown to outlive the horizon.</summary>
    public HeightBounds? Bounds(in MeanOrbit orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight)
    {
        double span = horizon - epoch;
        if (orbit.A > LargestAxis || orbit.E > LargestEccentricity || span < 2 * Instant.SecondsPerYear)
        {
            return null;
        }

        MeanOrbit worst = orbit with { Ex = MaxEccentricity(orbit, Precession.MeanPole(epoch), craft, span), Ey = 0 };
        double stage = 0.5 * RealPath.ScaleHeight(worst.PerigeeHeight);
        if (worst.PerigeeHeight - Stages * stage < reentryHeight + 100e3)
        {
            return null;
        }

        var bounds = new HeightBounds(worst.PerigeeHeight, orbit.A * (1 + worst.Ex) - Earth.Radius);
        if (!forces.Has(Perturbations.Drag))
        {
            return bounds;
        }

        var drag = new DragAverage(forces, craft, averaging.Oblateness);
        double lasts = 0;
        for (int taken = 1; taken <= Stages; taken++)
        {
            // Later stages are quicker, so one that cannot supply its share of what is missing settles the matter.
            double missing = Margin * span - lasts, fastest = stage * (Stages + 1 - taken) / missing;
            double rate = MeanDecayRate(drag, worst with { A = orbit.A - taken * stage }, epoch, span, fastest);
            lasts += stage / rate;
            if (rate > fastest || lasts > Margin * span)
            {
                return rate <= fastest ? bounds with { Lowest = bounds.Lowest - (taken - 1) * stage - missing * rate } : null;
            }
        }

        return null;
    }

    /// <summary>
    /// The mean of −ȧ over the span, with perigee and node turned to ever new places; or infinity once it is sure to pass a limit.
    /// </summary>
    private double MeanDecayRate(DragAverage drag, MeanOrbit orbit, Instant epoch, double span, double limit)
    {
        // The two-dimensional golden sequence (inverse powers of the plastic number) spreads the two angles evenly.
        var turn = new SecularRates(Math.Tau * 0.7548776662, Math.Tau * 0.5698402910, 0);
        int samples = Math.Max(16, (int)(span / SampleSpacing));
        double sum = 0, window = Math.Min(27 * Instant.SecondsPerDay, span / samples);
        for (int sample = 0; sample < samples && sum <= limit * samples; sample++)
        {
            orbit = orbit.Drift(turn, Vector3d.UnitZ, 1);
            sum -= drag.Average(new(orbit, forces.Gravity.Gm), epoch + span * sample / samples, window).A;
        }

        return sum <= limit * samples ? Math.Max(sum / samples, double.Epsilon) : double.PositiveInfinity;
    }

    private double MaxEccentricity(in MeanOrbit orbit, Vector3d pole, Spacecraft craft, double span)
    {
        double cos = orbit.Frame.Z.Dot(pole), sin = Math.Sqrt(Math.Max(0, 1 - cos * cos));
        SecularRates rates = averaging.Oblateness.Secular(orbit.A, orbit.E, cos);

        // A push that turns at some rate moves the eccentricity for about 2/rate seconds. Decay and the drift of the inclination
        // shift J2's rates, so a rate within their reach of zero counts as a resonance that lasts the whole span.
        double Lasting(int perigees, int nodes, int suns)
        {
            double rate = perigees * rates.Perigee + nodes * rates.Node + suns * Sun.MeanMotion;
            double doubt = 0.08 * Math.Abs(perigees * rates.Perigee + nodes * rates.Node) + 0.05 * Sun.MeanMotion;
            return 2 / Math.Max(Math.Abs(rate) - doubt, 2 / span);
        }

        var circle = new Ellipse(orbit with { Ex = 0, Ey = 0 }, forces.Gravity.Gm);
        OrbitRates zonal = averaging.Zonals.Average(circle, circle.Axes.Apply(pole)).Rates;
        double e = orbit.E + (1 + 10 * orbit.E) * Math.Sqrt(zonal.Ex * zonal.Ex + zonal.Ey * zonal.Ey) * Lasting(1, 0, 0);
        if (forces.Has(Perturbations.Radiation | Perturbations.Albedo))
        {
            // Cook's (1962) six terms, with the obliquity's half-angle factors, and 2% that never turns, for what the shadow adds.
            const double Near = 0.959, Far = 0.041, Tilt = 0.199;
            double prograde = 0.5 * (1 + cos), retrograde = 0.5 * (1 - cos);
            double seconds = prograde * (Near * Lasting(1, 1, -1) + Far * Lasting(1, 1, 1))
                + retrograde * (Near * Lasting(-1, 1, -1) + Far * Lasting(-1, 1, 1))
                + Tilt * sin * (Lasting(1, 0, -1) + Lasting(1, 0, 1)) + 0.02 * span;
            e += 1.5 * Sun.Pressure * craft.RadiationAreaOverMass / (circle.Motion * circle.A) * seconds;
        }

        // In resonance the Sun and the Moon multiply the eccentricity; no one term has more than half of their 15/8·n′²/n.
        const double Tides = 1.25e-13;
        return forces.Has(Perturbations.Sun | Perturbations.Moon) ? e * Math.Exp(15.0 / 16 * Tides / circle.Motion * span) : e;
    }
}
