using System.Runtime.CompilerServices;

namespace Apsis.Benchmarks;

/// <summary>Scales a peer's published time to this machine, by the two loops that were timed beside it on an idle AMD Zen 2.</summary>
internal static class Calibration
{
    private const double PeerArithmeticNs = 2.08;
    private const double PeerExponentialNs = 17.1;

    private static readonly (double Arithmetic, double Exponential) Here =
        (Nanoseconds(Arithmetic, 20_000_000), Nanoseconds(Exponential, 2_000_000));

    /// <summary>This machine's time over the peers' machine's: the geometric mean of the two loops.</summary>
    public static double Scale { get; } = Math.Sqrt(Here.Arithmetic / PeerArithmeticNs * Here.Exponential / PeerExponentialNs);

    public static string Describe() =>
        $"{Environment.ProcessorCount} cores, {System.Numerics.Vector<byte>.Count * 8}-bit vectors. "
        + $"Calibration loops: {Here.Arithmetic:F2} and {Here.Exponential:F1} ns, "
        + $"against {PeerArithmeticNs} and {PeerExponentialNs} on the peers' machine. Published times are multiplied by {Scale:F2}.";

    private static double Nanoseconds(Func<int, double> loop, int count) =>
        Enumerable.Range(0, 5).Select(_ => 1e9 * Timing.Once(() => loop(count)) / count).Order().ElementAt(2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double Arithmetic(int count)
    {
        double x = 0.5;
        for (int i = 0; i < count; i++)
        {
            x = x * 0.999999 + 1e-6;
        }

        return x;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double Exponential(int count)
    {
        double x = 0.5;
        for (int i = 0; i < count; i++)
        {
            x = Math.Exp(-x);
        }

        return x;
    }
}
