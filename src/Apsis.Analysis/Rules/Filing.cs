using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Regions;
using Apsis.Analysis.Risk;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules;

/// <summary>The lifetime and the verdicts on one basis: the best estimate, or the plain convention.</summary>
internal sealed record FilingBasis(bool IsBestEstimate, Window Lifetime, IReadOnlyList<RuleResult> Rules);

/// <summary>All that a document says of one satellite.</summary>
/// <param name="Disposal">Its starting state, its mission and its plan.</param>
/// <param name="Main">What the run found.</param>
/// <param name="Risks">Its risks.</param>
internal sealed record Filing(Disposal Disposal, FilingBasis Main, Risks Risks)
{
    /// <summary>The same plan on the other basis; null if there is no other.</summary>
    public FilingBasis? Other { get; private init; }

    /// <summary>The central case's mean heights, from the epoch until it is down or reaches the horizon.</summary>
    public required IReadOnlyList<CurvePoint> Path { get; init; }

    public required Sensitivity Sensitivity { get; init; }

    public required double HorizonYears { get; init; }

    /// <exception cref="Dynamics.DynamicsException">The orbit cannot be propagated.</exception>
    public static Filing Of(RuleChecker checker, Assessment assessment, IReadOnlyList<RuleResult> results, Risks risks, double horizonYears)
    {
        Disposal disposal = assessment.Disposal;
        StartingState start = disposal.Start, other = start.IsBestEstimate ? start.ByConvention() : start.AsBestEstimate();
        bool staysUp = results.All(result => result.LimitYears is null)
            && disposal.Final?.Orbit.PerigeeHeight > ProtectedRegion.Leo.Highest;
        Assessment? second = other.IsBestEstimate == start.IsBestEstimate || staysUp ? null : checker.Assess(other, disposal.Plan);
        Window lifetime = staysUp ? Window.At(double.PositiveInfinity) : assessment.Lifetime.Forecast();
        return new(disposal, new(start.IsBestEstimate, lifetime, results), risks)
        {
            Other = second is null ? null : new(
                other.IsBestEstimate,
                second.Lifetime.Forecast(),
                [.. results.Select(result => second.Under(result.Rule, withRemedies: false))]),
            Path = [.. PathOf(disposal, (staysUp ? disposal.Final!.Epoch : start.Epoch) + horizonYears * Instant.SecondsPerYear)],
            Sensitivity = staysUp ? Sensitivity.OfGraveyard(disposal) : Sensitivity.Of(assessment),
            HorizonYears = horizonYears,
        };
    }

    private static IEnumerable<CurvePoint> PathOf(Disposal disposal, Instant horizon)
    {
        DecayCase decay = disposal.Decay;
        return disposal.Simulator.Legs(decay, horizon)
            .SelectMany(leg => Descent.Follow(leg, disposal.Simulator.Propagator(decay, leg, Draw.Central)).Points)
            .Prepend(new(decay.Start, decay.Orbit.PerigeeHeight, decay.Orbit.ApogeeHeight))
            .Prepend(new(disposal.Start.Epoch, decay.Orbit.PerigeeHeight, decay.Orbit.ApogeeHeight));
    }
}
