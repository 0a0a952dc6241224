namespace Apsis.Analysis.Solar;

/// <summary>
/// Halton's sequence, shifted by the seed, for the draws that matter most to a future. Any first few members cover each dimension
/// evenly, so the tails of a window need fewer of them. Members 2k and 2k + 1 are opposite, as in <see cref="Draws"/>.
/// </summary>
internal static class MemberQuantiles
{
    private const int FirstShiftStream = 4;

    private static ReadOnlySpan<int> Bases => [2, 3, 5];

    /// <summary>A probability for one of three dimensions. In the first, even members have the lower half.</summary>
    public static double Of(int seed, int member, int dimension)
    {
        int radix = Bases[dimension];
        double place = (double)new Draws(seed, 0, FirstShiftStream + dimension).Next() / ulong.MaxValue;
        for ((int pair, double digit) = (member / 2, 1.0 / radix); pair > 0; pair /= radix, digit /= radix)
        {
            place += pair % radix * digit;
        }

        double share = dimension == 0 ? place % 1 / 2 : place % 1;
        return member % 2 == 0 ? share : 1 - share;
    }
}
