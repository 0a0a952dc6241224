using Apsis.Analysis.Risk;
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

    /// <summary>Other random cases, as from another seed, could give either verdict.</summary>
    TooCloseToCall,

    /// <summary>The orbit that it is left in keeps clear of the protected regions.</summary>
    GraveyardCriterionMet,

    /// <summary>The orbit that it is left in is no graveyard.</summary>
    GraveyardCriterionNotMet,
}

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

    /// <summary>Whether its criterion is met.</summary>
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

    /// <summary>Where the rule is not met: the nearest mean perigee height, in metres, that would meet it.</summary>
    public double? DisposalPerigeeHeight => Burn?.PerigeeHeight;

    /// <summary>The burn, in m/s, that reaches that perigee.</summary>
    public double? DisposalDeltaV => Burn?.DeltaV;

    /// <summary>Where the rule is not met: the least Cd·A/m, in m²/kg, that would meet it on the same orbit.</summary>
    public double? RequiredDragAreaOverMass => Drag?.DragAreaOverMass;

    /// <summary>The Cd·A/m that the lifetime was found with.</summary>
    public double? DragAreaOverMass { get; internal init; }

    /// <summary>Whether the lifetime is in the corrected density. If not, it follows the plain convention of the agencies' tools.</summary>
    public bool? IsBestEstimate { get; internal init; }

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message { get; internal init; }

    internal DisposalBurn? Burn { get; init; }

    /// <summary>The burn of the plan that the verdict is about.</summary>
    internal DisposalBurn? PlannedBurn { get; init; }

    /// <summary>Under a graveyard rule: the least height of the perigee above the geostationary ring, in metres.</summary>
    internal double? LeastRaise { get; init; }

    /// <summary>The 95% confidence interval of the probability, if the verdict rests on it.</summary>
    internal (double Lower, double Upper)? Confidence { get; init; }

    internal RequiredDrag? Drag { get; init; }

    internal string? SolarSource { get; init; }

    internal RiskVerdict? CollisionVerdict { get; private init; }

    internal RiskVerdict? CasualtyVerdict { get; private init; }

    /// <summary>The result with the limits that the same authority sets on the risks.</summary>
    internal RuleResult With(Risks risks) => this with
    {
        CollisionVerdict = Rule.Collision?.Judge(risks),
        CasualtyVerdict = Rule.Casualty?.Judge(risks),
        Message = Sentences.Join([Message, Rule.Collision?.Warning(risks), Rule.Casualty?.Warning(risks)]),
    };
}
