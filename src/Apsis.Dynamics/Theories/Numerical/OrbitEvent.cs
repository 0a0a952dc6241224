using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>An event that took place, with the geodetic height there in metres.</summary>
internal readonly record struct Occurrence(string Event, Instant Time, StateVector State, double Height);

/// <summary>
/// A pair of events: the times at which a function of the state falls through zero, and rises through it. The function is a length in
/// metres, so that it can be set against the error of the path.
/// </summary>
internal sealed record OrbitEvent(string Falling, string Rising, Func<Integration, TimedState, double> Function)
{
    /// <summary>A step is searched in this many parts, so that two events in one step do not hide each other.</summary>
    private const int Parts = 8;

    /// <summary>
    /// The metres by which a function must pass zero: the path's estimated error, within these limits. An error of more than a metre
    /// lies along the track, and moves events without making any.
    /// </summary>
    private const double MinNoise = 1e-3, MaxNoise = 1;

    public static OrbitEvent Apsides { get; } =
        new("apogee", "perigee", (_, point) => point.State.Position.Dot(point.State.Velocity.Unit));

    /// <summary>Crossings of the true equator.</summary>
    public static OrbitEvent Nodes { get; } =
        new("descending_node", "ascending_node", (integration, point) => point.State.Position.Dot(integration.Forces.Pole(point.Time)));

    /// <summary>The outer edge of the shadow, which is the penumbra's.</summary>
    public static OrbitEvent Shadow { get; } = new(
        "shadow_entry", "shadow_exit", (integration, point) => point.State.Position.Length * integration.Forces.Light(point, umbra: false));

    public static OrbitEvent Umbra { get; } = new(
        "umbra_entry", "umbra_exit", (integration, point) => point.State.Position.Length * integration.Forces.Light(point, umbra: true));

    /// <summary>Crossings of a geodetic height in metres.</summary>
    public static OrbitEvent Height(double height) =>
        new("below_height", "above_height", (integration, point) => integration.Height(point) - height);

    /// <summary>The events along an ephemeris in order of time, and its re-entry if it has one.</summary>
    public static List<Occurrence> Find(Ephemeris ephemeris, IReadOnlyList<OrbitEvent> events) => Find(ephemeris, events, out _);

    /// <summary>The same, with the kinds whose function never stood clear of the noise, as a circle's apsides do not.</summary>
    public static List<Occurrence> Find(Ephemeris ephemeris, IReadOnlyList<OrbitEvent> events, out IReadOnlyList<OrbitEvent> undefined)
    {
        Integration integration = ephemeris.Replay();
        double noise = double.IsNaN(ephemeris.ErrorEstimate) ? MaxNoise : Math.Clamp(ephemeris.ErrorEstimate, MinNoise, MaxNoise);
        var found = new List<Occurrence>();
        void Add(string name, TimedState point) =>
            found.Add(new(name, ephemeris.InitialValueProblem.Epoch + point.Time, point.State, integration.Height(point)));
        Crossings[] crossings = [.. events.Select(kind => new Crossings(kind.Function(integration, integration.Arc.Last), noise))];
        while (integration.Step())
        {
            for (int part = 1; part <= Parts; part++)
            {
                double from = (part - 1.0) / Parts, to = (double)part / Parts;
                TimedState end = integration.Arc.At(to);
                foreach ((int index, OrbitEvent kind) in events.Index())
                {
                    double now = kind.Function(integration, end);
                    TimedState Root() => integration.Arc.At(integration.Arc.Root(point => kind.Function(integration, point), from, to));
                    if (crossings[index].Next(now, Root) is { } crossing)
                    {
                        Add(now < 0 ? kind.Falling : kind.Rising, crossing);
                    }
                }
            }
        }

        undefined = [.. events.Where((_, index) => !crossings[index].HasSide)];
        if (integration.Reentry is { } reentry)
        {
            Add("reentry", reentry);
        }

        // The last step runs past the end.
        Instant last = ephemeris.InitialValueProblem.Epoch + integration.Reached;
        return [.. found.Where(occurrence => occurrence.Time <= last).OrderBy(occurrence => occurrence.Time)];
    }

    /// <summary>Follows one function. A crossing counts once it has gone from clear of one side of zero to clear of the other.</summary>
    private sealed class Crossings
    {
        private readonly double noise;
        private double before;
        private int side;
        private TimedState? latest;

        public Crossings(double first, double noise) =>
            (before, this.noise, side) = (first, noise, Math.Abs(first) > noise ? Math.Sign(first) : 0);

        public bool HasSide => side != 0;

        /// <summary>Takes the next value, and returns the crossing that it confirms, if any.</summary>
        public TimedState? Next(double now, Func<TimedState> rootSinceLast)
        {
            latest = HasSide && (now < 0) != (before < 0) ? rootSinceLast() : latest;
            before = now;
            if (!(Math.Abs(now) > noise) || Math.Sign(now) == side)
            {
                return null;
            }

            side = Math.Sign(now);
            return latest;
        }
    }
}
