using Apsis.Analysis.Lifetime;
using CsCheck;
using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Tests.Lifetime;

public class StratifiedNormalsTests
{
    [Fact]
    public void Every_pair_of_futures_meets_every_stratum_once_and_no_quantile_is_dealt_twice() =>
        Gen.Select(Gen.Int[1, 6], Gen.Int[1, 8]).Check(
            draw =>
            {
                (int futures, int rounds) = (1 << draw.Item1, draw.Item2);
                double[][] pairs = [.. StratifiedNormals.Deal(futures, rounds).Chunk(2)];
                double[] probabilities = [.. pairs.Select(pair => Normal.CDF(0, 1, pair[0]))];
                Assert.All(pairs, pair => Assert.Equal(-pair[0], pair[1]));
                Assert.Equal(Enumerable.Range(0, futures * rounds / 2), probabilities.Select(p => (int)(p * pairs.Length)).Order());
                Assert.All(probabilities.Index(), one => Assert.Equal(one.Index / (futures / 2), (int)(one.Item * rounds)));
            },
            cases: 20);
}
