using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Regions;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>What happens to a satellite in the median case.</summary>
public enum LifetimeOutcome
{
    /// <summary>It comes down before the horizon.</summary>
    Reentry,

    /// <summary>It is still up at the horizon.</summary>
    BeyondHorizon,

    /// <summary>Its orbit could not be propagated.</summary>
    Failed,
}

/// <summary>Mean heights in metres at one time.</summary>
internal readonly record struct CurvePoint(Instant Time, double PerigeeHeight, double ApogeeHeight);

/// <summary>One case of a Monte Carlo run. Its re-entry is null beyond the horizon.</summary>
internal readonly record struct LifetimeSample(int SolarMember, double DragAreaOverMass, Instant? Reentry);

/// <summary>When one satellite comes down, and what the answer rests on. A time that lies beyond the horizon is null.</summary>
public sealed record LifetimeForecast
{
    internal LifetimeForecast(LifetimeOutcome outcome) => Outcome = outcome;

    /// <summary>What happens in the median case.</summary>
    public LifetimeOutcome Outcome { get; internal init; }

    /// <summary>The median time of re-entry.</summary>
    public Instant? Reentry { get; internal init; }

    /// <summary>There is one chance in twenty that it comes down before this.</summary>
    public Instant? ReentryP05 { get; internal init; }

    /// <summary>There is one chance in twenty that it comes down after this.</summary>
    public Instant? ReentryP95 { get; internal init; }

    /// <summary>The Cd·A/m that was given, fitted or assumed, in m²/kg.</summary>
    public double? DragAreaOverMass => Ballistic?.Craft.DragAreaOverMass;

    /// <summary>Whether the density was corrected. If not, this is the plain convention that agencies' tools follow.</summary>
    public bool IsBestEstimate { get; internal init; }

    /// <summary>For a best estimate from a stated mass and size, the median by the plain convention.</summary>
    public Instant? ConventionReentry { get; internal init; }

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message { get; internal init; }

    /// <summary>The epoch of the orbit that the forecast starts from.</summary>
    internal Instant? Epoch { get; init; }

    internal MeanElements? Orbit { get; init; }

    internal BallisticEstimate? Ballistic { get; init; }

    internal IReadOnlyList<SetAside> SetsAside { get; init; } = [];

    /// <summary>The sources of solar activity over the lifetime.</summary>
    internal string? SolarSource { get; init; }

    internal IReadOnlyList<CurvePoint> Curve { get; init; } = [];

    /// <summary>How low and how high the central case goes, if it stays up.</summary>
    internal OrbitReach? Reach { get; init; }

    internal IReadOnlyList<LifetimeSample> Samples { get; init; } = [];
}
