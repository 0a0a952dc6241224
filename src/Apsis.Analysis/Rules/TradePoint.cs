using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>One case of a trade study.</summary>
/// <param name="Epoch">The epoch of its orbit, from which its lifetime counts.</param>
/// <param name="Lifetime">The window of its lifetime under its plan; null if it could not be propagated.</param>
/// <param name="Rules">Its verdicts, without remedies.</param>
internal sealed record TradePoint(Instant Epoch, Window? Lifetime, IReadOnlyList<RuleResult> Rules)
{
    public bool? IsBestEstimate { get; init; }

    public DisposalBurn? Burn { get; init; }

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message { get; init; }

    /// <summary>The case of one satellite. One that cannot be propagated has the reason and no lifetime.</summary>
    public static TradePoint Of(RuleChecker checker, Forecasting.StartingState start, DisposalPlan plan, IReadOnlyList<DisposalRule> rules)
    {
        try
        {
            Assessment assessment = checker.Assess(start, plan, rules);
            return new(start.Epoch, assessment.Lifetime.Forecast(), [.. rules.Select(rule => assessment.Under(rule, withRemedies: false))])
            {
                IsBestEstimate = start.IsBestEstimate,
                Burn = assessment.Disposal.Burn,
                Message = Sentences.Join([.. start.Notes, .. assessment.Disposal.Notes()]),
            };
        }
        catch (Dynamics.DynamicsException failure)
        {
            return new(start.Epoch, null, [.. rules.Select(rule => new RuleResult(rule, Verdict.Failed))]) { Message = failure.Message };
        }
    }
}
