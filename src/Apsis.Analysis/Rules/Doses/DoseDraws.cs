using Apsis.Analysis.Lifetime;

namespace Apsis.Analysis.Rules.Doses;

/// <summary>The equally likely cases of a low orbit. They take turns with the solar futures.</summary>
internal static class DoseDraws
{
    private const int Futures = SolarFutures.TableMembers;

    /// <summary>The errors of drag that each future meets, where there is one starting date. A forecast's window has as many.</summary>
    private const int Rounds = 4;

    private static readonly double[] OfOneStart = StratifiedNormals.Deal(Futures, Rounds);
    private static readonly double[] OfManyStarts = StratifiedNormals.Deal(Futures, DisposalRule.Esa.StartYears);

    /// <summary>With many starting dates, each future meets each once, and with another stratum of the error than its neighbour.</summary>
    public static Draw[] Deal(int startYears, double dragSpread)
    {
        double[] deviates = startYears == 1 ? OfOneStart : OfManyStarts;
        var draws = new Draw[deviates.Length];
        for (int index = 0; index < draws.Length; index++)
        {
            (int round, int member) = Math.DivRem(index, Futures);
            draws[index] = new(member, Math.Exp(dragSpread * deviates[index]), (round + member / 2) % startYears);
        }

        return draws;
    }
}
