using CsCheck;

namespace Apsis.Testing;

/// <summary>Property tests that draw the same cases on every run.</summary>
public static class Seeded
{
    /// <summary>Checks a property on <paramref name="cases"/> values. CsCheck's own seed option fixes only the first.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> property, int cases = 100)
    {
        for (uint stream = 0; stream < cases; stream++)
        {
            generator.Sample(property, seed: new PCG(stream, 0x9E3779B97F4A7C15 * (stream + 1)).ToString(), iter: 1, threads: 1);
        }
    }

    /// <summary>Evenly spread numbers; CsCheck's own ranges favour round ones.</summary>
    public static Gen<double> Uniform(double from, double to) => Gen.Double.Unit.Select(unit => from + unit * (to - from));
}
