using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// Equally likely standard normal deviates for cases that take turns with solar futures. Futures come in opposite pairs, and so do the
/// deviates, which keeps the median of few cases steady.
/// </summary>
internal static class StratifiedNormals
{
    /// <summary>Shares no factor with any number of pairs in use, so stepping by it deals neighbouring pairs unlike sizes.</summary>
    private const int Stride = 13;

    /// <summary>
    /// A deviate for each of <paramref name="rounds"/> turns through the <paramref name="futures"/>. The distribution is cut into as
    /// many equally likely strata as there are rounds, and each future gets one value from each.
    /// </summary>
    public static double[] Deal(int futures, int rounds)
    {
        int pairsPerRound = futures / 2;
        int pairs = pairsPerRound * rounds;
        var deviates = new double[2 * pairs];
        for (int pair = 0; pair < pairs; pair++)
        {
            int stratum = pair / pairsPerRound;
            int placeInStratum = pair * Stride % pairsPerRound;
            double probability = (stratum * pairsPerRound + placeInStratum + 0.5) / pairs;
            deviates[2 * pair] = Normal.InvCDF(0, 1, probability);
            deviates[2 * pair + 1] = -deviates[2 * pair];
        }

        return deviates;
    }
}
