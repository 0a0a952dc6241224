using System.Numerics;
using CsCheck;

namespace Apsis.Dynamics.Tests;

public class LanesTests
{
    [Fact]
    public void The_exponential_is_good_to_3e_7() => Seeded.Uniform(-80, 80).Array[Vector<float>.Count].Check(
        arguments =>
        {
            var x = new Vector<float>(Array.ConvertAll(arguments, argument => (float)argument));
            Assert.All(Enumerable.Range(0, arguments.Length), lane => Near.Relative(Math.Exp(x[lane]), Lanes.Exp(x)[lane], 3e-7));
        },
        cases: 1000);

    [Theory]
    [InlineData(-1e30f, -80)]
    [InlineData(200, 80)]
    public void The_exponential_holds_its_argument_within_80(float argument, double held) =>
        Near.Relative(Math.Exp(held), Lanes.Exp(new(argument))[0], 3e-7);

    [Theory]
    [InlineData(80)]
    [InlineData(1)]
    [InlineData(1e-3)]
    public void The_logarithm_is_good_to_3e_7_even_near_one(double reach) =>
        Seeded.Uniform(-reach, reach).Array[Vector<float>.Count].Check(
        logs =>
        {
            var x = new Vector<float>(Array.ConvertAll(logs, log => (float)Math.Exp(log)));
            Assert.All(Enumerable.Range(0, logs.Length), lane => Near.Relative(Math.Log(x[lane]), Lanes.Log(x)[lane], 3e-7));
        },
        cases: 500);
}
