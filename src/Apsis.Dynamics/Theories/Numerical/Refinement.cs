using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>One integration's states at a list of times, which stop short if it re-entered.</summary>
internal sealed record Pass(Method Method, IReadOnlyList<StateVector> States, TimedState? Reentry, long Evaluations)
{
    public static Pass Fly(Journey journey, Method method, IReadOnlyList<double> times)
    {
        var flight = new Flight(journey, method);
        List<StateVector> states = flight.StatesAt(times);
        return new(method, states, flight.Reentry, flight.Forces.Evaluations);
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
    private const int MostPasses = 8;
    private const int MostStalls = 2;
    private const int MostStepsPerOrbit = 200_000;

    /// <summary>Each pass should have at most this part of the error of the one before.</summary>
    private const double LeastGain = 12;

    /// <summary>The finest pass, and the estimate of its error. That is above the tolerance if shorter steps stopped helping.</summary>
    public static (Pass Pass, double Error) Meet(Journey journey, IReadOnlyList<double> times, double tolerance, MethodChoice choice)
    {
        Method method = Manager.Choose(journey, tolerance, choice);
        Pass? coarse = TryFly(journey, method, times);
        double gain = LeastGain, before = double.PositiveInfinity;
        for (int passes = 2, stalls = 0; ; passes++)
        {
            method = method.Finer(Math.Pow(gain, 1.0 / method.Stepping.Order));
            bool last = passes == MostPasses || method.Stepping.StepsPerOrbit > MostStepsPerOrbit;
            Pass? fine = last ? Pass.Fly(journey, method, times) : TryFly(journey, method, times);
            double error = fine is null || coarse is null ? double.PositiveInfinity : fine.DistanceTo(coarse);
            stalls += error > 0.5 * before ? 1 : 0;
            if (fine is not null && (error <= tolerance || stalls >= MostStalls || last))
            {
                return (fine, error);
            }

            // The next pass should be within the tolerance itself, so that the one after it can confirm that.
            gain = Math.Clamp(2 * error / gain / tolerance, LeastGain, Math.Pow(2.5, method.Stepping.Order));
            (coarse, before) = (fine, error);
        }
    }

    /// <summary>A pass with the user's own step, and its distance from a pass that meets the tolerance.</summary>
    /// <exception cref="DynamicsException">The two have nothing in common.</exception>
    public static (Pass Pass, double Error) Check(Journey journey, IReadOnlyList<double> times, double tolerance, MethodChoice choice)
    {
        Pass pass = Pass.Fly(journey, Manager.Choose(journey, tolerance, choice), times);
        Pass sound = Meet(journey, times, tolerance, new()).Pass;
        return HasDiverged(journey, pass, sound)
            ? throw Flight.Diverged(pass.Method, journey, pass.Reentry?.Time ?? journey.Span)
            : (pass, pass.DistanceTo(sound));
    }

    /// <summary>Whether a pass is off by the size of the orbit, or came down a revolution or more from where it should.</summary>
    public static bool HasDiverged(Journey journey, Pass pass, Pass sound)
    {
        double end = pass.Reentry?.Time ?? journey.Span, soundEnd = sound.Reentry?.Time ?? journey.Span;
        bool falseReentry = pass.Reentry is not null && sound.Reentry is null && Periapsis(journey, sound) > journey.ReentryHeight + 50e3;
        return falseReentry || Math.Abs(end - soundEnd) > journey.Period + 0.05 * soundEnd
            || pass.DistanceTo(sound) > journey.Orbit.SemiMajorAxis;
    }

    /// <summary>The pass, or null if it diverged.</summary>
    public static Pass? TryFly(Journey journey, Method method, IReadOnlyList<double> times)
    {
        try
        {
            return Pass.Fly(journey, method, times);
        }
        catch (DynamicsException failure) when (Flight.IsDivergence(failure))
        {
            return null;
        }
    }

    private static double Periapsis(Journey journey, Pass pass) => Kepler.PerigeeRadius(pass.States[^1], journey.Gm) - Bodies.Earth.Radius;
}
