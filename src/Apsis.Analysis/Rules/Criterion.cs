using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>What a rule asks of one satellite.</summary>
/// <param name="Clock">The time from which it counts, which may be before or after the start of the decay.</param>
/// <param name="AllowedYears">The limit, less the rule's margin.</param>
/// <param name="Quantile">The share of the cases that must be down in time.</param>
/// <param name="StartYears">The number of starting dates, a year apart.</param>
/// <param name="DragSpread">The standard deviation of the logarithm of the drag.</param>
internal sealed record Requirement(Instant Clock, double AllowedYears, double Quantile, int StartYears, double DragSpread)
{
    /// <summary>Whether the solar futures differ, so that the statistic is taken over them.</summary>
    public bool HasFutures { get; init; }

    /// <summary>Whether the statistic leaves out the error of the drag, because it stands for a weak Sun.</summary>
    public bool IsOfTheSunAlone { get; init; }

    public Instant Deadline => Clock + AllowedYears * Instant.SecondsPerYear;
}

/// <summary>A verdict on a lifetime, and the figures behind it.</summary>
/// <param name="Verdict">Met, not met, or too close to call.</param>
/// <param name="Statistic">What is judged, in words.</param>
/// <param name="Probability">The share of equally likely cases that are down in time.</param>
internal sealed record Judgement(Verdict Verdict, string Statistic, double Probability)
{
    /// <summary>The 95% confidence interval of the probability, if the verdict rests on it.</summary>
    public (double Lower, double Upper)? Confidence { get; init; }
}

/// <summary>A family of changes, from none to the utmost, each of which is taken to shorten the life more than the one before.</summary>
/// <param name="Apply">The decay with the change of some size.</param>
/// <param name="None">The size that changes nothing.</param>
/// <param name="Utmost">The strongest size.</param>
/// <param name="Tolerance">How closely the least size is wanted.</param>
/// <param name="RoughLogLife">The logarithm of a low orbit's life after a change, roughly and but for a constant.</param>
internal sealed record RemedyRange(
    Func<double, DecayCase> Apply, double None, double Utmost, double Tolerance, Func<double, double> RoughLogLife);

/// <summary>Judges the decays of one satellite by one requirement.</summary>
internal abstract class Criterion(Requirement requirement)
{
    public Requirement Requirement => requirement;

    public abstract Judgement Judge(DecayCase decay);

    /// <summary>The statistic of the times of re-entry; null if that is after the horizon.</summary>
    public abstract Instant? Reentry(DecayCase decay, Instant horizon);

    /// <summary>The seconds from the clock to re-entry of equally likely cases; infinite after the deadline.</summary>
    public abstract double[] Lifetimes(DecayCase decay);

    /// <summary>The size of the least change that clearly meets the requirement; null if there is none.</summary>
    public abstract double? Least(RemedyRange range);

    /// <summary>The rank, from 1, of a quantile among some cases.</summary>
    protected static int Rank(double quantile, int count) => Math.Clamp((int)Math.Ceiling(quantile * count - 1e-9), 1, count);

    /// <summary>The statistic in words, such as "median of 256 cases".</summary>
    protected string Describe(int count, bool areRandom)
    {
        string percentile = requirement.Quantile == 0.5 ? "median" : Invariant($"{100 * requirement.Quantile:F0}th percentile");
        string starts = Invariant($"{requirement.StartYears} yearly starts");
        return !areRandom ? count > 1 ? $"{percentile} of {starts}" : "median"
            : requirement.IsOfTheSunAlone ? Invariant($"{percentile} of {count} solar futures")
            : requirement.StartYears > 1 ? Invariant($"{percentile} of {count} cases over {starts}")
            : Invariant($"{percentile} of {count} cases");
    }

    /// <summary>The central case from each starting date.</summary>
    protected Draw[] CentralDraws() => [.. Enumerable.Range(0, requirement.StartYears).Select(years => new Draw(null, 1, years))];
}
