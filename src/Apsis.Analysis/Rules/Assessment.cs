using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Dynamics;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>One satellite, ready to be held against any disposal rule. One thread owns an instance.</summary>
/// <param name="disposal">Its mission and plan.</param>
/// <param name="prescribed">The same for a rule that prescribes the Sun, and with it the convention.</param>
/// <param name="horizonYears">How far to look for a re-entry.</param>
internal sealed class Assessment(Disposal disposal, Disposal prescribed, double horizonYears)
{
    /// <summary>The cheapest burn's perigee is a whole number of these metres, so that it can be typed as it is shown.</summary>
    private const double PerigeeStep = 100;

    private readonly LifetimeCheck lifetime = new(disposal, horizonYears);
    private readonly LifetimeCheck prescribedLifetime = new(prescribed, horizonYears);
    private readonly GraveyardCheck graveyard = new(disposal);

    public Disposal Disposal => disposal;

    public LifetimeCheck Lifetime => lifetime;

    /// <summary>The assessment of a satellite that shares nothing with others.</summary>
    /// <exception cref="DynamicsException">The orbit has no mean elements.</exception>
    public static Assessment Of(StartingState start, LifetimeOptions options, DisposalPlan plan) =>
        new RuleChecker(start.Environment, options, start.Epoch.ToUtc(), start.Epoch.ToUtc()).Assess(start, plan);

    /// <summary>The result under a rule. An orbit that cannot be propagated gives a failed result, not an exception.</summary>
    public RuleResult Under(DisposalRule rule) => Under(rule, withRemedies: true);

    /// <summary>The same; the search for remedies is most of the work, and may be left out.</summary>
    public RuleResult Under(DisposalRule rule, bool withRemedies)
    {
        if (!rule.IsOpenOn(disposal.Start.Environment.AsOf) && rule.Applications is var (first, last))
        {
            string message = Invariant($"It is for applications from {first:O} to {last:O}, and the as-of date stands for that date.");
            return new(rule, Verdict.NotApplicable) { Message = message };
        }

        try
        {
            RuleResult result = rule.Graveyard is null ? CheckOf(rule).Under(rule, withRemedies) : graveyard.Under(rule, withRemedies);
            return result.Verdict == Verdict.NotApplicable ? result : result with
            {
                PlannedBurn = disposal.Burn,
                Message = Sentences.Join([result.Message, .. disposal.Notes(), rule.Caveat]),
            };
        }
        catch (DynamicsException failure)
        {
            return new(rule, Verdict.Failed) { Message = failure.Message };
        }
    }

    /// <summary>
    /// The perigee of the least burn at the end of the mission that meets all of the rules that such a burn can meet; null if none needs
    /// one. A graveyard is preferred to re-entry.
    /// </summary>
    /// <exception cref="DynamicsException">The orbit cannot be propagated.</exception>
    public double? CheapestPerigee(IEnumerable<DisposalRule> rules)
    {
        ILookup<bool, DisposalRule> byKind =
            rules.Where(rule => rule.IsOpenOn(disposal.Start.Environment.AsOf)).ToLookup(rule => rule.Graveyard is not null);
        if (byKind[true].Max(rule => graveyard.Under(rule, withRemedies: true).DisposalPerigeeHeight) is { } raised)
        {
            return Math.Ceiling(raised / PerigeeStep) * PerigeeStep;
        }

        double? lowered = byKind[false].Min(rule => CheckOf(rule).PerigeeAtEndOfMission(rule));
        return lowered is { } height ? Math.Floor(height / PerigeeStep) * PerigeeStep : null;
    }

    private LifetimeCheck CheckOf(DisposalRule rule) => lifetime.IsEquivalent(rule) ? prescribedLifetime : lifetime;
}
