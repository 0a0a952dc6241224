using Apsis.Analysis.Solar;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>A rule as it falls on one satellite: the flights that are judged, how many must be down, and within how long.</summary>
internal sealed class Criterion
{
    /// <summary>The number of cases behind a probability: four for each of ESA's starting dates.</summary>
    public const int CaseCount = 44;

    /// <summary>
    /// Shares no factor with <see cref="CaseCount"/>, so stepping by it deals each case another rank of the drag's error.
    /// </summary>
    private const int Stride = 27;

    private readonly FlightSimulator simulator;

    /// <summary><paramref name="dragSpread"/> is the standard deviation of the logarithm of the drag.</summary>
    public Criterion(DisposalRule rule, double limitYears, Flight nominal, double dragSpread, FlightSimulator simulator)
    {
        bool isTransfer = nominal.Orbit.Eccentricity > DisposalRule.TransferEccentricity;
        IsEquivalent = rule.UsesEquivalentActivity && !isTransfer;
        double quantile = isTransfer ? rule.TransferProbability : 0.5;
        Flight central = IsEquivalent ? nominal with { Solar = new CnesScenario() } : nominal;
        (this.simulator, AllowedYears) = (simulator, limitYears / (1 + rule.Margin));
        Cases =
        [
            .. Enumerable.Range(0, CaseCount).Select(index => central.Later(index / (CaseCount / rule.StartYears)) with
            {
                Member = index,
                DragError = Math.Exp(dragSpread * Normal.InvCDF(0, 1, (index * Stride % CaseCount + 0.5) / CaseCount)),
            }),
        ];
        string percentile = quantile == 0.5 ? "median" : Invariant($"{100 * quantile:F0}th percentile");
        if (rule.StartYears > 1)
        {
            Judged = [.. Enumerable.Range(0, rule.StartYears).Select(central.Later)];
            Statistic = Invariant($"{percentile} of {rule.StartYears} yearly starts");
        }
        else if (quantile > 0.5)
        {
            (Judged, Statistic) = (Cases, Invariant($"{percentile} of {CaseCount} cases"));
        }
        else
        {
            (Judged, Statistic) = ([central], IsEquivalent ? "at equivalent constant activity" : percentile);
        }

        Needed = (int)Math.Ceiling(quantile * Judged.Count);
    }

    /// <summary>The limit, less the rule's margin.</summary>
    public double AllowedYears { get; }

    public IReadOnlyList<Flight> Judged { get; }

    public string Statistic { get; }

    /// <summary>Whether CNES's constant activity takes the place of the scenario that was asked for.</summary>
    public bool IsEquivalent { get; }

    /// <summary>How many of the judged flights must be down in time: the rank of the statistic among them.</summary>
    public int Needed { get; }

    /// <summary>Equally likely flights, with the errors of the solar forecast and of the drag.</summary>
    private IReadOnlyList<Flight> Cases { get; }

    /// <summary>The rule's statistic, or infinity if that is more than <paramref name="horizonYears"/>.</summary>
    public double Lifetime(double horizonYears)
    {
        List<double> years = [];
        foreach (Flight flight in Judged)
        {
            years.Add(simulator.Years(flight, horizonYears));
            if (years.Count(double.IsInfinity) > Judged.Count - Needed)
            {
                return double.PositiveInfinity;
            }
        }

        return years.Order().ElementAt(Needed - 1);
    }

    public double Probability() => (double)Cases.Count(IsDownInTime) / Cases.Count;

    /// <summary>Whether the errors, which a verdict on central forecasts leaves out, have a fair chance of turning it.</summary>
    public bool IsCloseCall(double? probability) => Judged != Cases && probability is > 0.25 and < 0.75;

    public bool IsDownInTime(Flight flight) => simulator.IsDownWithin(flight, AllowedYears);
}
