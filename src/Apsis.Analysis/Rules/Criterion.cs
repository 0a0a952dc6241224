using Apsis.Analysis.Solar;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>A rule as it falls on one satellite: the decays that are judged, how many must be down, and within how long.</summary>
internal sealed class Criterion
{
    /// <summary>The number of cases behind a probability: four for each of ESA's starting dates.</summary>
    public const int CaseCount = 44;

    /// <summary>Shares no factor with the number of pairs of cases, so stepping by it deals each pair another size of error.</summary>
    private const int Stride = 13;

    private readonly DecaySimulator simulator;
    private readonly double quantile;

    /// <summary><paramref name="dragSpread"/> is the standard deviation of the logarithm of the drag.</summary>
    public Criterion(DisposalRule rule, double limitYears, DecayCase nominal, double dragSpread, DecaySimulator simulator)
    {
        bool isTransfer = nominal.Orbit.Eccentricity > DisposalRule.TransferEccentricity;
        IsEquivalent = rule.UsesEquivalentActivity && !isTransfer;
        quantile = isTransfer ? rule.TransferProbability : 0.5;
        DecayCase central = IsEquivalent ? nominal with { Solar = new CnesScenario() } : nominal;
        (this.simulator, Central, AllowedYears) = (simulator, central, limitYears / (1 + rule.Margin));
        Cases =
        [
            .. Enumerable.Range(0, CaseCount).Select(index => central.Later(index / (CaseCount / rule.StartYears)) with
            {
                Member = index,
                DragError = Math.Exp(dragSpread * Deviate(index)),
            }),
        ];
        string percentile = quantile == 0.5 ? "median" : Invariant($"{100 * quantile:F0}th percentile");
        if (central.Solar.IsUncertain || (quantile > 0.5 && rule.StartYears == 1))
        {
            // The statistic and the probability then come from the same decays, and cannot disagree.
            string starts = rule.StartYears > 1 ? Invariant($" over {rule.StartYears} yearly starts") : "";
            (Judged, Statistic) = (Cases, Invariant($"{percentile} of {CaseCount} cases{starts}"));
        }
        else if (rule.StartYears > 1)
        {
            Judged = [.. Enumerable.Range(0, rule.StartYears).Select(central.Later)];
            Statistic = Invariant($"{percentile} of {rule.StartYears} yearly starts");
        }
        else
        {
            (Judged, Statistic) = ([central], IsEquivalent ? "at equivalent constant activity" : percentile);
        }

        Needed = (int)Math.Ceiling(quantile * Judged.Count);
    }

    /// <summary>The limit, less the rule's margin.</summary>
    public double AllowedYears { get; }

    /// <summary>The decay from the first start, with the central solar activity and no error of the drag.</summary>
    public DecayCase Central { get; }

    public IReadOnlyList<DecayCase> Judged { get; }

    public string Statistic { get; }

    /// <summary>Whether CNES's constant activity takes the place of the scenario that was asked for.</summary>
    public bool IsEquivalent { get; }

    /// <summary>How many of the judged decays must be down in time: the rank of the statistic among them.</summary>
    public int Needed { get; }

    /// <summary>Equally likely decays, with the errors of the solar forecast and of the drag.</summary>
    private IReadOnlyList<DecayCase> Cases { get; }

    /// <summary>The rule's statistic, or infinity if that is more than <paramref name="horizonYears"/>.</summary>
    public double Lifetime(double horizonYears)
    {
        List<double> years = [];
        foreach (DecayCase decay in Judged)
        {
            years.Add(simulator.Years(decay, horizonYears));
            if (years.Count(double.IsInfinity) > Judged.Count - Needed)
            {
                return double.PositiveInfinity;
            }
        }

        return years.Order().ElementAt(Needed - 1);
    }

    public double Probability() => (double)Cases.Count(IsDownInTime) / Cases.Count;

    /// <summary>Whether the errors have a fair chance of turning a verdict that does not already allow for them.</summary>
    public bool IsCloseCall(double? probability) => (Judged != Cases || quantile == 0.5) && probability is > 0.25 and < 0.75;

    public bool IsDownInTime(DecayCase decay) => simulator.IsDownWithin(decay, AllowedYears);

    /// <summary>Equally likely normal deviates, opposite for opposite solar futures, which keeps the median of few cases steady.</summary>
    private static double Deviate(int index) =>
        (index % 2 == 0 ? 1 : -1) * Normal.InvCDF(0, 1, (index / 2 * Stride % (CaseCount / 2) + 0.5) / CaseCount);
}
