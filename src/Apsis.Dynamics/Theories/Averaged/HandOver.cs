using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// A stretch of a high orbit that cannot be averaged, by the numerical propagator under the same forces. Its steps do not depend on
/// where it is asked to end. One thread owns an instance.
/// </summary>
internal sealed class HandOver
{
    /// <summary>The radius of the Earth's Hill sphere, outside which the Sun has the satellite.</summary>
    private const double EscapeRadius = 1.5e9;

    /// <summary>Metres a revolution: far below the error of any element set of such an orbit.</summary>
    private static readonly Method Method = new(Formulation.Ks, new(IntegratorKind.Adaptive, StepsPerOrbit: 8, StepTolerance: 1e-9))
    {
        StopsAtEdges = false,
    };

    private readonly InitialValueProblem problem;
    private readonly Integration integration;
    private double apogee;

    public HandOver(ForceModel forces, Spacecraft craft, StateVector state, Instant start, Instant end, double reentryHeight)
    {
        var setting = new Setting(forces) { SkySpacing = SkyTable.CoarseSpacing, AirCeiling = DragAverage.Ceiling };
        problem = new(setting, state, start, craft, end - start, reentryHeight);
        integration = new(problem, Method);
        apogee = problem.Orbit.SemiMajorAxis * (1 + problem.Orbit.Eccentricity);
    }

    public Instant? Reentry => problem.Epoch + integration.Reentry?.Time;

    public Instant? Escape { get; private set; }

    /// <summary>The end of the latest step.</summary>
    public (Instant Time, StateVector State) Latest => (problem.Epoch + integration.Arc.Last.Time, integration.Arc.Last.State);

    /// <summary>Flies until just after the next apogee. False if it comes down, escapes or reaches the end first.</summary>
    public bool FlyRevolution(Action<Waypoint>? watch)
    {
        while (Step())
        {
            Arc arc = integration.Arc;
            bool climbed = Climb(arc.First) > 0, climbs = Climb(arc.Last) > 0;
            if (climbed != climbs && watch is not null)
            {
                Note(arc.At(arc.Root(Climb, 0, 1)), isPerigee: climbs, watch);
            }

            if (climbed && !climbs && arc.Last.Time < problem.Span)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The states at ascending times, as far as the flight goes.</summary>
    public IEnumerable<(Instant Time, StateVector State)> StatesAt(IEnumerable<Instant> times)
    {
        foreach (Instant time in times)
        {
            while (integration.Reached < time - problem.Epoch)
            {
                if (!Step())
                {
                    yield break;
                }
            }

            yield return (time, integration.Arc.AtTime(time - problem.Epoch).State);
        }
    }

    private static double Climb(TimedState point) => point.State.Position.Dot(point.State.Velocity);

    private bool Step()
    {
        if (integration.Arc.Last.State.Position.Length > EscapeRadius && integration.Arc.Last.Time <= problem.Span)
        {
            Escape = Latest.Time;
        }

        return Escape is null && integration.Step();
    }

    /// <summary>Remembers an apogee; and at a perigee shows the ellipse through the two.</summary>
    private void Note(in TimedState apsis, bool isPerigee, Action<Waypoint> watch)
    {
        (Vector3d position, Vector3d velocity) = apsis.State;
        double radius = position.Length;
        if (!isPerigee)
        {
            apogee = radius;
        }
        else if (apsis.Time <= integration.Reached)
        {
            Vector3d x = position.Unit, z = position.Cross(velocity).Unit;
            double e = Math.Max(0, apogee - radius) / (apogee + radius);
            watch(new(problem.Epoch + apsis.Time, new(radius / (1 - e), e, 0, 0, new(x, z.Cross(x), z)), Smoothing.None));
        }
    }
}
