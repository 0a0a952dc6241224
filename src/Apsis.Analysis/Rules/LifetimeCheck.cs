using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Regions;
using Apsis.Analysis.Rules.Doses;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>Holds one satellite against the rules that limit a lifetime. One thread owns an instance.</summary>
internal sealed class LifetimeCheck(Disposal disposal, double horizonYears)
{
    /// <summary>A low solar activity is one that nine futures in ten exceed.</summary>
    private const double LowActivityQuantile = 0.9;

    /// <summary>Above this apogee height, the Sun and the Moon move the perigee so far that the descent is no fixed curve.</summary>
    private const double MaxDoseApogee = 3000e3;

    /// <summary>
    /// So near in cosine to the critical inclination, about 2°, the odd zonals change the eccentricity over years whatever drag does.
    /// </summary>
    private const double CriticalBand = 0.031;

    private readonly DoseEnsemble ensemble = new(disposal.Simulator);

    /// <summary>Whether its cases follow from one propagation. If not, each costs one.</summary>
    public bool IsCarriedByDose => HasFixedCurve(disposal.Decay.Orbit) && Start.Environment.Perturbations.HasFlag(Perturbations.Drag);

    private StartingState Start => disposal.Start;

    private bool StartsInLeo => disposal.Decay.Orbit.PerigeeHeight <= ProtectedRegion.Leo.Highest;

    /// <summary>When it is first in the low protected region; null if it keeps out for as long as is asked.</summary>
    private Instant? EntersLeo => StartsInLeo || disposal.Final is not { } final ? disposal.Decay.Start
        : final.Orbit.PerigeeHeight <= ProtectedRegion.Leo.Highest ? final.Epoch
        : disposal.Survey(final).FirstEntry(ProtectedRegion.Leo);

    public RuleResult Under(DisposalRule rule, bool withRemedies)
    {
        if (EntersLeo is not { } entry)
        {
            return new(rule, Verdict.NotApplicable) { Message = "The limits are for orbits that pass below 2000 km within 100 years." };
        }

        (Criterion criterion, DecayCase decay) = Prepare(rule);
        (Instant clock, double limit) = (criterion.Requirement.Clock, rule.LimitYears(disposal.Mission.Years));
        Judgement judgement = criterion.Judge(decay);

        // The horizon counts from where propagation starts, and is never short of the limit.
        Instant horizon = new[] { disposal.NotBeforeRelease(clock) + Years(horizonYears), clock + Years(limit) }.Max();
        Instant? reentry = criterion.Reentry(decay, horizon);
        var result = new RuleResult(rule, judgement.Verdict)
        {
            Start = clock,
            LimitYears = limit,
            LifetimeYears = reentry is { } time ? Math.Max(0, time - clock) / Instant.SecondsPerYear : null,
            Statistic = IsEquivalent(rule) ? "at equivalent constant activity" : judgement.Statistic,
            Probability = judgement.Probability,
            Confidence = judgement.Confidence,
            DragAreaOverMass = Start.Craft.DragAreaOverMass,
            IsBestEstimate = Start.IsBestEstimate,
            SolarSource = disposal.Simulator.SolarSource(decay, reentry ?? horizon),
        };

        bool seeksRemedies = withRemedies && judgement.Verdict != Verdict.LifetimeCriterionMet;
        if (seeksRemedies)
        {
            var remedies = new Remedies(criterion, disposal.Simulator, decay, disposal.Stated);
            Instant atClock = disposal.NotBeforeRelease(clock);
            result = result with
            {
                Burn = remedies.Burn(decay.Burn?.Time ?? atClock),
                Drag = remedies.Drag(decay.Deployment?.Time ?? atClock),
            };
        }

        string? late = entry > (decay.LastChange ?? decay.Start)
            ? Invariant($"It first passes below 2000 km about {entry.ToUtc():yyyy-MM}; ")
                + "when the clock starts for such an orbit is unconfirmed."
            : null;
        var remarks = new LifetimeRemarks(result, criterion.Requirement, disposal, horizonYears);
        string? message =
            Sentences.Join([late, .. remarks.All(seeksRemedies, IsEquivalent(rule)), .. Start.Notes, .. disposal.Mission.Notes(rule)]);
        return DoubtfulVerdict.Check(result with { Message = message }, Start.Ballistic.Doubt, criterion, decay);
    }

