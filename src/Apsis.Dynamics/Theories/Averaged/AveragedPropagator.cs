using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The method of averages (Kuga, Carrara and Rao 2011, chapter 5): the field's zonals, J2², drag along the real path, the Sun, the
/// Moon, and radiation pressure with shadow. A high orbit whose ground track nearly repeats also gets the field's resonant tesseral
/// terms. Immutable.
/// </summary>
/// <param name="forces">The surroundings.</param>
public sealed class AveragedPropagator(ForceModel forces)
{
    /// <summary>Beyond this apogee the Moon is no longer a small, slow perturbation, and there are no mean elements to give.</summary>
    private const double FarthestApogee = 0.75 * Moon.MeanDistance;

    /// <summary>The conversion to and from this propagator's mean elements.</summary>
    public Averaging Averaging { get; } = new(forces.Gravity, forces.Perturbations, new(0, 0));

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
                if (RealPath.Clearance(stepper.Orbit, stepper.Time, Averaging, reentryHeight) <= 0)
                {
                    yield break;
                }

                RequireAveraging(stepper.Orbit);
                stepper.Step(time);
            }

            yield return (time, stepper.Orbit.ToElements());
        }
    }

    /// <summary>
    /// The first time that the geodetic height reaches <paramref name="reentryHeight"/>, or null if that is after
    /// <paramref name="horizon"/>. What cannot be averaged is integrated: an apogee near the Moon, and the last revolutions.
    /// </summary>
    /// <param name="orbit">The mean elements at the epoch.</param>
    /// <param name="epoch">When they hold.</param>
    /// <param name="craft">The satellite's surface properties.</param>
    /// <param name="horizon">When to give up.</param>
    /// <param name="reentryHeight">In metres.</param>
    /// <exception cref="DynamicsException">The orbit cannot be averaged, or solar activity is missing for a day.</exception>
    public Instant? FindReentry(MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight) =>
        Outlives(orbit, epoch, craft, horizon, reentryHeight) ? null : Follow(orbit, epoch, craft, horizon, reentryHeight).Reentry;

    /// <summary>Whether a cheap bound shows that the orbit is still up at the horizon. False proves nothing.</summary>
    internal bool Outlives(in MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight) =>
        Bounds(orbit, epoch, craft, horizon, reentryHeight) is not null;

    /// <summary>Mean heights that the orbit keeps between until the horizon, if a cheap bound shows that it is still up then.</summary>
    internal HeightBounds? Bounds(in MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight) =>
        new SurvivalScreen(forces, Averaging).Bounds(MeanOrbit.Of(orbit), epoch, craft, horizon, reentryHeight);

    /// <summary>Takes every step to re-entry or the horizon, and shows the orbit after each to <paramref name="watch"/>.</summary>
    internal Passage Follow(
        MeanElements orbit, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight, Action<Waypoint>? watch = null) =>
        new ReentrySearch(forces, Averaging, craft, horizon, reentryHeight, watch).Run(MeanOrbit.Of(orbit), epoch, StepScale);

    /// <summary>The same propagator with steps of another length.</summary>
    internal AveragedPropagator WithSteps(double scale) => new(forces) { StepScale = scale };

    /// <summary>The mean elements at a waypoint of an averaged step, from which a propagation can go on.</summary>
    internal MeanElements ElementsAt(in Waypoint point) =>
        (HighOrbit.IsHigh(point.Orbit.A) ? LunarWave.Restore(point, forces) : point.Orbit).ToElements();

    /// <summary>The extremes of a path that <see cref="Follow"/> has shown.</summary>
    internal Extremes ExtremesOf(IReadOnlyList<Waypoint> path, Spacecraft craft) => new(forces, Averaging, craft, path);

    /// <summary>Drag's mean rate of the semi-major axis in m/s, on a fixed orbit, with the solar activity of a span.</summary>
    internal double DecayRate(in MeanElements orbit, Spacecraft craft, Instant start, double seconds) =>
        new DragAverage(forces, craft, Averaging.Oblateness).Average(new(MeanOrbit.Of(orbit), forces.Gravity.Gm), start, seconds).A;

    private void RequireAveraging(in MeanOrbit orbit)
    {
        if (orbit.A * (1 + orbit.E) > FarthestApogee && forces.Has(Perturbations.Moon))
        {
            double apogeeKm = orbit.A * (1 + orbit.E) / 1000;
            throw DynamicsException.Because(
                $"The apogee reaches {apogeeKm:F0} km, too near the Moon's orbit for the averaged method. Use the numerical one.");
        }
    }
}
