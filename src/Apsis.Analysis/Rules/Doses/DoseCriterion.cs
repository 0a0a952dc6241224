using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules.Doses;

/// <summary>
/// Judges a low orbit on cases that are carried by dose. They are the cases behind a forecast's window. Another seed draws other solar
/// futures, so a verdict stands only if it holds over the sampling error, which the scatter between the futures gives.
/// </summary>
internal sealed class DoseCriterion : Criterion
{
    private const int Futures = SolarFutures.TableMembers, Pairs = Futures / 2;

    /// <summary>The standard errors by which a verdict must hold: 95% confidence, with the degrees of freedom of the pairs.</summary>
    private const double StandardErrors = 2.04;

    private readonly DoseEnsemble ensemble;
    private readonly Draw[] cases;
    private readonly Draw[] judged;

    public DoseCriterion(Requirement requirement, DoseEnsemble ensemble)
        : base(requirement)
    {
        this.ensemble = ensemble;
        cases = DoseDraws.Deal(requirement.StartYears, requirement.DragSpread);
        judged = !requirement.HasFutures ? CentralDraws()
            : requirement.IsOfTheSunAlone ? [.. Enumerable.Range(0, Futures).Select(member => new Draw(member, 1, 0))]
            : cases;
    }

    public override Judgement Judge(DecayCase decay)
    {
        double[] progress = Progress(decay, judged);
        (double worst, double best) = Bounds(progress);
        Verdict verdict = worst >= 1 ? Verdict.LifetimeCriterionMet : best < 1 ? Verdict.LifetimeCriterionNotMet : Verdict.TooCloseToCall;
        double probability = (double)(judged == cases ? progress : Progress(decay, cases)).Count(share => share >= 1) / cases.Length;
        return new(verdict, Describe(judged.Length, Requirement.HasFutures), probability);
    }

    public override Instant? Reentry(DecayCase decay, Instant horizon)
    {
        // Most statistics lie within twice the central life, and a shorter table of doses is made sooner.
        ReferenceDescent? reference = ensemble.Reference(decay.Before(horizon))?.Descent;
        Instant early = reference is { Stages: [.., var last] } ? last.To + (last.To - decay.Start) : horizon;
        Instant? reentry = (early < horizon ? Statistic(decay, early) : null) ?? Statistic(decay, horizon);
        return reference?.ComesDown == false && reentry > Requirement.Deadline ? null : reentry;
    }

    public override double[] Lifetimes(DecayCase decay) => Requirement.Deadline > decay.Start
        ? Array.ConvertAll(ensemble.Fates(decay, cases, Requirement.Deadline), fate => Window.Seconds(fate.Reentry, Requirement.Clock))
        : [double.PositiveInfinity];

    public override double? Least(RemedyRange range) =>
        GuidedSearch.Least(range, size => Math.Log(Bounds(Progress(range.Apply(size), judged)).Worst));

    private Instant? Statistic(DecayCase decay, Instant horizon)
    {
        double[] seconds = horizon > decay.Start
            ? Array.ConvertAll(ensemble.Fates(decay, judged, horizon), fate => Window.Seconds(fate.Reentry, decay.Start))
            : [double.PositiveInfinity];
        Array.Sort(seconds);
        double statistic = seconds[Rank(Requirement.Quantile, seconds.Length) - 1];
        return double.IsFinite(statistic) ? decay.Start + statistic : null;
    }

    private double[] Progress(DecayCase decay, Draw[] draws) => Requirement.Deadline > decay.Start
        ? Array.ConvertAll(ensemble.Fates(decay, draws, Requirement.Deadline), fate => fate.Progress)
        : new double[draws.Length];

    /// <summary>The progress of the case that decides, at either end of the sampling error of its rank.</summary>
    private (double Worst, double Best) Bounds(double[] progress)
    {
        double[] sorted = [.. progress];
        Array.Sort(sorted);
        double At(double quantile) => sorted[^Rank(quantile, sorted.Length)];
        double error = Requirement.HasFutures ? StandardErrors * StandardError(progress, At(Requirement.Quantile)) : 0;
        return (At(Requirement.Quantile + error), At(Requirement.Quantile - error));
    }

    /// <summary>The standard error of the share of cases that reach a threshold. Each pair of opposite futures is one sample.</summary>
    private static double StandardError(double[] progress, double threshold)
    {
        Span<double> shares = stackalloc double[Pairs];
        for (int index = 0; index < progress.Length; index++)
        {
            shares[index % Futures / 2] += progress[index] >= threshold ? (double)Pairs / progress.Length : 0;
        }

        double sum = 0, squares = 0;
        foreach (double share in shares)
        {
            (sum, squares) = (sum + share, squares + share * share);
        }

        return Math.Sqrt(Math.Max(0, squares - sum * sum / Pairs) / (Pairs - 1) / Pairs);
    }
}
