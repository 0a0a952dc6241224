using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>An event that took place, with the geodetic height there in metres.</summary>
internal readonly record struct Occurrence(string Event, Instant Time, StateVector State, double Height);

/// <summary>A pair of events: the times at which a function of the state falls through zero, and rises through it.</summary>
internal sealed record OrbitEvent(string Falling, string Rising, Func<Integration, TimedState, double> Function)
{
    /// <summary>A step is searched in this many parts, so that two events in one step do not hide each other.</summary>
    private const int Parts = 8;

    public static OrbitEvent Apsides { get; } = new("apogee", "perigee", (_, point) => point.State.Position.Dot(point.State.Velocity));

    /// <summary>Crossings of the true equator.</summary>
    public static OrbitEvent Nodes { get; } =
        new("descending_node", "ascending_node", (integration, point) => point.State.Position.Dot(integration.Forces.Pole(point.Time)));

    /// <summary>The outer edge of the shadow, which is the penumbra's.</summary>
    public static OrbitEvent Shadow { get; } = new(
        "shadow_entry", "shadow_exit", (integration, point) => integration.Forces.Light(point, umbra: false));

    public static OrbitEvent Umbra { get; } =
        new("umbra_entry", "umbra_exit", (integration, point) => integration.Forces.Light(point, umbra: true));

    /// <summary>Crossings of a geodetic height in metres.</summary>
    public static OrbitEvent Height(double height) =>
        new("below_height", "above_height", (integration, point) => integration.Height(point) - height);

    /// <summary>The events along an ephemeris in order of time, and its re-entry if it has one.</summary>
    public static List<Occurrence> Find(Ephemeris ephemeris, IReadOnlyList<OrbitEvent> events)
    {
        Integration integration = ephemeris.Replay();
        var found = new List<Occurrence>();
        void Add(string name, TimedState point) =>
            found.Add(new(name, ephemeris.InitialValueProblem.Epoch + point.Time, point.State, integration.Height(point)));
        double[] before = [.. events.Select(kind => kind.Function(integration, integration.Arc.Last))];
        while (integration.Step())
        {
            for (int part = 1; part <= Parts; part++)
            {
                double from = (part - 1.0) / Parts, to = (double)part / Parts;
                TimedState end = integration.Arc.At(to);
                foreach ((int index, OrbitEvent kind) in events.Index())
                {
                    double now = kind.Function(integration, end);
                    if (before[index] != 0 && (now < 0) != (before[index] < 0))
                    {
                        double root = integration.Arc.Root(point => kind.Function(integration, point), from, to);
                        Add(now < 0 ? kind.Falling : kind.Rising, integration.Arc.At(root));
                    }

                    before[index] = now;
                }
            }
        }

        if (integration.Reentry is { } reentry)
        {
            Add("reentry", reentry);
        }

        // The last step runs past the end.
        Instant last = ephemeris.InitialValueProblem.Epoch + integration.Reached;
        return [.. found.Where(occurrence => occurrence.Time <= last).OrderBy(occurrence => occurrence.Time)];
    }
}
