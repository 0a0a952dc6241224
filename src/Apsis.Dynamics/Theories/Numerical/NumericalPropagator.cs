using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// Integrates the equations of motion under the whole force model, choosing formulation, integrator and step for each orbit
/// (Gomes 1987). Immutable, so one serves every satellite and thread.
/// </summary>
public sealed class NumericalPropagator
{
    /// <summary>Besides the times asked for, passes are compared at this many, so that they cannot agree by luck.</summary>
    private const int Checkpoints = 16;

    /// <summary>
    /// A lifetime is integrated in legs, each with a step to suit the orbit by then. The first has this many revolutions.
    /// </summary>
    private const double FirstLeg = 500;

    /// <summary>Prepares for propagations in these surroundings.</summary>
    public NumericalPropagator(ForceModel forces)
        : this(new Setting(forces))
    {
    }

    internal NumericalPropagator(Setting setting) => Setting = setting;

    /// <summary>
    /// The error of integration in metres that <see cref="Propagate"/> aims to stay below. Unless set it is 1 cm, or 1 m with drag or
    /// radiation pressure, and beyond a week it grows with the square of the span.
    /// </summary>
    public double? Tolerance { get; init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value)); }

    /// <summary>UT1 and polar motion; <see cref="EarthOrientation.None"/> unless set.</summary>
    public EarthOrientation EarthOrientation { get => Setting.Orientation; init => Setting = Setting with { Orientation = value }; }

    internal Setting Setting { get; init; }

    internal MethodChoice Choice { get; init; } = new();

    /// <summary>The states at the given times, with the method that was chosen and an estimate of its error.</summary>
    /// <param name="state">The state at the epoch, in GCRF.</param>
    /// <param name="epoch">When it holds.</param>
    /// <param name="craft">The satellite's surface properties.</param>
    /// <param name="times">When states are wanted, in ascending order from the epoch on.</param>
    /// <param name="reentryHeight">The geodetic height in metres at which the propagation ends early.</param>
    /// <exception cref="DynamicsException">
    /// The orbit is hyperbolic or starts underground, or solar activity is missing for a day.
    /// </exception>
    public Ephemeris Propagate(StateVector state, Instant epoch, Spacecraft craft, IEnumerable<Instant> times, double reentryHeight)
    {
        Instant[] wanted = [.. times];
        if (wanted.Zip(wanted.Prepend(epoch)).Any(pair => !(pair.First >= pair.Second)))
        {
            throw new ArgumentException("The times must be in ascending order, and none before the epoch.", nameof(times));
        }

        var problem = new InitialValueProblem(Setting, state, epoch, craft, wanted.LastOrDefault(epoch) - epoch, reentryHeight);
        double[] all = WithCheckpoints(wanted.Select(time => time - epoch), problem.Span);
        double tolerance = Tolerance ?? MethodSelector.DefaultTolerance(problem);
        (Pass pass, double error) = Choice.StepsPerOrbit is null
            ? Refinement.Meet(problem, all, tolerance, Choice)
            : Refinement.Check(problem, all, tolerance, Choice);
        var states = from time in wanted
                     let index = Array.BinarySearch(all, time - epoch)
                     where index < pass.States.Count
                     select (time, pass.States[index]);
        return new(problem, pass, [.. states], error, tolerance);
    }

    /// <summary>
    /// The first time that the geodetic height reaches <paramref name="reentryHeight"/>, or null if that is after
    /// <paramref name="horizon"/>. The integration adds less than 0.1% to the error of the lifetime.
    /// </summary>
    /// <param name="state">The state at the epoch, in GCRF.</param>
    /// <param name="epoch">When it holds.</param>
    /// <param name="craft">The satellite's surface properties.</param>
    /// <param name="horizon">When to give up.</param>
    /// <param name="reentryHeight">In metres.</param>
    /// <exception cref="DynamicsException">
    /// The orbit is hyperbolic or starts underground, or solar activity is missing for a day.
    /// </exception>
    public Instant? FindReentry(StateVector state, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight) =>
        FindReentry(state, epoch, craft, horizon, reentryHeight, null);

    /// <summary>The same, with the state after each step shown to <paramref name="watch"/>.</summary>
    internal Instant? FindReentry(
        StateVector state, Instant epoch, Spacecraft craft, Instant horizon, double reentryHeight, Action<Instant, StateVector>? watch)
    {
        var problem = new InitialValueProblem(Setting, state, epoch, craft, horizon - epoch, reentryHeight);
        double revolutions = FirstLeg;
        var integration = new Integration(problem, MethodSelector.ForLifetime(problem, problem.Orbit, revolutions));
        while (integration.Step())
        {
            (double time, StateVector reached) = integration.Reentry ?? integration.Arc.Last;
            watch?.Invoke(epoch + time, reached);
            if (time > revolutions * problem.Period && integration.Reentry is null)
            {
                revolutions *= 2;
                integration.Change(MethodSelector.ForLifetime(problem, OsculatingElements.FromState(reached, problem.Gm), revolutions));
            }
        }

        return epoch + integration.Reentry?.Time;
    }

    private static double[] WithCheckpoints(IEnumerable<double> times, double span) =>
        [.. times.Concat(Enumerable.Range(0, Checkpoints + 1).Select(point => span * ((double)point / Checkpoints))).Distinct().Order()];
}
