using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using static Apsis.Analysis.Tests.Solar.MadeUpSun;

namespace Apsis.Analysis.Tests.Solar;

public class NamedScenarioTests
{
    private static readonly DateOnly Today = new(2023, 3, 1), End = new(2070, 1, 1);
    private static readonly ObservedDay[] Seen = Days(new(2022, 1, 1), Today, _ => 100);

    [Theory]
    [InlineData(0.008, 126.97763472585537)]
    [InlineData(0.022, 130.18440961587612)]
    public void The_equivalent_constant_is_the_one_that_CNES_publishes(double drag, double flux)
    {
        ConstantScenario constant = new CnesScenario().ForSatellite(drag, 1992556.11892505);

        Near.Relative(flux, constant.Flux, 1e-12);
        Assert.Equal(15, constant.Ap);
    }

    [Theory]
    [InlineData(5, 0.8, 8)]
    [InlineData(50, 1, 10)]
    [InlineData(95, 1.2, 12)]
    public void An_MSAFE_line_is_followed_as_issued_and_then_repeated(int percentile, double factor, double ap)
    {
        var data = new SolarData(Seen, [Monthly("msafe", new(2023, 2, 10), 200, Wave)]);
        SolarTimeline line = new MsafeScenario(percentile).Build(data, Today.Midnight(), Today.AddDays(-9), End);

        Near.Relative(100, line.Adjusted(Today.AddDays(-1)), 1e-3);
        Assert.All<DateOnly>([Today, new(2030, 5, 5), new(2066, 7, 1)], day => Near.Relative(factor * Wave(day), line.Adjusted(day), 3e-3));
        Assert.Equal(ap, line.On(new(2050, 1, 1)).Ap);
        Assert.Equal($"observed, msafe 2023-02-10 at {percentile}%, its last 11 years repeated", line.Describe(Today.AddDays(-9), End));
    }

    [Fact]
    public void An_MSAFE_line_without_an_issue_is_refused() => Assert.Contains(
        "no MSAFE",
            Assert.Throws<DynamicsException>(() => new MsafeScenario(50).Build(SolarData.None, Today.Midnight(), Today, End)).Message);

    [Fact]
    public void Cycle_23_repeats_from_the_last_minimum()
    {
        SolarTimeline line = new RepeatedCycleScenario(23).Build(SolarData.None, Today.Midnight(), Today, End);

        // Its second peak, of 197 in the smoothed flux, came in February 2002: 69 months after it began. It lasted 149.
        Assert.All<int>(
            [69, 69 + 149, 69 + 3 * 149], months => Near.Relative(197, line.Adjusted(new DateOnly(2019, 12, 15).AddMonths(months)), 0.05));
    }

    [Fact]
    public void A_users_rows_are_joined_by_straight_lines_and_the_rest_is_the_ordinary_forecast()
    {
        ForecastPoint Row(DateOnly day, double flux) =>
            new(day, flux / SolarDistance.ObservedOverAdjusted(day), null, null, null, null, null);
        ForecastPoint[] rows = [Row(Today.AddDays(-10), 200), Row(Today.AddDays(90), 300)];
        var data = new SolarData(Seen, [new("user:Ramp", new(2030, 1, 1), ForecastResolution.Day, rows)]);
        SolarTimeline own = new UserScenario("ramp").Build(data, Today.Midnight(), Today, End);
        SolarTimeline ordinary = Forecast.Build(data, Today.Midnight(), Today, End);

        Near.Relative(250, own.On(Today.AddDays(41)).F107, 1e-6);
        Assert.Equal(ordinary.On(Today.AddDays(41)).Ap, own.On(Today.AddDays(41)).Ap);
        Assert.Equal(ordinary.On(Today.AddDays(200)), own.On(Today.AddDays(200)));
        Assert.StartsWith("user:Ramp (Ap: cycle model without the sunspot record), cycle model", own.Describe(Today, End));
        Assert.Contains(
            "user:Ramp", Assert.Throws<DynamicsException>(() => new UserScenario("other").Warnings(data, Today.Midnight())).Message);
    }
}
