namespace Apsis.Analysis.Solar;

/// <summary>
/// Ohl's method: the geomagnetic activity of the years around a minimum foretells the strength of the cycle that begins there. The
/// constants are fitted to the nine minima from 1933 to 2019.
/// </summary>
/// <param name="ap">Monthly means of Ap.</param>
internal sealed class GeomagneticPrecursor(MonthlyIndex ap)
{
    private const int MonthsBefore = 42, MonthsAfter = 12;

    /// <summary>The mean of ln(Ap + 1) at the two ends of that span. It falls about evenly between them.</summary>
    private const double UsualFirst = 2.78, UsualLast = 2.14;

    /// <summary>The regression of the span's excess over the usual on the strength, and the scatter about it.</summary>
    private const double Slope = 0.15, Intercept = -1.64, Scatter = 0.24;

    /// <summary>What the mean of a part of the span adds to the variance, times its months.</summary>
    private const double MonthVariance = 0.1;

    private readonly Dictionary<int, StrengthEstimate?> known = [];

    /// <summary>The strength of a cycle if it begins in a month, or null if no Ap from around then is known.</summary>
    public StrengthEstimate? StrengthFrom(double start)
    {
        int minimum = (int)Math.Round(start);
        return known.TryGetValue(minimum, out StrengthEstimate? estimate) ? estimate : known[minimum] = Estimate(minimum);
    }

    private StrengthEstimate? Estimate(int minimum)
    {
        const int Span = MonthsBefore + MonthsAfter + 1;
        double[] excesses =
        [
            .. Enumerable.Range(0, Span)
                .Select(place => LogActivity.OfAp(ap[minimum - MonthsBefore + place]) - double.Lerp(UsualFirst, UsualLast, place / (Span - 1.0)))
                .Where(double.IsFinite),
        ];
        if (excesses.Length == 0)
        {
            return null;
        }

        double variance = Scatter * Scatter + MonthVariance * (1.0 / excesses.Length - 1.0 / Span);
        return new((excesses.Average() - Intercept) / Slope, Math.Sqrt(variance) / Slope);
    }
}
