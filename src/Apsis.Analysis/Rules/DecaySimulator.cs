using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>
/// Propagates the decays of one satellite, and remembers what several of them share. A time that goes in or out is that of the first
/// start, whatever a draw's delay. One thread owns an instance.
/// </summary>
/// <param name="start">Its starting state. No case starts earlier.</param>
/// <param name="futures">The environment's solar activity.</param>
/// <param name="reentryHeight">In metres.</param>
/// <param name="end">No case is followed beyond this.</param>
internal sealed class DecaySimulator(StartingState start, SolarFutures futures, double reentryHeight, Instant end)
{
    private readonly Dictionary<(SpaceWeather, bool), AveragedPropagator> propagators = [];
    private readonly Dictionary<(DecayCase, Draw, Instant), MeanElements?> orbits = [];
    private readonly Dictionary<(DecayCase, Draw), (Instant? Reentry, Instant Horizon)> reentries = [];

    public double ReentryHeight => reentryHeight;

    public Instant End => end;

    public SolarFutures Futures => futures;

    /// <summary>When it comes down, or null if that is after the horizon.</summary>
    public Instant? Reentry(DecayCase decay, Draw draw, Instant horizon)
    {
        decay = decay.Before(horizon);
        if (horizon <= decay.Start)
        {
            return null;
        }

        if (!reentries.TryGetValue((decay, draw), out var found) || (found.Reentry is null && found.Horizon < horizon))
        {
            Instant? reentry = LastLeg(decay, draw, horizon) is { } leg
                ? leg.WithDragTimes(draw.DragError).FindReentry(Propagator(decay, leg, draw)) + -draw.Delay
                : Reentry(decay.Before(decay.LastChange!.Value), draw, horizon);
            reentries[(decay, draw)] = found = (reentry, horizon);
        }

        return found.Reentry <= horizon ? found.Reentry : null;
    }

    /// <summary>The orbit at a time, before any change that is made then; null if it is down.</summary>
    public MeanElements? OrbitAt(DecayCase decay, Draw draw, Instant time)
    {
        if (time <= decay.Start)
        {
            return decay.Orbit;
        }

        decay = decay.Before(time);
        if (!orbits.TryGetValue((decay, draw, time), out MeanElements? orbit))
        {
            orbits[(decay, draw, time)] = orbit = LastLeg(decay, draw, time) is { } leg
                ? Propagator(decay, leg, draw)
                    .Propagate(leg.Orbit, leg.Epoch, leg.WithDragTimes(draw.DragError).Craft, [leg.Horizon], reentryHeight)
                    .Select(state => (MeanElements?)state.Elements)
                    .FirstOrDefault()
                : null;
        }

        return orbit;
    }

    /// <summary>The rest of the way after the last change, delayed, and without the error of the drag; null if it is down before.</summary>
    public DescentCase? LastLeg(DecayCase decay, Draw draw, Instant horizon)
    {
        Instant time = decay.LastChange ?? decay.Start;
        if (OrbitAt(decay, draw, time) is not { } orbit)
        {
            return null;
        }

        orbit = decay.Burn is { } burn && burn.Time == time ? burn.Apply(orbit) : orbit;
        return new(orbit, time + draw.Delay, decay.Deployment?.Craft ?? decay.Craft, horizon + draw.Delay, reentryHeight);
    }

    /// <summary>The central case from change to change, until it is down or reaches the horizon.</summary>
    public IEnumerable<DescentCase> Legs(DecayCase decay, Instant horizon)
    {
        Instant?[] changes = [decay.Burn?.Time, decay.Deployment?.Time];
        IEnumerable<Instant> stops = changes.OfType<Instant>().Where(time => time > decay.Start && time < horizon).Append(horizon);
        foreach (Instant stop in stops.Distinct().Order())
        {
            if (LastLeg(decay.Before(stop), Draw.Central, stop) is { } leg)
            {
                yield return leg;
            }
        }
    }

    public AveragedPropagator Propagator(DecayCase decay, DescentCase leg, Draw draw)
    {
        SpaceWeather weather = draw.Member is { } member && decay.Solar.IsUncertain
            ? futures.Member(futures.MemberOf(member), leg.Horizon)
            : Timeline(decay, leg).Weather;
        if (!propagators.TryGetValue((weather, draw.InLongSteps), out AveragedPropagator? propagator))
        {
            propagators[(weather, draw.InLongSteps)] = propagator = new(start.Forces(weather)) { StepScale = draw.InLongSteps ? 2 : 1 };
        }

        return propagator;
    }

    /// <summary>The doses of a scenario's futures up to a time at least; null for a constant Sun.</summary>
    public DoseTable? Doses(SolarScenario solar, Instant until) =>
        solar is ConstantScenario or CnesScenario ? null : futures.Table(until, start.IsDensityCorrected);

    /// <summary>The sources of a decay's solar activity, up to a time.</summary>
    public string SolarSource(DecayCase decay, Instant until)
    {
        DescentCase leg = LastLeg(decay, Draw.Central, until) ?? new(decay.Orbit, decay.Start, decay.Craft, until, reentryHeight);
        return Timeline(decay, leg).Describe(Day(decay.Start), Day(until));
    }

    private static DateOnly Day(Instant time) => DateOnly.FromDateTime(time.ToUtc());

    private SolarTimeline Timeline(DecayCase decay, DescentCase leg)
    {
        SolarScenario own = decay.Solar.ForSatellite(leg.Craft.DragAreaOverMass, leg.Orbit.ApogeeHeight) ?? decay.Solar;
        return own != start.Environment.Solar
            ? (start.Environment with { Solar = own }).Timeline(leg.Epoch.ToUtc(), leg.Horizon.ToUtc())
            : futures.Central;
    }
}
