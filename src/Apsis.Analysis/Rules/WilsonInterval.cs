namespace Apsis.Analysis.Rules;

/// <summary>
/// The 95% confidence interval of a probability, by Wilson's score with continuity correction (Newcombe 1998, method 4). It gives the
/// bound in STELA's guide. To show a probability of 0.9 takes 45 cases without a failure.
/// </summary>
internal static class WilsonInterval
{
    private const double Z = 1.959963984540054;

    public static (double Lower, double Upper) Of(int successes, int count) =>
        (Lower(successes, count), 1 - Lower(count - successes, count));

    /// <summary>The fewest successes among some cases that show a probability.</summary>
    public static int Needed(double probability, int count) =>
        Enumerable.Range(0, count + 1).First(successes => Lower(successes, count) >= probability);

    private static double Lower(int successes, int count)
    {
        double p = (double)successes / count;
        double root = Math.Sqrt(Z * Z - 2 - 1.0 / count + 4 * p * (count - successes + 1));
        return successes == 0 ? 0 : (2 * successes + Z * Z - 1 - Z * root) / (2 * (count + Z * Z));
    }
}
