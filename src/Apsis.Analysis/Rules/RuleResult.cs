using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>How a lifetime compares with a limit. None of these says "compliant": the rules ask for more than a short lifetime.</summary>
public enum Verdict
{
    /// <summary>It comes down in time.</summary>
    LifetimeCriterionMet,

    /// <summary>It stays up too long.</summary>
    LifetimeCriterionNotMet,

    /// <summary>The rule is not about such an orbit.</summary>
    NotApplicable,

    /// <summary>Its orbit could not be propagated.</summary>
    Failed,

    /// <summary>Its drag is too doubtful: the criterion is met for some plausible values and not for others.</summary>
    CannotTell,
}

/// <summary>The highest mean perigee height in metres that meets a limit, and the one burn at apogee that reaches it, in m/s.</summary>
internal readonly record struct DisposalBurn(double PerigeeHeight, double DeltaV);

/// <summary>
/// The least Cd·A/m in m²/kg that meets a limit, and the cross-section in m² that gives it, if the area or mass is known.
/// </summary>
internal readonly record struct RequiredDrag(double DragAreaOverMass, double? Area);

/// <summary>One satellite under one rule.</summary>
public sealed record RuleResult
{
    internal RuleResult(DisposalRule rule, Verdict verdict)
    {
        Rule = rule;
        Verdict = verdict;
    }

    /// <summary>The rule.</summary>
    public DisposalRule Rule { get; }

    /// <summary>Whether its lifetime criterion is met.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>When the rule's clock starts.</summary>
    public Instant? Start { get; internal init; }

    /// <summary>The years that the rule allows.</summary>
    public double? LimitYears { get; internal init; }

    /// <summary>The rule's statistic of the years from the start to re-entry, without its margin. Null is beyond the horizon.</summary>
    public double? LifetimeYears { get; internal init; }

    /// <summary>What the statistic is, in words.</summary>
    public string? Statistic { get; internal init; }

    /// <summary>The share of equally likely cases that are down within the limit.</summary>
    public double? Probability { get; internal init; }

    /// <summary>Where the rule is not met: the highest mean perigee height, in metres, that would meet it.</summary>
    public double? DisposalPerigeeHeight => Burn?.PerigeeHeight;

    /// <summary>The burn at apogee, in m/s, that reaches that perigee.</summary>
    public double? DisposalDeltaV => Burn?.DeltaV;

    /// <summary>Where the rule is not met: the least Cd·A/m, in m²/kg, that would meet it on the same orbit.</summary>
    public double? RequiredDragAreaOverMass => Drag?.DragAreaOverMass;

    /// <summary>The Cd·A/m that the lifetime was found with.</summary>
    public double? DragAreaOverMass { get; internal init; }

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message { get; internal init; }

    internal DisposalBurn? Burn { get; init; }

    internal RequiredDrag? Drag { get; init; }

    internal string? SolarSource { get; init; }
}
