using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Solar;

/// <summary>The month of a past minimum, the excess of ln(Ap + 1) around it, and the strength of the cycle that followed.</summary>
internal readonly record struct PrecursorCase(int Minimum, double Excess, double Strength);

/// <summary>
/// Ohl's method: the geomagnetic activity of the years around a minimum foretells the strength of the cycle that begins there. One
/// thread owns an instance.
/// </summary>
internal sealed class GeomagneticPrecursor
{
    private const int MonthsBefore = 42, MonthsAfter = 12, Span = MonthsBefore + MonthsAfter + 1;

    /// <summary>The mean of ln(Ap + 1) at the two ends of that span. It falls about evenly between them.</summary>
    private const double UsualFirst = 2.78, UsualLast = 2.14;

    /// <summary>What the mean of a part of the span adds to the variance, times its months.</summary>
    private const double MonthVariance = 0.1;

    /// <summary>A cycle's peak is known so many months after its minimum.</summary>
    private const int MonthsToKnowPeak = 78;

    /// <summary>
    /// Once the cycle is rising, its own flux takes over: the precursor's error grows by a factor of e in so many months. A line through
    /// nine cases is too weak to be held against what is seen.
    /// </summary>
    private const double FadeMonths = 6;

    /// <summary>With fewer, a prediction's variance is infinite.</summary>
    private const int MinCases = 5;

    private readonly MonthlyIndex ap;
    private readonly IReadOnlyList<PrecursorCase> cases;
    private readonly Dictionary<int, StrengthEstimate?> known = [];

    /// <summary>The regression of the excess on the strength, and the variance about it.</summary>
    private readonly double intercept, slope, scatter;

    /// <param name="ap">Monthly means of Ap.</param>
    /// <param name="cases">The past cases to learn from.</param>
    public GeomagneticPrecursor(MonthlyIndex ap, IReadOnlyList<PrecursorCase> cases)
    {
        (this.ap, this.cases) = (ap, cases);
        if (cases.Count >= MinCases)
        {
            (intercept, slope) = Fit.Line([.. cases.Select(past => past.Strength)], [.. cases.Select(past => past.Excess)]);
            scatter = cases.Sum(past => Math.Pow(past.Excess - intercept - slope * past.Strength, 2)) / (cases.Count - 2);
        }
    }

    /// <summary>
    /// Cycles 17 to 25, from GFZ's Ap and DRAO's flux. The strength of the first is from its published peak sunspot number.
    /// </summary>
    public static IReadOnlyList<PrecursorCase> Cases { get; } =
    [
        new(Months.Of(new(1933, 9, 1)), 0.02, 11.1),
        new(Months.Of(new(1944, 2, 1)), 0.21, 12.3),
        new(Months.Of(new(1954, 4, 1)), 0.38, 13.3),
        new(Months.Of(new(1964, 10, 1)), 0.01, 9.4),
        new(Months.Of(new(1976, 6, 1)), 0.28, 11.7),
        new(Months.Of(new(1986, 9, 1)), 0.25, 12.1),
        new(Months.Of(new(1996, 5, 1)), 0.14, 11.4),
        new(Months.Of(new(2008, 10, 1)), -0.35, 8.9),
        new(Months.Of(new(2019, 12, 1)), -0.36, 11.3),
    ];

    public static PrecursorCase[] CasesKnownAt(DateOnly day) => [.. Cases.Where(past => past.Minimum + MonthsToKnowPeak <= Months.Of(day))];

    /// <summary>The excess over the usual in each month of the span around a minimum that has an Ap.</summary>
    public static double[] Excesses(MonthlyIndex ap, int minimum) =>
    [
        .. from place in Enumerable.Range(0, Span)
           let excess = LogActivity.OfAp(ap[minimum - MonthsBefore + place]) - double.Lerp(UsualFirst, UsualLast, place / (Span - 1.0))
           where double.IsFinite(excess)
           select excess,
    ];

    /// <summary>
    /// The strength of a cycle if it begins in a month, as foretold at a later or an earlier one. Null if no Ap from around its start is
    /// known, or too few cases.
    /// </summary>
    public StrengthEstimate? StrengthFrom(double start, double now)
    {
        int minimum = (int)Math.Round(start);
        StrengthEstimate? estimate = known.TryGetValue(minimum, out StrengthEstimate? kept) ? kept : known[minimum] = Estimate(minimum);
        double fading = Math.Exp(Math.Max(0, now - start - MonthsAfter) / FadeMonths);
        return estimate is { } foretold ? foretold with { Spread = foretold.Spread * fading } : null;
    }

    private StrengthEstimate? Estimate(int minimum)
    {
        double[] excesses = Excesses(ap, minimum);
        if (excesses.Length == 0 || slope <= 0)
        {
            return null;
        }

        // The variance of Student's t for a prediction from so few cases. It grows away from their mean.
        int count = cases.Count;
        double strength = (excesses.Average() - intercept) / slope;
        (double mean, double variance) = cases.Select(past => past.Strength).MeanVariance();
        double leverage = 1.0 / count + Math.Pow(strength - mean, 2) / ((count - 1) * variance);
        double ofFit = scatter * (1 + leverage) * (count - 2) / (count - 4);
        double ofMissingMonths = MonthVariance * (1.0 / excesses.Length - 1.0 / Span);
        return new(strength, Math.Sqrt(ofFit + ofMissingMonths) / slope);
    }
}
