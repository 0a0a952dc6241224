using Apsis.Analysis.Ballistics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

internal enum LifetimeOutcome
{
    Reentry,
    BeyondHorizon,
    Failed,
}

/// <summary>When one satellite comes down, and what the answer rests on.</summary>
internal sealed record LifetimeForecast(LifetimeOutcome Outcome)
{
    /// <summary>The epoch of the orbit that the forecast starts from.</summary>
    public Instant? Epoch { get; init; }

    public MeanElements? Orbit { get; init; }

    /// <summary>The median time of re-entry.</summary>
    public Instant? Reentry { get; init; }

    public Instant? ReentryP05 { get; init; }

    public Instant? ReentryP95 { get; init; }

    public BallisticEstimate? Ballistic { get; init; }

    /// <summary>The sources of solar activity over the lifetime.</summary>
    public string? SolarSource { get; init; }

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message { get; init; }
}
