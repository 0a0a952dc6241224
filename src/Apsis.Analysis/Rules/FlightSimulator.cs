using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>Propagates the flights of one satellite, and remembers what several of them share. One thread owns an instance.</summary>
/// <param name="basis">The models and the data.</param>
/// <param name="asOf">Nothing from this time on is used.</param>
/// <param name="earliest">No flight starts before this.</param>
/// <param name="corrected">Whether the density is corrected, as it was when the drag was fitted.</param>
/// <param name="reentryHeight">In metres.</param>
internal sealed class FlightSimulator(ForecastBasis basis, DateTime asOf, Instant earliest, bool corrected, double reentryHeight)
{
    private const int MarginDays = CorrectedAtmosphere.LagDays + 5;

    private readonly Dictionary<(SolarScenario, int?), (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until)> skies = [];
    private readonly Dictionary<Flight, (Instant? Reentry, Instant Horizon)> flown = [];

    public double ReentryHeight => reentryHeight;

    /// <summary>
    /// The years from the rule's clock to re-entry: zero if it is down before, and infinite if it is up after <paramref name="most"/>.
    /// </summary>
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

    /// <summary>Whether a flight is down within some years of the rule's clock.</summary>
    public bool IsDownWithin(Flight flight, double years)
    {
        // Most of the cost of a short life is in finding the minute of its end, which a yes or no can do without.
        const double ShortLivedApogee = 400e3;
        Instant deadline = flight.Clock + years * Instant.SecondsPerYear;
        return flight.Orbit.ApogeeHeight < ShortLivedApogee && deadline > flight.Start
            ? !OrbitAt(flight, deadline).HasValue
            : double.IsFinite(Years(flight, years));
    }

    /// <summary>The flight from when its clock starts, if that is later than its own start and it is still up then.</summary>
    public Flight FromClock(Flight flight) => flight.Clock > flight.Start && OrbitAt(flight, flight.Clock) is { } orbit
        ? flight with { Orbit = orbit, Start = flight.Clock }
        : flight;

    /// <summary>The sources of a flight's solar activity, up to a time.</summary>
    public string SolarSource(Flight flight, Instant until) => Sky(flight, until).Timeline.Describe(Day(flight.Start), Day(until));

    private static Spacecraft CraftOf(Flight flight) =>
        flight.Craft with { DragAreaOverMass = flight.DragError * flight.Craft.DragAreaOverMass };

    private static DateOnly Day(Instant time) => DateOnly.FromDateTime(time.ToUtc());

    /// <summary>The orbit at a time, or null if it is down by then.</summary>
    private MeanElements? OrbitAt(Flight flight, Instant time) => Sky(flight, time).Propagator
        .Propagate(flight.Orbit, flight.Start, CraftOf(flight), [time], reentryHeight)
        .Select(state => (MeanElements?)state.Elements)
        .FirstOrDefault();

    private (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until) Sky(Flight flight, Instant until) =>
        Sky(flight.Solar.ForSatellite(flight.Craft.DragAreaOverMass, flight.Orbit.ApogeeHeight) ?? flight.Solar, flight.Member, until);

    private (SolarTimeline Timeline, AveragedPropagator Propagator, Instant Until) Sky(SolarScenario solar, int? member, Instant until)
    {
        member = solar.IsUncertain ? member : null;
        if (!skies.TryGetValue((solar, member), out var sky) || sky.Until < until)
        {
            DateOnly first = Day(earliest).AddDays(-MarginDays), last = Day(until).AddDays(MarginDays);
            SolarTimeline timeline = member is { } number
                ? solar.Member(basis.Data, asOf, first, last, basis.Seed, number)
                : solar.Build(basis.Data, asOf, first, last);
            skies[(solar, member)] = sky = (timeline, new(basis.Forces(timeline.Weather, corrected)), until);
        }

        return sky;
    }
}
