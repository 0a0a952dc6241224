using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Solar;

/// <summary>
/// A stream of random numbers that is the same on every machine and version of .NET (SplitMix64: Steele, Lea and Flood 2014), and fast
/// enough for eight normal deviates on each day of a century.
/// </summary>
internal struct Draws
{
    private const int Bits = 12, Mask = (1 << Bits) - 1;

    /// <summary>Equally likely values of a standard normal deviate; the outermost are at 3.7.</summary>
    private static readonly float[] Quantiles =
        [.. Enumerable.Range(0, Mask + 1).Select(rank => (float)Normal.InvCDF(0, 1, (rank + 0.5) / (Mask + 1)))];

    private readonly ulong mirror;
    private ulong state;

    /// <summary>
    /// One of a member's streams. Members 2k and 2k + 1 draw opposite values, so that a few members already lie evenly about the median.
    /// </summary>
    public Draws(int seed, int member, int stream)
    {
        state = ((ulong)(uint)seed << 32) | (uint)(member >> 1);
        state = Next() + (ulong)stream;
        state = Next();
        mirror = (member & 1) == 0 ? 0 : ulong.MaxValue;
    }

    /// <summary>One of the five normal deviates in a value of <see cref="Next"/>.</summary>
    public static double Deviate(ulong bits, int which) => Quantiles[(int)(bits >> (which * Bits)) & Mask];

    public ulong Next()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31) ^ mirror;
    }

    public double NextDeviate() => Deviate(Next(), 0);

    public int NextIndex(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);
}
