using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ephemerides;

/// <summary>The theories that can give an ephemeris.</summary>
public enum TrackMethod
{
    /// <summary>Numerical integration under every force.</summary>
    Numerical,

    /// <summary>The method of averages, which gives mean elements over decades.</summary>
    Averaged,

    /// <summary>Brouwer's analytical theory, with the zonals to J5 and no other force.</summary>
    Brouwer,
}

/// <summary>What is wanted of a numerical ephemeris besides its states.</summary>
internal enum Study
{
    None,
    TransitionMatrix,
    Events,
    Budget,
    Comparison,
}

/// <summary>What ephemeris is wanted.</summary>
/// <param name="Span">Seconds from each orbit's epoch to its last row.</param>
internal sealed record TrackOptions(double Span)
{
    private const int MaxDefaultRows = 2000;
    private const int MaxFittedRows = 100_000;

    /// <summary>A minute, five, ten, an hour, six hours, and so on to a thousand days.</summary>
    private static readonly double[] RoundSteps = [60, 300, 600, 3600, 21600, 86400, 864000, 8640000, 86400000];

    /// <summary>Seconds between rows. Unless set, the shortest round step that gives no more than 2000.</summary>
    public double Step { get; init; } = RoundSteps.FirstOrDefault(step => Span / step <= MaxDefaultRows, RoundSteps[^1]);

    /// <summary>Whether each orbit gets the step at which it can be interpolated, in place of <see cref="Step"/>.</summary>
    public bool FitsStepToOrbit { get; init; }

    public TrackMethod Method { get; init; }

    /// <summary>Geodetic height in metres.</summary>
    public double ReentryHeight { get; init; } = 120e3;

    public double? Tolerance { get; init; }

    public MethodChoice Choice { get; init; } = new();

    public Study Study { get; init; }

    public IReadOnlyList<OrbitEvent> Events { get; init; } = [];

    public bool FixedAxis { get; init; }

    public SolarTime SolarTime { get; init; }

    public Shadow Shadow { get; init; }

    public double? LoveNumber { get; init; }

    /// <summary>The rows of one satellite. A step that falls within a millisecond of the end is the end.</summary>
    public double Rows => Math.Ceiling(Math.Max(0, Span - 1e-3) / Step) + 1;

    /// <summary>These options with the step for an orbit, unless that would take too many rows.</summary>
    public TrackOptions FittedTo(StateVector state) =>
        this with { Step = Interpolation.StepFor(state, Span) } is { Rows: <= MaxFittedRows } fitted ? fitted : this;

    public IEnumerable<Instant> TimesFrom(Instant epoch) =>
        Enumerable.Range(0, (int)Rows - 1).Select(row => epoch + row * Step).Append(epoch + Span);
}
