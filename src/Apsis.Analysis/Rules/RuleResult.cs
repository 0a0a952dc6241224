using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>How a lifetime compares with a limit. None of these says "compliant": the rules ask for more than a short lifetime.</summary>
internal enum Verdict
{
    LifetimeCriterionMet,
    LifetimeCriterionNotMet,
    NotApplicable,
    Failed,
}

/// <summary>The highest mean perigee height in metres that meets a limit, and the one burn at apogee that reaches it, in m/s.</summary>
internal readonly record struct DisposalBurn(double PerigeeHeight, double DeltaV);

/// <summary>
/// The least Cd·A/m in m²/kg that meets a limit, and the cross-section in m² that gives it, if the area or mass is known.
/// </summary>
internal readonly record struct LeastDrag(double DragAreaOverMass, double? Area);

/// <summary>One satellite under one rule.</summary>
internal sealed record RuleResult(DisposalRule Rule, Verdict Verdict)
{
    /// <summary>When the rule's clock starts.</summary>
    public Instant? Start { get; init; }

    public double? LimitYears { get; init; }

    /// <summary>The rule's statistic of the years from the start to re-entry, without its margin. Null is beyond the horizon.</summary>
    public double? LifetimeYears { get; init; }

    /// <summary>What the statistic is, in words.</summary>
    public string? Statistic { get; init; }

    /// <summary>The share of equally likely cases that are down within the limit.</summary>
    public double? Probability { get; init; }

    public DisposalBurn? Burn { get; init; }

    public LeastDrag? Drag { get; init; }

    /// <summary>The Cd·A/m that the lifetime was found with.</summary>
    public double? DragAreaOverMass { get; init; }

    public string? SolarSource { get; init; }

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message { get; init; }
}