    /// <summary>The highest perigee of a burn at the end of the mission that meets a rule; null if none is needed or will do.</summary>
    public double? PerigeeAtEndOfMission(DisposalRule rule)
    {
        if (EntersLeo is null)
        {
            return null;
        }

        (Criterion criterion, DecayCase decay) = Prepare(rule);
        return criterion.Judge(decay).Verdict == Verdict.LifetimeCriterionMet
            ? null
            : new Remedies(criterion, disposal.Simulator, decay, disposal.Stated).Burn(disposal.BurnTime)?.PerigeeHeight;
    }

    /// <summary>
    /// The window of the lifetime under the plan, from the epoch. With no plan and no held orbit it is a forecast's, except near the
    /// critical inclination, where a forecast's quick window is too wide.
    /// </summary>
    public Window Forecast()
    {
        if (disposal.Decay.LastChange is not null || disposal.Decay.Start != Start.Epoch || IsLowAndCritical(disposal.Decay.Orbit))
        {
            return WindowOf(disposal.Decay);
        }

        var options = new LifetimeOptions { HorizonYears = horizonYears, ReentryHeight = disposal.Simulator.ReentryHeight };
        return new LifetimeForecaster(disposal.Simulator.Futures, options).WindowOf(Start);
    }

    /// <summary>The window of any decay of this satellite, from the epoch.</summary>
    public Window WindowOf(DecayCase decay)
    {
        var requirement = new Requirement(Start.Epoch, horizonYears, Quantile: 0.5, StartYears: 1, DragSpread(horizonYears));
        Window window = Window.Of(CriterionFor(requirement).Lifetimes(decay));
        return HasFutures(decay.Solar) ? window : window.Around(CentralLifetime(decay));
    }

    /// <summary>The seconds from the epoch to re-entry with the central Sun and drag; infinite beyond the horizon.</summary>
    public double CentralLifetime(DecayCase decay) =>
        Window.Seconds(disposal.Simulator.Reentry(decay, Draw.Central, Start.Epoch + Years(horizonYears)), Start.Epoch);

    /// <summary>A rule as it falls on this satellite, and the decay that it judges.</summary>
    public (Criterion Criterion, DecayCase Decay) Prepare(DisposalRule rule)
    {
        DecayCase decay = IsEquivalent(rule) ? disposal.Decay with { Solar = new CnesScenario() } : disposal.Decay;
        double limit = rule.LimitYears(disposal.Mission.Years);
        bool hasFutures = HasFutures(decay.Solar), isLow = rule.UsesLowActivity && hasFutures;
        double quantile = isLow ? LowActivityQuantile : IsTransfer ? rule.TransferProbability : 0.5;
        Instant clock = disposal.Mission.ClockStart(rule);
        var requirement = new Requirement(clock, limit / (1 + rule.Margin), quantile, rule.StartYears, DragSpread(limit))
        {
            HasFutures = hasFutures,
            IsOfTheSunAlone = isLow,
        };
        return (CriterionFor(requirement), decay);
    }

    /// <summary>Whether a rule has CNES's constant activity take the place of the scenario that was asked for.</summary>
    public bool IsEquivalent(DisposalRule rule) => rule.UsesEquivalentActivity && !IsTransfer;

    private static double Years(double years) => years * Instant.SecondsPerYear;

    private bool IsTransfer => (disposal.Final?.Orbit ?? disposal.Decay.Orbit).Eccentricity > DisposalRule.TransferEccentricity;

    private bool HasFutures(SolarScenario solar) => solar.IsUncertain && !solar.UsesHindsight && Start.Environment.Atmosphere.UsesIndices;

    private static bool HasFixedCurve(in MeanElements orbit) => orbit.ApogeeHeight <= MaxDoseApogee && !IsLowAndCritical(orbit);

    private static bool IsLowAndCritical(in MeanElements orbit) =>
        orbit.ApogeeHeight <= MaxDoseApogee && Math.Abs(Math.Abs(Math.Cos(orbit.Inclination)) - Math.Sqrt(0.2)) < CriticalBand;

    private double DragSpread(double years) => ModelError.Of(Start.Ballistic, Years(years));

    private Criterion CriterionFor(Requirement requirement) =>
        IsCarriedByDose ? new DoseCriterion(requirement, ensemble) : new PropagatedCriterion(requirement, disposal.Simulator);
}
