using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Solar;

/// <summary>A normal distribution of a cycle's <see cref="ModelCycle.Strength"/>.</summary>
internal readonly record struct StrengthEstimate(double Mean, double Spread)
{
    /// <summary>What this and an independent estimate say together.</summary>
    public StrengthEstimate With(StrengthEstimate? other)
    {
        if (other is not { } second)
        {
            return this;
        }

        double variance = Spread * Spread;
        double weight = variance / (variance + second.Spread * second.Spread);
        return new(double.Lerp(Mean, second.Mean, weight), Spread * Math.Sqrt(1 - weight));
    }
}

/// <summary>
/// How strong and how long solar cycles are, and how one follows another: a strong cycle tends to be short, and a long one to be
/// followed by a weak one. Given its length, a cycle's strength says nothing more of the next.
/// </summary>
/// <param name="Count">The number of cycles behind the figures.</param>
/// <param name="Strength">The mean and standard deviation of the strength.</param>
/// <param name="LogLength">The mean logarithm of the length in months.</param>
/// <param name="LogLengthSpread">Its standard deviation.</param>
/// <param name="StrengthWithLength">The correlation of a cycle's strength with its own length.</param>
/// <param name="LengthWithNextStrength">The correlation of a cycle's length with the next one's strength.</param>
internal sealed record CycleStatistics(
    int Count, StrengthEstimate Strength, double LogLength, double LogLengthSpread, double StrengthWithLength,
    double LengthWithNextStrength)
{
    /// <summary>The six cycles of measured flux were nearly all strong, so a record must reach well before them.</summary>
    private const int MinCycles = 15;

    /// <summary>Half of the flux of the weakest cycle on record. The normal tail is cut off here.</summary>
    private const double MinStrength = 4.7;

    /// <summary>
    /// For a catalog without the sunspot record. The lists of cycles 1 to 24 give peak sunspot numbers of 179 ± 58, which is a flux of
    /// 176 ± 39, and lengths of 132 ± 14 months. The correlations are from Hathaway, The Solar Cycle (2010), section 4.7.
    /// </summary>
    public static CycleStatistics Published { get; } = new(24, new(10.3, 1.9), Math.Log(131.5), 0.107, -0.37, -0.68);

    /// <summary>The figures of some cycles in order of date, or null if they are too few.</summary>
    public static CycleStatistics? Of(IReadOnlyList<ModelCycle> cycles)
    {
        (ModelCycle Cycle, ModelCycle Next)[] pairs = [.. cycles.Zip(cycles.Skip(1)).Where(pair => pair.First.End == pair.Second.Start)];
        if (pairs.Length < MinCycles)
        {
            return null;
        }

        double[] strengths = [.. cycles.Select(cycle => cycle.Strength)];
        double[] lengths = [.. cycles.Select(cycle => Math.Log(cycle.Length))];
        double withNext = Correlation.Pearson(pairs.Select(pair => Math.Log(pair.Cycle.Length)), pairs.Select(pair => pair.Next.Strength));
        var statistics = new CycleStatistics(
            cycles.Count,
            new(strengths.Mean(), strengths.StandardDeviation()),
            lengths.Mean(),
            lengths.StandardDeviation(),
            Correlation.Pearson(strengths, lengths),
            withNext);

        // A made-up record of equal cycles has no spread to learn from.
        return statistics is { Strength.Spread: > 0.1, LogLengthSpread: > 0.01 } ? statistics : null;
    }

    /// <summary>The strength to expect after a cycle of so many months.</summary>
    public StrengthEstimate StrengthAfter(double length) => new(
        Strength.Mean + LengthWithNextStrength * Strength.Spread * (Math.Log(length) - LogLength) / LogLengthSpread,
        Strength.Spread * Unexplained(LengthWithNextStrength));

    /// <summary>A cycle from a month on, at random.</summary>
    public ModelCycle Draw(double start, StrengthEstimate expected, ref Draws draws)
    {
        double strength = Math.Max(MinStrength, expected.Mean + expected.Spread * draws.NextDeviate());
        double lengthDeviate = StrengthWithLength * (strength - Strength.Mean) / Strength.Spread
            + Unexplained(StrengthWithLength) * draws.NextDeviate();
        return ModelCycle.Of(start, strength, Math.Exp(LogLength + LogLengthSpread * lengthDeviate), draws.NextDeviate());
    }

    /// <summary>The share of a spread that a regression leaves, with the error of the regression itself.</summary>
    private double Unexplained(double correlation) => Math.Sqrt((1 - correlation * correlation) * (Count + 2.0) / (Count - 2));
}
