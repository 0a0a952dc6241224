using Apsis.Dynamics.Gravity;
using CsCheck;
using MathNet.Numerics;

namespace Apsis.Dynamics.Tests.Gravity;

public class NormalisationTests
{
    [Fact]
    public void EGM96_has_its_published_J2() =>
        Near.Relative(-1.08262668355e-3, Normalisation.Unnormalise(2, 0, GravityField.BuiltIn.C(2, 0)), 1e-11);

    [Fact]
    public void The_factor_is_the_ratio_of_factorials_and_the_two_ways_undo_each_other() =>
        Gen.Int[0, 140].SelectMany(n => Gen.Int[0, n].Select(m => (n, m))).Check(term =>
        {
            (int n, int m) = term;
            double logarithm =
                Math.Log((m == 0 ? 1 : 2) * (2 * n + 1)) + SpecialFunctions.FactorialLn(n - m) - SpecialFunctions.FactorialLn(n + m);
            double unnormalised = Normalisation.Unnormalise(n, m, 3e-9);
            Near.Relative(3e-9 * Math.Exp(logarithm / 2), unnormalised, 1e-12);
            Near.Relative(3e-9, Normalisation.Normalise(n, m, unnormalised), 1e-15);
        });

    [Fact]
    public void A_factor_beyond_the_range_of_a_double_gives_zero_and_not_NaN()
    {
        Assert.Equal(0, Normalisation.Unnormalise(2190, 2190, 1e-12));
        Assert.Equal(0, Normalisation.Normalise(2190, 2190, 0));
    }
}
