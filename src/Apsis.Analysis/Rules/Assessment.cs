using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>One satellite, ready to be held against any disposal rule. One thread owns an instance.</summary>
internal sealed class Assessment
{
    private readonly StartingState start;
    private readonly LifetimeOptions options;
    private readonly Mission mission;
    private readonly DecaySimulator simulator;
    private readonly MeanElements released;

    /// <exception cref="DynamicsException">The orbit has no mean elements.</exception>
    public Assessment(StartingState start, LifetimeOptions options)
    {
        this.start = start;
        this.options = options;
        simulator = new(start, options.ReentryHeight);
        mission = new(start.Satellite.Latest, start.Satellite.Properties, start.Satellite.Launch, start.Manoeuvring ?? false);

        // While the height is held the node goes on turning, so a Sun-synchronous orbit keeps its local time.
        MeanElements orbit = start.MeanOrbit;
        double nodeRate = start.Averaging.Oblateness.Secular(orbit.SemiMajorAxis, orbit.Eccentricity, Math.Cos(orbit.Inclination)).Node;
        released = orbit with { Node = orbit.Node + Math.IEEERemainder(nodeRate * (mission.Release - start.Epoch), Math.Tau) };
    }

    /// <summary>
    /// The result under a rule. An orbit that cannot be propagated gives a failed result with the reason, not an exception.
    /// </summary>
    public RuleResult Under(DisposalRule rule)
    {
        if (released.PerigeeHeight > DisposalRule.LowOrbitCeiling)
        {
            return new(rule, Verdict.NotApplicable) { Message = "The limits are for orbits that pass below 2000 km." };
        }

        try
        {
            return Judge(rule);
        }
        catch (DynamicsException failure)
        {
            return new(rule, Verdict.Failed) { Message = failure.Message };
        }
    }

    private RuleResult Judge(DisposalRule rule)
    {
        Instant clock = mission.ClockStart(rule);
        double limit = rule.LimitYears(mission.Years);
        double dragSpread = ModelError.Of(start.Ballistic, limit * Instant.SecondsPerYear);
        var nominal = new DecayCase(released, mission.Release, start.Craft, clock, start.Environment.Solar);
        var criterion = new Criterion(rule, limit, nominal, dragSpread, simulator);

        // The horizon counts from where propagation starts, and is never short of the limit.
        double elapsed = Math.Max(0, mission.Release - clock) / Instant.SecondsPerYear;
        double horizon = Math.Max(elapsed + options.HorizonYears, limit), lifetime = criterion.Lifetime(horizon);
        bool met = lifetime <= criterion.AllowedYears, tooLate = elapsed >= criterion.AllowedYears;
        Remedies? remedies = met || tooLate ? null : new(criterion, simulator);
        Instant end = criterion.Judged[^1].Clock + Math.Min(lifetime, horizon) * Instant.SecondsPerYear;
        var result = new RuleResult(rule, met ? Verdict.LifetimeCriterionMet : Verdict.LifetimeCriterionNotMet)
        {
            Start = clock,
            LimitYears = limit,
            LifetimeYears = double.IsFinite(lifetime) ? lifetime : null,
            Statistic = criterion.Statistic,
            Probability = criterion.Probability(),
            Burn = remedies?.Burn(start.Environment.Gravity.Gm),
            Drag = remedies?.Drag(start.Satellite.Properties),
            DragAreaOverMass = start.Craft.DragAreaOverMass,
            SolarSource = simulator.SolarSource(criterion.Central, end),
        };
        result = result with { Message = Sentences.Join([.. Remarks(result, criterion, tooLate), .. start.Notes, .. mission.Notes(rule)]) };
        return DoubtfulVerdict.Check(result, start.Ballistic.Doubt, criterion);
    }

    /// <summary>What a reader must know of a result, as sentences.</summary>
    private IEnumerable<string> Remarks(RuleResult result, Criterion criterion, bool tooLate)
    {
        bool missed = result.Verdict == Verdict.LifetimeCriterionNotMet;
        (bool Applies, FormattableString Text)[] remarks =
        [
            (result.LifetimeYears == 0, $"It comes down before the mission ends."),
            (result.LifetimeYears is null, $"It stays up beyond the {options.HorizonYears:0.###}-year horizon."),
            (missed && result.LifetimeYears <= result.LimitYears, $"It misses only by ISO 27852's margin of {result.Rule.Margin:0%}."),
            (criterion.IsCloseCall(result.Probability), $"It is a close call: the errors of the Sun and of the drag could turn it."),
            (tooLate, $"The limit had already passed at the orbit's epoch."),
            (missed && !tooLate && result.Drag is null, $"No drag area up to Cd·A/m = {Remedies.MaxDrag} m²/kg is enough."),
            (criterion.IsEquivalent && result.LimitYears < 25, $"CNES's constant activity was made for 25 years, and is rough for less."),
        ];
        return remarks.Where(remark => remark.Applies).Select(remark => Invariant(remark.Text));
    }
}
