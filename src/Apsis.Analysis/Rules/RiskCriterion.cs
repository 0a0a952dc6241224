using Apsis.Analysis.Risk;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>How a risk compares with its limit.</summary>
internal enum RiskVerdict
{
    NotAssessed,
    Met,
    NotMet,
}

/// <summary>A limit that an authority sets on a risk, beside its limit on the lifetime.</summary>
/// <param name="Subject">The figure, in words.</param>
/// <param name="Clause">Where the limit is from.</param>
/// <param name="Limit">The figure must be below this.</param>
/// <param name="Figure">Takes it from a satellite's risks; null if it was not assessed.</param>
internal sealed record RiskCriterion(string Subject, string Clause, double Limit, Func<Risks, double?> Figure)
{
    /// <summary>Whether the figure is only a lower bound, which can miss the limit but cannot meet it.</summary>
    private Func<Risks, bool> IsLowerBound { get; init; } = _ => false;

    public static RiskCriterion LargeObjects(string clause) =>
        new("collision probability with objects above 10 cm", clause, CollisionRisk.Limit, risks => risks.Collision.Large)
        {
            IsLowerBound = risks => risks.Collision.Basis == FluxBasis.PartialCatalog,
        };

    public static RiskCriterion SmallObjects(string clause) => new(
        "collision probability with objects above 1 cm after the mission", clause, CollisionRisk.Limit,
        risks => risks.Collision.SmallAfterMission);

    public static RiskCriterion Casualties(string clause) =>
        new("expected number of casualties", clause, CasualtyRisk.Limit, risks => risks.Casualty.Expected);

    public RiskVerdict Judge(Risks risks) => Figure(risks) is not { } figure ? RiskVerdict.NotAssessed
        : figure >= Limit ? RiskVerdict.NotMet
        : IsLowerBound(risks) ? RiskVerdict.NotAssessed
        : RiskVerdict.Met;

    /// <summary>The sentence on a limit that is missed; null for any other.</summary>
    public string? Warning(Risks risks) => Judge(risks) == RiskVerdict.NotMet
        ? Invariant($"Its {Subject}, {Figure(risks):0.0e0}, is not below the {Limit:0e0} of {Clause}.")
        : null;
}
