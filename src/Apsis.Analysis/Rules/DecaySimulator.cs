using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>Propagates the decays of one satellite, and remembers what several of them share. One thread owns an instance.</summary>
/// <param name="start">Its starting state. No case starts earlier.</param>
/// <param name="reentryHeight">In metres.</param>
internal sealed class DecaySimulator(StartingState start, double reentryHeight)
{
    private readonly Dictionary<(SolarScenario, int?), (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until)> skies = [];
    private readonly Dictionary<DecayCase, (Instant? Reentry, Instant Horizon)> flown = [];

    public double ReentryHeight => reentryHeight;

    /// <summary>
    /// The years from the rule's clock to re-entry: zero if it is down before, and infinite if it is up after <paramref name="most"/>.
    /// </summary>
    public double Years(DecayCase decay, double most)
    {
        // Rules that differ only in their clocks share a decay.
        DecayCase path = decay with { Clock = decay.Start };
        Instant horizon = decay.Clock + most * Instant.SecondsPerYear;
        if (horizon <= decay.Start)
        {
            return double.PositiveInfinity;
        }

        if (!flown.TryGetValue(path, out var found) || (found.Reentry is null && found.Horizon < horizon))
        {
            AveragedPropagator propagator = Sky(decay, horizon).Propagator;
            flown[path] = found = (propagator.FindReentry(decay.Orbit, decay.Start, CraftOf(decay), horizon, reentryHeight), horizon);
        }

        return found.Reentry is { } reentry && reentry <= horizon
            ? Math.Max(0, reentry - decay.Clock) / Instant.SecondsPerYear
            : double.PositiveInfinity;
    }

    /// <summary>Whether a decay is down within some years of the rule's clock.</summary>
    public bool IsDownWithin(DecayCase decay, double years)
    {
        // Most of the cost of a short life is in finding the minute of its end, which a yes or no can do without.
        const double ShortLivedApogee = 400e3;
        Instant deadline = decay.Clock + years * Instant.SecondsPerYear;
        return decay.Orbit.ApogeeHeight < ShortLivedApogee && deadline > decay.Start
            ? !OrbitAt(decay, deadline).HasValue
            : double.IsFinite(Years(decay, years));
    }

    /// <summary>The decay from when its clock starts, if that is later than its own start and it is still up then.</summary>
    public DecayCase FromClock(DecayCase decay) => decay.Clock > decay.Start && OrbitAt(decay, decay.Clock) is { } orbit
        ? decay with { Orbit = orbit, Start = decay.Clock }
        : decay;

    /// <summary>The sources of a decay's solar activity, up to a time.</summary>
    public string SolarSource(DecayCase decay, Instant until) => Sky(decay, until).Timeline.Describe(Day(decay.Start), Day(until));

    private static Spacecraft CraftOf(DecayCase decay) =>
        decay.Craft with { DragAreaOverMass = decay.DragError * decay.Craft.DragAreaOverMass };

    private static DateOnly Day(Instant time) => DateOnly.FromDateTime(time.ToUtc());

    /// <summary>The orbit at a time, or null if it is down by then.</summary>
    private MeanElements? OrbitAt(DecayCase decay, Instant time) => Sky(decay, time).Propagator
        .Propagate(decay.Orbit, decay.Start, CraftOf(decay), [time], reentryHeight)
        .Select(state => (MeanElements?)state.Elements)
        .FirstOrDefault();

    private (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until) Sky(DecayCase decay, Instant until) =>
        Sky(decay.Solar.ForSatellite(decay.Craft.DragAreaOverMass, decay.Orbit.ApogeeHeight) ?? decay.Solar, decay.Member, until);

    private (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until) Sky(SolarScenario solar, int? member, Instant until)
    {
        member = solar.IsUncertain ? member : null;
        if (!skies.TryGetValue((solar, member), out var sky) || sky.Until < until)
        {
            SolarTimeline timeline = (start.Environment with { Solar = solar }).Timeline(start.Epoch.ToUtc(), until.ToUtc(), member);
            skies[(solar, member)] = sky = (timeline, new(start.Forces(timeline)), until);
        }

        return sky;
    }
}
