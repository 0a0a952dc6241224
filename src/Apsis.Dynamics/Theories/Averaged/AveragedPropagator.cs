using System.Numerics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The method of averages (Kuga, Carrara and Rao 2011, chapter 5): the field's zonals, J2², drag along the real path, the Sun, the
/// Moon, and radiation pressure with shadow. Tesseral terms, and so resonances with the Earth's rotation, are left out. Immutable.
/// </summary>
/// <param name="forces">The surroundings.</param>
public sealed class AveragedPropagator(ForceModel forces)
{
    /// <summary>Beyond this apogee the Moon is no longer a small, slow perturbation.</summary>
    private const double FarthestApogee = 0.75 * Moon.MeanDistance;

    /// <summary>A lifetime of more revolutions than this gains under 0.1% from following its last ones in detail.</summary>
    private const double DetailedRevolutions = 1000;

    /// <summary>The scale heights lost in a revolution at which averaging gives way to the final descent.</summary>
    private const double SteepestFall = 0.15;

    private static readonly Circle<float> Probes = new(64);

    /// <summary>The conversion to and from this propagator's mean elements.</summary>
    public Averaging Averaging { get; } = new(forces.Gravity);

    /// <summary>
    /// A factor on the length of every step; errors go as its square. At 1, the default, a low orbit's lifetime is within about 0.3%
    /// of the limit for short steps.
    /// </summary>
    public double StepScale
    {
        get;
        init => field = value is > 0 and <= 4 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = 1;

    /// <summary>The mean elements at each of the times, in the order given. The sequence ends early if the satellite re-enters.</summary>
    /// <param name="orbit">The mean elements at the epoch.</param>
    /// <param name="epoch">When they hold.</param>
    /// <param name="craft">The satellite's surface properties.</param>
    /// <param name="times">When elements are wanted.</param>
    /// <param name="reentryHeight">The geodetic height in metres that counts as re-entry.</param>
    /// <exception cref="DynamicsException">The orbit cannot be averaged, or solar activity is missing for a day.</exception>
    public IEnumerable<(Instant Time, MeanElements Elements)> Propagate(
        MeanElements orbit, Instant epoch, Spacecraft craft, IEnumerable<Instant> times, double reentryHeight)
    {
        var stepper = new Stepper(forces, craft, Averaging, StepScale, MeanOrbit.Of(orbit), epoch);
        foreach (Instant time in times)
        {
            while (stepper.Time != time)
            {
                if (Clearance(stepper, reentryHeight) <= 0)
                {
                    yield break;
                }

                Step(stepper, time);
            }

            yield return (time, stepper.Orbit.ToElements());
        }
    }

    /// <summary>
    /// The first time that the geodetic height reaches <paramref name="reentryHeight"/>, or null if that is after
    /// <paramref name="horizon"/>.
    /// </summary>
    /// <param name="orbit">The mean elements at the epoch.</param>
    /// <param name="epoch">When they hold.</param>
    /// <param name="craft">The satellite's surface properties.</param>
    /// <param name="horizon">When to give up.</param>
    /// <param name="reentryHeight">In metres.</param>
    /// <exception cref="DynamicsException">The orbit cannot be averaged, or solar activity is missing for a day.</exception>
    public Instant? FindReentry(MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight) =>
        Outlives(orbit, epoch, craft, horizon, reentryHeight) ? null : FindReentry(orbit, epoch, craft, horizon, reentryHeight, null);

    /// <summary>Whether a cheap bound shows that the orbit is still up at the horizon. False proves nothing.</summary>
    internal bool Outlives(in MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight) =>
        new SurvivalScreen(forces, Averaging).Outlives(MeanOrbit.Of(orbit), epoch, craft, horizon, reentryHeight);

    /// <summary>The time of re-entry by taking every step, with the orbit after each step shown to <paramref name="watch"/>.</summary>
    internal Instant? FindReentry(
        MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight, Action<Instant, MeanOrbit>? watch)
    {
        var stepper = new Stepper(forces, craft, Averaging, StepScale, MeanOrbit.Of(orbit), epoch) { ForDecayOnly = true };
        double clearance = Clearance(stepper, reentryHeight);
        bool mayDescend = true;
        while (true)
        {
            watch?.Invoke(stepper.Time, stepper.Orbit);
            double period = stepper.Period;
            bool isPlunging = clearance <= 0 || stepper.FallRate * period > SteepestFall;
            if (mayDescend && isPlunging && stepper.Time - epoch < DetailedRevolutions * period)
            {
                Instant end = stepper.Time + (clearance <= 0 ? 2 : 60) * period;
                var descent = new FinalDescent(forces, craft, Averaging.Oblateness.K2, stepper.Time);
                StateVector state = Averaging.ToState(stepper.Orbit.ToElements(), stepper.Time);
                Instant? found = descent.Reach(state, reentryHeight, end < horizon ? end : horizon);
                if (found is not null || end >= horizon)
                {
                    return found;
                }

                mayDescend = false;
            }

            if (clearance <= 0 || stepper.Time >= horizon)
            {
                return clearance <= 0 ? stepper.Time : null;
            }

            // In a step of several revolutions the lowest point crosses in between, and the satellite gets there half a revolution later.
            (Instant before, double clearanceBefore) = (stepper.Time, clearance);
            Step(stepper, horizon);
            clearance = Clearance(stepper, reentryHeight);
            if (clearance <= 0 && stepper.Time - before > period)
            {
                watch?.Invoke(stepper.Time, stepper.Orbit);
                return before + (stepper.Time - before) * clearanceBefore / (clearanceBefore - clearance) + 0.5 * period;
            }
        }
    }

    /// <summary>Drag's mean rate of the semi-major axis in m/s, on a fixed orbit, with the solar activity of a span.</summary>
    internal double DecayRate(in MeanElements orbit, Spacecraft craft, Instant start, double seconds) =>
        new DragAverage(forces, craft, Averaging.Oblateness).Average(new(MeanOrbit.Of(orbit), forces.Gravity.Gm), start, seconds).A;

    private static void RequireBound(in MeanOrbit orbit)
    {
        if (orbit.A * (1 + orbit.E) > FarthestApogee)
        {
            double apogeeKm = orbit.A * (1 + orbit.E) / 1000;
            throw DynamicsException.Because(
                $"The apogee reaches {apogeeKm:F0} km, too near the Moon's orbit for the averaged method. Use the numerical one.");
        }
    }

    private void Step(Stepper stepper, Instant limit)
    {
        if (forces.Has(Perturbations.Moon))
        {
            RequireBound(stepper.Orbit);
        }

        stepper.Step(limit);
    }

    /// <summary>How far the lowest point of the real path is above a height. Well above it, the mean perigee stands in.</summary>
    private double Clearance(Stepper stepper, double height)
    {
        MeanOrbit orbit = stepper.Orbit;
        if (orbit.PerigeeHeight > height + 40e3)
        {
            return orbit.PerigeeHeight - height;
        }

        var ellipse = new Ellipse(orbit, forces.Gravity.Gm);
        var path = new RealPath(ellipse, ellipse.Axes.Apply(Precession.MeanPole(stepper.Time)), Averaging.Oblateness.K2);
        var lowest = new Vector<float>(float.MaxValue);
        foreach ((Vector<float> cos, Vector<float> sin) in Probes.Nodes)
        {
            lowest = Vector.Min(lowest, path.At(cos, sin, Lanes.Of(ellipse.P) / (Vector<float>.One + (float)ellipse.E * cos)).Height);
        }

        return Enumerable.Range(0, Vector<float>.Count).Min(lane => lowest[lane]) - height;
    }
}
