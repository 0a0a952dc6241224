using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>What is known at the time of an assessment.</summary>
/// <param name="Forces">The forces. Their solar activity is replaced by each flight's.</param>
/// <param name="Solar">The scenario that was asked for.</param>
/// <param name="Data">What the catalog knows of the Sun.</param>
/// <param name="AsOf">Nothing from this time on is used.</param>
/// <param name="Seed">The seed of the solar futures.</param>
internal sealed record Circumstances(ForceModel Forces, SolarScenario Solar, SolarData Data, DateTime AsOf, int Seed);

/// <summary>Propagates the flights of one satellite, and remembers what several of them share. One thread owns an instance.</summary>
/// <param name="known">The forces and the Sun.</param>
/// <param name="earliest">No flight, and no fit of the drag, begins before this.</param>
/// <param name="reentryHeight">In metres.</param>
internal sealed class FlightSimulator(Circumstances known, Instant earliest, double reentryHeight)
{
    private const int MarginDays = 40;

    private readonly Dictionary<(SolarScenario, int?), (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until)> skies = [];
    private readonly Dictionary<Flight, (Instant? Reentry, Instant Horizon)> flown = [];

    public double ReentryHeight => reentryHeight;

    /// <summary>A propagator with a scenario's central activity, up to a time.</summary>
    public AveragedPropagator Propagator(SolarScenario solar, Instant until) => Sky(solar, null, until).Propagator;

    /// <summary>The years from the rule's clock to re-entry: zero if it is down before, and infinite if it is up after <paramref name="most"/>.</summary>
    public double Years(Flight flight, double most)
    {
        // Rules that differ only in their clocks share a flight.
        Flight path = flight with { Clock = flight.Start };
        Instant horizon = flight.Clock + most * Instant.SecondsPerYear;
        if (horizon <= flight.Start)
        {
            return double.PositiveInfinity;
        }

        if (!flown.TryGetValue(path, out var found) || (found.Reentry is null && found.Horizon < horizon))
        {
            AveragedPropagator propagator = Sky(flight, horizon).Propagator;
            flown[path] = found = (propagator.FindReentry(flight.Orbit, flight.Start, CraftOf(flight), horizon, reentryHeight), horizon);
        }

        return found.Reentry is { } reentry && reentry <= horizon
            ? Math.Max(0, reentry - flight.Clock) / Instant.SecondsPerYear
            : double.PositiveInfinity;
    }

    /// <summary>The flight from when its clock starts, if that is later than its own start and it is still up then.</summary>
    public Flight FromClock(Flight flight)
    {
        IEnumerable<(Instant, MeanElements Elements)> then = flight.Clock > flight.Start
            ? Sky(flight, flight.Clock).Propagator.Propagate(flight.Orbit, flight.Start, CraftOf(flight), [flight.Clock], reentryHeight)
            : [];
        return then.Select(state => flight with { Orbit = state.Elements, Start = flight.Clock }).FirstOrDefault(flight);
    }

    /// <summary>The sources of a flight's solar activity, up to a time.</summary>
    public string SolarSource(Flight flight, Instant until) => Sky(flight, until).Timeline.Describe(Day(flight.Start), Day(until));

    private static Spacecraft CraftOf(Flight flight) => flight.Craft with { DragAreaOverMass = flight.DragError * flight.Craft.DragAreaOverMass };

    private static DateOnly Day(Instant time) => DateOnly.FromDateTime(time.ToUtc());

    private (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until) Sky(Flight flight, Instant until) =>
        Sky(flight.Solar.ForSatellite(flight.Craft.DragAreaOverMass, flight.Orbit.ApogeeHeight) ?? flight.Solar, flight.Member, until);

    private (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until) Sky(SolarScenario solar, int? member, Instant until)
    {
        member = solar.IsUncertain ? member : null;
        if (!skies.TryGetValue((solar, member), out var sky) || sky.Until < until)
        {
            DateOnly first = Day(earliest).AddDays(-MarginDays), last = Day(until).AddDays(MarginDays);
            SolarTimeline timeline = member is { } number
                ? solar.Member(known.Data, known.AsOf, first, last, known.Seed, number)
                : solar.Build(known.Data, known.AsOf, first, last);
            skies[(solar, member)] = sky = (timeline, new(known.Forces with { Weather = timeline.Weather }), until);
        }

        return sky;
    }
}
