using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>An event that took place, with the geodetic height there in metres.</summary>
internal readonly record struct Occurrence(string Event, Instant Time, StateVector State, double Height);

/// <summary>A pair of events: the times at which a function of the state falls through zero, and rises through it.</summary>
internal sealed record OrbitEvent(string Falling, string Rising, Func<Flight, TimedState, double> Function)
{
    /// <summary>A step is searched in this many parts, so that two events in one step do not hide each other.</summary>
    private const int Parts = 8;

    public static OrbitEvent Apsides { get; } = new("apogee", "perigee", (_, point) => point.State.Position.Dot(point.State.Velocity));

    /// <summary>Crossings of the true equator.</summary>
    public static OrbitEvent Nodes { get; } =
        new("descending_node", "ascending_node", (flight, point) => point.State.Position.Dot(flight.Forces.Pole(point.Time)));

    /// <summary>The outer edge of the shadow, which is the penumbra's.</summary>
    public static OrbitEvent Shadow { get; } = new(
        "shadow_entry", "shadow_exit", (flight, point) => flight.Forces.Light(point, umbra: false));

    public static OrbitEvent Umbra { get; } = new("umbra_entry", "umbra_exit", (flight, point) => flight.Forces.Light(point, umbra: true));

    /// <summary>Crossings of a geodetic height in metres.</summary>
    public static OrbitEvent Height(double height) =>
        new("below_height", "above_height", (flight, point) => flight.Height(point) - height);

    /// <summary>The events along an ephemeris in order of time, and its re-entry if it has one.</summary>
    public static List<Occurrence> Find(Ephemeris ephemeris, IReadOnlyList<OrbitEvent> events)
    {
        Flight flight = ephemeris.Replay();
        var found = new List<Occurrence>();
        void Add(string name, TimedState point) =>
            found.Add(new(name, ephemeris.Journey.Epoch + point.Time, point.State, flight.Height(point)));
        double[] before = [.. events.Select(kind => kind.Function(flight, flight.Arc.Last))];
        while (flight.Step())
        {
            for (int part = 1; part <= Parts; part++)
            {
                double from = (part - 1.0) / Parts, to = (double)part / Parts;
                TimedState end = flight.Arc.At(to);
                foreach ((int index, OrbitEvent kind) in events.Index())
                {
                    double now = kind.Function(flight, end);
                    if (before[index] != 0 && (now < 0) != (before[index] < 0))
                    {
                        double root = flight.Arc.Root(point => kind.Function(flight, point), from, to);
                        Add(now < 0 ? kind.Falling : kind.Rising, flight.Arc.At(root));
                    }

                    before[index] = now;
                }
            }
        }

        if (flight.Reentry is { } reentry)
        {
            Add("reentry", reentry);
        }

        // The last step runs past the end.
        Instant last = ephemeris.Journey.Epoch + flight.Reached;
        return [.. found.Where(occurrence => occurrence.Time <= last).OrderBy(occurrence => occurrence.Time)];
    }
}
