using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>One integration's states at a list of times, which stop short if it re-entered.</summary>
internal sealed record Pass(Method Method, IReadOnlyList<StateVector> States, TimedState? Reentry, long Evaluations)
{
    public static Pass Fly(InitialValueProblem problem, Method method, IReadOnlyList<double> times)
    {
        var integration = new Integration(problem, method);
        List<StateVector> states = integration.StatesAt(times);
        return new(method, states, integration.Reentry, integration.Forces.Evaluations);
    }

    /// <summary>The greatest distance between two passes at the times that both reached.</summary>
    public double DistanceTo(Pass other) =>
        States.Zip(other.States, (mine, theirs) => (mine.Position - theirs.Position).Length).DefaultIfEmpty().Max();
}

/// <summary>
/// Meets a tolerance by integrating with ever shorter steps until two passes agree. Their distance is the error of the coarser one, and
/// the finer one is kept, so as an estimate it is on the safe side: by ten times or more where the forces are smooth.
/// </summary>
internal static class Refinement
{
    private const int MaxPasses = 8;
    private const int MaxStalls = 2;
    private const int MaxStepsPerOrbit = 200_000;

    /// <summary>Each pass should have at most this part of the error of the one before.</summary>
    private const double MinGain = 12;

    /// <summary>The finest pass, and the estimate of its error. That is above the tolerance if shorter steps stopped helping.</summary>
    public static (Pass Pass, double Error) Meet(
        InitialValueProblem problem, IReadOnlyList<double> times, double tolerance, MethodChoice choice)
    {
        Method method = MethodSelector.Choose(problem, tolerance, choice);
        Pass? coarse = TryFly(problem, method, times);
        double gain = MinGain, before = double.PositiveInfinity;
        for (int passes = 2, stalls = 0; ; passes++)
        {
            method = method.Finer(Math.Pow(gain, 1.0 / method.Stepping.Order));
            bool last = passes == MaxPasses || method.Stepping.StepsPerOrbit > MaxStepsPerOrbit;
            Pass? fine = last ? Pass.Fly(problem, method, times) : TryFly(problem, method, times);
            double error = fine is null || coarse is null ? double.PositiveInfinity : fine.DistanceTo(coarse);
            stalls += error > 0.5 * before ? 1 : 0;
            if (fine is not null && (error <= tolerance || stalls >= MaxStalls || last))
            {
                return (fine, error);
            }

            // The next pass should be within the tolerance itself, so that the one after it can confirm that.
            gain = Math.Clamp(2 * error / gain / tolerance, MinGain, Math.Pow(2.5, method.Stepping.Order));
            (coarse, before) = (fine, error);
        }
    }

    /// <summary>A pass with the user's own step, and its distance from a pass that meets the tolerance.</summary>
    /// <exception cref="DynamicsException">The two have nothing in common.</exception>
    public static (Pass Pass, double Error) Check(
        InitialValueProblem problem, IReadOnlyList<double> times, double tolerance, MethodChoice choice)
    {
        Pass pass = Pass.Fly(problem, MethodSelector.Choose(problem, tolerance, choice), times);
        Pass sound = Meet(problem, times, tolerance, new()).Pass;
        return HasDiverged(problem, pass, sound)
            ? throw Integration.Diverged(pass.Method, problem, pass.Reentry?.Time ?? problem.Span)
            : (pass, pass.DistanceTo(sound));
    }

    /// <summary>Whether a pass is off by the size of the orbit, or came down a revolution or more from where it should.</summary>
    public static bool HasDiverged(InitialValueProblem problem, Pass pass, Pass sound)
    {
        double end = pass.Reentry?.Time ?? problem.Span, soundEnd = sound.Reentry?.Time ?? problem.Span;
        bool falseReentry = pass.Reentry is not null && sound.Reentry is null && Periapsis(problem, sound) > problem.ReentryHeight + 50e3;
        return falseReentry || Math.Abs(end - soundEnd) > problem.Period + 0.05 * soundEnd
            || pass.DistanceTo(sound) > problem.Orbit.SemiMajorAxis;
    }

    /// <summary>The pass, or null if it diverged.</summary>
    public static Pass? TryFly(InitialValueProblem problem, Method method, IReadOnlyList<double> times)
    {
        try
        {
            return Pass.Fly(problem, method, times);
        }
        catch (DynamicsException failure) when (Integration.IsDivergence(failure))
        {
            return null;
        }
    }

    private static double Periapsis(InitialValueProblem problem, Pass pass) =>
        Kepler.PerigeeRadius(pass.States[^1], problem.Gm) - Bodies.Earth.Radius;
}
