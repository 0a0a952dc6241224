using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>What a reader must know of a verdict on a lifetime, as sentences.</summary>
internal sealed class LifetimeRemarks(RuleResult result, Requirement requirement, Disposal disposal, double horizonYears)
{
    /// <summary>A cap that may belong to revisions of NASA's standard before C.</summary>
    private const double NasaCapYears = 30;

    /// <summary>French launcher stages may count as transfer orbits from this eccentricity on.</summary>
    private const double StageEccentricity = 0.25;

    private DisposalRule Rule => result.Rule;

    private bool IsMet => result.Verdict == Verdict.LifetimeCriterionMet;

    private double? YearsFromInjection => result.LifetimeYears > 0
        ? result.LifetimeYears + (requirement.Clock - disposal.Mission.Injection) / Instant.SecondsPerYear
        : null;

    public IEnumerable<string> All(bool soughtRemedies, bool isEquivalent) => [.. OnTheResult(soughtRemedies), .. OnTheRule(isEquivalent)];

    private IEnumerable<string> OnTheResult(bool soughtRemedies)
    {
        if (result.Verdict == Verdict.TooCloseToCall)
        {
            yield return "It is too close to call: other random cases, as from another seed, could turn the verdict.";
        }
        else if (requirement.Quantile == 0.5 && result.Probability is > 0.25 and < 0.75)
        {
            yield return "The margin is narrow: the errors of the Sun and of the drag could turn the outcome.";
        }

        if (result.Confidence is var (lower, upper) && requirement.Quantile > 0.5)
        {
            yield return Invariant($"With 95% confidence the probability is from {lower:F3} to {upper:F3}; ")
                + Invariant($"the lower bound must reach {requirement.Quantile}.");
        }

        if (result.LifetimeYears is null or 0)
        {
            yield return result.LifetimeYears is null
                ? Invariant($"It stays up beyond the {horizonYears:0.###}-year horizon.")
                : "It comes down before the mission ends.";
        }

        if (!IsMet && result.LifetimeYears > requirement.AllowedYears && result.LifetimeYears <= result.LimitYears)
        {
            yield return Invariant($"It misses only by ISO 27852's margin of {Rule.Margin:0%}.");
        }

        if (requirement.Deadline <= disposal.Decay.Start)
        {
            yield return requirement.Deadline <= disposal.Start.Epoch
                ? "The limit had already passed at the orbit's epoch."
                : "The mission alone is longer than the limit.";
        }
        else if (soughtRemedies && result.Drag is null)
        {
            yield return Invariant($"No drag area up to Cd·A/m = {Sail.MaxDrag} m²/kg is enough.");
        }
    }

    private IEnumerable<string> OnTheRule(bool isEquivalent)
    {
        if (disposal.Start is { IsTracked: false, IsBestEstimate: false })
        {
            yield return "By the plain convention, in the atmosphere as it was published.";
        }

        bool isClockLate = requirement.Clock > disposal.Mission.Injection;
        if (Rule == DisposalRule.Iadc && isClockLate && !disposal.Mission.Manoeuvrable && YearsFromInjection > requirement.AllowedYears)
        {
            yield return Invariant($"It is {YearsFromInjection:F1} years from injection. ")
                + "ISO 24113 may count from injection for a satellite that cannot avoid collisions (unconfirmed).";
        }

        if (Rule == DisposalRule.Nasa)
        {
            yield return requirement.IsOfTheSunAlone
                ? "NASA names no percentile for low solar activity; the 90th of the lifetimes is our reading."
                : "NASA asks for low solar activity; the chosen scenario is taken as that.";
            if (IsMet && YearsFromInjection > NasaCapYears)
            {
                yield return Invariant(
                    $"It is {YearsFromInjection:F1} years from injection; NASA may cap that at {NasaCapYears} (unconfirmed).");
            }
        }

        if (Rule == DisposalRule.France && !IsMet && DisposalRule.FranceTransitional.IsOpenOn(disposal.Start.Environment.AsOf))
        {
            yield return "Until 2026-12-31, an application falls under transitional terms, which ask only for the best achievable strategy "
                + "within 25 years: see the rule france-transitional.";
        }

        if (isEquivalent && disposal.Decay.Orbit.Eccentricity > StageEccentricity)
        {
            yield return Invariant($"A launcher stage with e above {StageEccentricity} may need a probability of 0.9 (unconfirmed).");
        }

        if (isEquivalent && result.LimitYears < 25)
        {
            yield return "CNES's constant activity was made for 25 years, and is rough for less.";
        }
    }
}
