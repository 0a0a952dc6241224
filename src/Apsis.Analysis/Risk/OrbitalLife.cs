using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Risk;

/// <summary>A span of time on nearly one orbit.</summary>
internal readonly record struct LifeStage(Instant From, Instant To, OrbitSize Orbit)
{
    /// <summary>The mean cross-section in m², if it is not the satellite's stated one, as after a sail has opened.</summary>
    public double? Area { get; init; }

    /// <summary>The years of it that lie from a time on.</summary>
    public double YearsFrom(Instant time) => Math.Max(0, To - (From > time ? From : time)) / Instant.SecondsPerYear;
}

/// <summary>The orbits that a satellite passes through, in order and without gaps. There is at least one stage.</summary>
/// <param name="Stages">From its epoch to its re-entry or the horizon.</param>
/// <param name="MissionEnd">When its mission ends.</param>
/// <param name="ReEnters">False if it is still up at the horizon.</param>
internal sealed record OrbitalLife(IReadOnlyList<LifeStage> Stages, Instant MissionEnd, bool ReEnters)
{
    /// <summary>A stage ends when a height has moved by so many metres, plus a share of the range from perigee to apogee.</summary>
    private const double HeightStep = 2e3, ShareOfRange = 0.002;

    private const double InclinationStep = 0.5 * Dynamics.Angle.Degree;

    public Instant Start => Stages[0].From;

    public double Years => (Stages[^1].To - Start) / Instant.SecondsPerYear;

    /// <summary>The life with the central solar activity and drag: held until it is released, and then following the plan.</summary>
    /// <exception cref="Dynamics.DynamicsException">The orbit cannot be propagated.</exception>
    public static OrbitalLife Of(Disposal disposal, double horizonYears)
    {
        (StartingState start, DecayCase decay) = (disposal.Start, disposal.Decay);
        List<LifeStage> stages = [new(start.Epoch, decay.Start, OrbitSize.Of(start.MeanOrbit))];
        bool reEnters = false;
        foreach (DescentCase leg in disposal.Simulator.Legs(decay, decay.Start + horizonYears * Instant.SecondsPerYear))
        {
            (List<LifeStage> part, reEnters) = Decay(disposal.Simulator.Propagator(decay, leg, Draw.Central), leg);
            double? area = leg.Epoch >= decay.Deployment?.Time ? disposal.Plan.SailArea : null;
            stages.AddRange(part.Select(stage => stage with { Area = area }));
        }

        return new(stages, disposal.Mission.End, reEnters);
    }

    /// <summary>The stages of a free decay, and whether it ends before its horizon.</summary>
    private static (List<LifeStage> Stages, bool ReEnters) Decay(AveragedPropagator propagator, DescentCase descent)
    {
        List<LifeStage> stages = [];
        (Instant Time, OrbitSize Orbit) first = (descent.Epoch, OrbitSize.Of(descent.Orbit)), last = first;
        void Watch(Waypoint point)
        {
            MeanOrbit orbit = point.Orbit;
            double inclination = Math.Acos(Math.Clamp(orbit.Frame.Z.Z, -1, 1));
            last = (point.Time, new(orbit.PerigeeHeight, orbit.A * (1 + orbit.E) - Earth.Radius, inclination));
            if (HasMoved(first.Orbit, last.Orbit))
            {
                stages.Add(new(first.Time, last.Time, Between(first.Orbit, last.Orbit)));
                first = last;
            }
        }

        Passage passage = propagator.Follow(descent.Orbit, descent.Epoch, descent.Craft, descent.Horizon, descent.ReentryHeight, Watch);
        Instant end = passage.Reentry ?? passage.Escape ?? descent.Horizon;
        stages.Add(new(first.Time, end > first.Time ? end : first.Time, Between(first.Orbit, last.Orbit)));
        return (stages, passage.Reentry is not null);
    }

    private static bool HasMoved(OrbitSize from, OrbitSize to) =>
        Math.Max(Math.Abs(to.PerigeeHeight - from.PerigeeHeight), Math.Abs(to.ApogeeHeight - from.ApogeeHeight))
            > HeightStep + ShareOfRange * from.Range
        || Math.Abs(to.Inclination - from.Inclination) > InclinationStep;

    private static OrbitSize Between(OrbitSize a, OrbitSize b) =>
        new((a.PerigeeHeight + b.PerigeeHeight) / 2, (a.ApogeeHeight + b.ApogeeHeight) / 2, (a.Inclination + b.Inclination) / 2);
}
