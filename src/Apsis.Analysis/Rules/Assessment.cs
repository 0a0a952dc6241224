using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>One satellite, ready to be held against any disposal rule. One thread owns an instance.</summary>
internal sealed class Assessment
{
    private readonly Satellite satellite;
    private readonly Circumstances known;
    private readonly LifetimeOptions options;
    private readonly Mission mission;
    private readonly FlightSimulator simulator;
    private readonly BallisticEstimate ballistic;
    private readonly MeanElements released;

    /// <exception cref="DynamicsException">It has no orbit, or one that has no mean elements.</exception>
    public Assessment(Satellite satellite, DateOnly? launch, Circumstances known, LifetimeOptions options)
    {
        Orbit latest = satellite.Latest;
        (this.satellite, this.known, this.options) = (satellite, known, options);
        mission = new(latest, satellite.Properties, launch);
        simulator = new(known, satellite.Orbits[0].Epoch, options.ReentryHeight);
        AveragedPropagator propagator = simulator.Propagator(known.Solar, latest.Epoch);
        MeanElements orbit = latest.ToMean(propagator.Averaging);
        ballistic = BallisticEstimator.Estimate(satellite, orbit, propagator);

        // While the height is held the node goes on turning, so a Sun-synchronous orbit keeps its local time.
        double turn = propagator.Averaging.Oblateness.Secular(orbit.SemiMajorAxis, orbit.Eccentricity, Math.Cos(orbit.Inclination)).Node;
        released = orbit with { Node = orbit.Node + Math.IEEERemainder(turn * (mission.Release - latest.Epoch), Math.Tau) };
    }

    /// <summary>The result under a rule. An orbit that cannot be propagated gives a failed result with the reason, not an exception.</summary>
    public RuleResult Under(DisposalRule rule)
    {
        if (released.PerigeeHeight > DisposalRule.LowOrbitCeiling)
        {
            return new(rule, Verdict.NotApplicable) { Message = "The perigee is above 2000 km, and the limits are for orbits that pass below that." };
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

    /// <summary>The standard deviation of the logarithm of the drag, the atmosphere's error included.</summary>
    private double DragSpread() => ballistic.Source switch
    {
        BallisticSource.Default => 0.7,
        BallisticSource.ElementSet => 0.35,
        BallisticSource.Properties => 0.25,
        _ => 0.15,
    };

    private RuleResult Judge(DisposalRule rule)
    {
        Instant clock = mission.ClockStart(rule);
        double limit = rule.LimitYears(mission.Years);
        var criterion = new Criterion(rule, limit, new(released, mission.Release, ballistic.Craft, clock, known.Solar), DragSpread(), simulator);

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
            Burn = remedies?.Burn(known.Forces.Gravity.Gm),
            Drag = remedies?.Drag(satellite.Properties),
            DragAreaOverMass = ballistic.Craft.DragAreaOverMass,
            SolarSource = simulator.SolarSource(criterion.Judged[0], end),
        };
        string?[] notes =
        [
            lifetime == 0 ? "It comes down before the mission ends." : null,
            double.IsInfinity(lifetime) ? Invariant($"It stays up beyond the horizon of {options.HorizonYears:0.###} years.") : null,
            !met && lifetime <= limit ? Invariant($"It misses the limit only by the margin of {100 * rule.Margin:F0}% that ISO 27852 adds.") : null,
            result.Probability is > 0.25 and < 0.75 && criterion.Judged.Count < Criterion.CaseCount
                ? "It is a close call: the errors of the solar forecast and of the drag could turn it."
                : null,
            tooLate ? "The limit had already passed at the orbit's epoch." : null,
            remedies is not null && result.Drag is null ? Invariant($"No drag area up to Cd·A/m = {Remedies.MostDrag} m²/kg is enough.") : null,
            criterion.IsEquivalent && limit < 25 ? "CNES's equivalent activity was made for a limit of 25 years, and is rough for a shorter one." : null,
            ballistic.Note,
            .. mission.Notes(rule),
        ];
        return result with { Message = string.Join(' ', notes.OfType<string>()) is { Length: > 0 } message ? message : null };
    }
}
