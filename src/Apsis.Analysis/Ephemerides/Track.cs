using Apsis.Analysis.Ballistics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ephemerides;

internal enum TrackOutcome
{
    Complete,

    /// <summary>It came down before the end of the span.</summary>
    Reentry,

    Failed,
}

/// <summary>A row of an ephemeris: the osculating state in GCRF and, from the averaged method, the mean elements.</summary>
internal readonly record struct TrackPoint(Instant Time, StateVector State, MeanElements? Mean = null)
{
    /// <summary>Geodetic height in metres, good to one.</summary>
    public double Height => Geodetic.HeightOf(State.Position, Precession.MeanPole(Time));
}

/// <summary>One satellite's ephemeris, with how it was made and whatever else was asked of it.</summary>
internal sealed record Track(string Id, string? Name)
{
    public TrackOutcome Outcome { get; init; } = TrackOutcome.Failed;

    /// <summary>When it comes down, if that is within the span.</summary>
    public Instant? Reentry { get; init; }

    public IReadOnlyList<TrackPoint> Points { get; init; } = [];

    /// <summary>The theory, or the formulation, integrator and step.</summary>
    public string? Method { get; init; }

    /// <summary>Of the integration, in metres.</summary>
    public double? ErrorEstimate { get; init; }

    public BallisticEstimate? Ballistic { get; init; }

    public string? SolarSource { get; init; }

    /// <summary>Why it failed, or what was assumed and what fell short.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<double[]> TransitionMatrices { get; init; } = [];

    public IReadOnlyList<Occurrence> Events { get; init; } = [];

    public IReadOnlyList<Budget> Budgets { get; init; } = [];

    public IReadOnlyList<Trial> Trials { get; init; } = [];

    public Track Noting(string? note) => note is null ? this : this with { Notes = [.. Notes, note] };
}
