using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>One integration of a problem by one method, a step at a time, until the span ends or the satellite re-enters.</summary>
internal sealed class Integration
{
    /// <summary>
    /// Drag as a part of gravity at which the orbit changes too fast for a step chosen at the start: 25 km a revolution.
    /// </summary>
    private const double DenseAir = 3e-4;

    /// <summary>Within a step, perturbations move the path from its osculating ellipse by far less than this many metres.</summary>
    private const double DipMargin = 50e3;

    private readonly InitialValueProblem problem;
    private readonly Edges? edges;
    private Method method;

    public Integration(InitialValueProblem problem, Method method)
    {
        this.problem = problem;
        this.method = method;
        Forces = new(problem);
        var start = new TimedState(0, problem.Start);
        edges = method.StopsAtEdges ? new(problem, Forces, start) : null;
        Arc = new(Forces, start, method);
        Reentry = Clearance(start) <= 0 ? start : null;
    }

    public ForceSum Forces { get; }

    /// <summary>The latest step. It may run past the end.</summary>
    public Arc Arc { get; private set; }

    public TimedState? Reentry { get; private set; }

    /// <summary>The time up to which the path is known.</summary>
    public double Reached => Reentry?.Time ?? Math.Min(Arc.Last.Time, problem.Span);

    /// <summary>Takes a step, unless the integration is over.</summary>
    /// <exception cref="DynamicsException">The step diverged.</exception>
    public bool Step()
    {
        if (Reentry is not null || Arc.Last.Time >= problem.Span)
        {
            return false;
        }

        problem.Setting.Stop.ThrowIfCancellationRequested();
        if (method is { YieldsToDenseAir: true, Stepping.Integrator: not IntegratorKind.Adaptive } && InDenseAir())
        {
            Change(method with { Stepping = MethodSelector.ForDenseAir(method.Stepping) });
        }

        edges?.BeforeStep();
        Arc.Step();
        RequireSound(Arc.Last);
        edges?.Cut(Arc);
        RequireSound(Arc.Last);
        if (FindReentry() is { } reentry && reentry.Time <= problem.Span)
        {
            Reentry = RequireSound(reentry);
        }

        return true;
    }

    /// <summary>Goes on from the end of the latest step by another method.</summary>
    public void Change(Method next) => (method, Arc) = (next, new(Forces, Arc.Last, next));

    /// <summary>The states at ascending times, as far as the integration goes.</summary>
    public List<StateVector> StatesAt(IReadOnlyList<double> times)
    {
        var states = new List<StateVector>(times.Count);
        do
        {
            while (states.Count < times.Count && times[states.Count] <= Reached)
            {
                states.Add(RequireSound(Arc.AtTime(times[states.Count])).State);
            }
        }
        while (Step());
        return states;
    }

    public static DynamicsException Diverged(Method method, InitialValueProblem problem, double time) => new(
        $"The integration diverged by {problem.Epoch + time}, using {method}. Take more steps an orbit, or let the propagator choose.")
    {
        Source = nameof(Diverged),
    };

    public static bool IsDivergence(DynamicsException failure) => failure.Source == nameof(Diverged);

    public double Height(in TimedState point) => Geodetic.HeightOf(point.State.Position, Forces.Pole(point.Time));

    public double ClimbRate(TimedState point) => Geodetic.ClimbRate(point.State.Position, point.State.Velocity, Forces.Pole(point.Time));

    private double Clearance(TimedState point) => Height(point) - problem.ReentryHeight;

    private bool InDenseAir() => Forces.LastDrag.Length * Arc.Last.State.Position.LengthSquared > DenseAir * Forces.Gm;

    /// <summary>A point of the latest step, if it is finite and the step has not gone back in time.</summary>
    private TimedState RequireSound(in TimedState point)
    {
        bool advances = Arc.Last.Time > Arc.First.Time || Forces.Evaluations == 0;
        return advances && double.IsFinite(point.Time + point.State.Position.LengthSquared + point.State.Velocity.LengthSquared)
            ? point
            : throw Diverged(method, problem, Arc.First.Time);
    }

    /// <summary>The first point of the step at the re-entry height, which the path may dip below and leave again.</summary>
    private TimedState? FindReentry()
    {
        if (Kepler.PerigeeRadius(Arc.Last.State, Forces.Gm) > Earth.Radius + problem.ReentryHeight + DipMargin)
        {
            return null;
        }

        double lowest = ClimbRate(Arc.First) < 0 && ClimbRate(Arc.Last) > 0 ? Arc.Root(ClimbRate, 0, 1) : 1;
        return Clearance(Arc.At(lowest)) <= 0 ? Arc.At(Arc.Root(Clearance, 0, lowest)) : null;
    }
}
