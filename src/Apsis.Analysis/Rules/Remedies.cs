using Apsis.Analysis.Rules.Doses;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>The least changes that make a decay meet a criterion. Each takes the place of the plan's own change of its kind.</summary>
internal sealed class Remedies(Criterion criterion, DecaySimulator simulator, DecayCase decay, SatelliteProperties stated)
{
    private const double PerigeeTolerance = 500;
    private const double DragTolerance = 0.005;

    /// <summary>The burn at a time to the highest perigee that will do; null if even one at the height of re-entry is too late.</summary>
    public DisposalBurn? Burn(Instant time)
    {
        // A verdict on slow cases can need a burn where the central case is down already.
        const double SlowDrag = 0.4;
        DecayCase unburnt = decay with { Burn = null };
        MeanElements? reached = simulator.OrbitAt(unburnt, Draw.Central, time) ?? simulator.OrbitAt(unburnt, new(null, SlowDrag, 0), time);
        if (reached is not { } orbit || time >= criterion.Requirement.Deadline)
        {
            return null;
        }

        double highest = Math.Max(orbit.PerigeeHeight, decay.Orbit.PerigeeHeight);
        double? height = criterion.Least(new(
            perigee => perigee >= highest ? unburnt : unburnt with { Burn = new(time, perigee) },
            highest,
            simulator.ReentryHeight,
            PerigeeTolerance,
            perigee => RoughLifetime.Log(DisposalBurn.Raised(orbit, perigee))));
        if (height is not { } found)
        {
            return null;
        }

        // Where the central case has sunk below that perigee, the burn is that of a case that has not sunk at all.
        MeanElements from = found < orbit.PerigeeHeight ? orbit : decay.Orbit;
        return DisposalBurn.Between(from, DisposalBurn.Lowered(from, found), stated);
    }

    /// <summary>The least drag from a time on, or null if <see cref="Sail.MaxDrag"/> is not enough.</summary>
    public RequiredDrag? Drag(Instant time)
    {
        var sail = new Sail(decay.Craft, stated);
        double furled = Math.Log(sail.Furled);
        double? logarithm = sail.Furled < Sail.MaxDrag && time < criterion.Requirement.Deadline
            ? criterion.Least(new(
                log => decay with { Deployment = log <= furled ? null : new(time, sail.With(Math.Exp(log))) },
                furled,
                Math.Log(Sail.MaxDrag),
                DragTolerance,
                log => -log))
            : null;
        return logarithm is { } found ? new(Math.Exp(found), Math.Exp(found) * sail.AreaPerDrag) : null;
    }
}
