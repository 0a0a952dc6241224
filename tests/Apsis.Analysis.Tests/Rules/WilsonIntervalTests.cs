using Apsis.Analysis.Rules;

namespace Apsis.Analysis.Tests.Rules;

public sealed class WilsonIntervalTests
{
    [Fact]
    public void The_bound_after_48_runs_is_that_of_STELAs_guide() => Assert.Equal(0.908, WilsonInterval.Of(48, 48).Lower, 0.0005);

    [Fact]
    public void A_probability_of_nine_in_ten_takes_45_cases()
    {
        Assert.True(WilsonInterval.Of(44, 44).Lower < 0.9);
        Assert.Equal(45, WilsonInterval.Needed(0.9, 45));
    }

    [Theory]
    [InlineData(81, 263, 0.2535, 0.3682)]
    [InlineData(0, 20, 0, 0.2005)]
    [InlineData(1, 29, 0.0018, 0.1963)]
    public void The_interval_is_that_of_Newcombes_examples(int successes, int count, double lower, double upper)
    {
        Assert.Equal(lower, WilsonInterval.Of(successes, count).Lower, 1e-4);
        Assert.Equal(upper, WilsonInterval.Of(successes, count).Upper, 1e-4);
    }
}
