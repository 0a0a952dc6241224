using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Rules;

/// <summary>
/// Judges an orbit whose descent is no fixed curve, on cases that are each propagated in full. Random cases give a verdict only if the
/// whole confidence interval of their probability lies on one side of what is asked. If it does not, more cases are taken.
/// </summary>
internal sealed class PropagatedCriterion : Criterion
{
    /// <summary>The first numbers of cases: pairs for each of ESA's 11 starts. With 66, one may fail and still show 0.9.</summary>
    private const int CasesOfMedian = 44, CasesOfProbability = 66;

    /// <summary>How many times as many cases a close call gets.</summary>
    private const int Refinement = 4;

    /// <summary>Its multiples spread evenly from 0 to 1, however many are taken.</summary>
    private const double GoldenRatio = 0.6180339887498949;

    private readonly DecaySimulator simulator;
    private readonly bool isRandom;
    private readonly int firstCount;

    public PropagatedCriterion(Requirement requirement, DecaySimulator simulator)
        : base(requirement)
    {
        this.simulator = simulator;
        isRandom = requirement.HasFutures || requirement.Quantile > 0.5;
        firstCount = requirement.Quantile > 0.5 ? CasesOfProbability : CasesOfMedian;
    }

    public override Judgement Judge(DecayCase decay)
    {
        Draw[] judged = Judged(decay);
        int down = CountDown(decay, judged);
        if (!isRandom)
        {
            bool met = down >= Rank(Requirement.Quantile, judged.Length);
            double probability = (double)CountDown(decay, Cases(firstCount)) / firstCount;
            return new(met ? Verdict.LifetimeCriterionMet : Verdict.LifetimeCriterionNotMet, Describe(judged.Length, false), probability);
        }

        return new(VerdictOf(down, judged.Length), Describe(judged.Length, true), (double)down / judged.Length)
        {
            Confidence = WilsonInterval.Of(down, judged.Length),
        };
    }

    public override Instant? Reentry(DecayCase decay, Instant horizon)
    {
        Draw[] judged = Judged(decay);
        int rank = Rank(Requirement.Quantile, judged.Length), up = 0;
        horizon = CountDown(decay, judged) >= rank ? Requirement.Deadline : horizon;
        List<Instant> reentries = [];
        foreach (Draw draw in judged.TakeWhile(_ => up <= judged.Length - rank))
        {
            Instant? reentry = simulator.Reentry(decay, draw, horizon);
            reentries.AddRange(reentry is { } time ? [time] : []);
            up += reentry is null ? 1 : 0;
        }

        return reentries.Count >= rank ? reentries.Order().ElementAt(rank - 1) : null;
    }

    public override double[] Lifetimes(DecayCase decay) =>
        [.. Cases(firstCount).Select(draw => Window.Seconds(simulator.Reentry(decay, draw, Requirement.Deadline), Requirement.Clock))];

    public override double? Least(RemedyRange range)
    {
        Draw[] draws = isRandom ? Cases(firstCount) : CentralDraws();
        int needed = isRandom ? WilsonInterval.Needed(Requirement.Quantile, firstCount) : Rank(Requirement.Quantile, draws.Length);
        return PrunedBisection.Least(range, draws, needed, IsDown);
    }

    private Draw[] Judged(DecayCase decay) => !isRandom ? CentralDraws()
        : VerdictOf(CountDown(decay, Cases(firstCount)), firstCount) == Verdict.TooCloseToCall ? Cases(Refinement * firstCount)
        : Cases(firstCount);

    private Verdict VerdictOf(int down, int count) => WilsonInterval.Of(down, count) switch
    {
        var (lower, _) when lower >= Requirement.Quantile => Verdict.LifetimeCriterionMet,
        var (_, upper) when upper < Requirement.Quantile => Verdict.LifetimeCriterionNotMet,
        _ => Verdict.TooCloseToCall,
    };

    /// <summary>Opposite solar futures get opposite errors of drag. A longer list begins with the shorter.</summary>
    private Draw[] Cases(int count) =>
    [
        .. from index in Enumerable.Range(0, count)
           let pair = index / 2
           let deviate = (index % 2 == 0 ? 1 : -1) * Normal.InvCDF(0, 1, (pair + 0.5) * GoldenRatio % 1)
           let dragError = Requirement.IsOfTheSunAlone ? 1 : Math.Exp(Requirement.DragSpread * deviate)
           select new Draw(index, dragError, pair % Requirement.StartYears) { InLongSteps = true },
    ];

    private int CountDown(DecayCase decay, Draw[] draws) => draws.Count(draw => IsDown(decay, draw));

    private bool IsDown(DecayCase decay, Draw draw) => simulator.Reentry(decay, draw, Requirement.Deadline) is not null;
}
