using System.Text.Json;

namespace Apsis.Cli.Tests.Years;

/// <summary>Which results are best estimates, which follow the plain convention, and what the CO2 pathways do to them.</summary>
public sealed class BasisTests : IDisposable
{
    private const string Body = "--mass-kg 4 --area-m2 0.03", Coefficient = "--cd-area-over-mass-m2-kg 0.0165";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(Body, "best_estimate")]
    [InlineData(Body + " --solar constant:150,15", "convention")]
    [InlineData(Body + " --atmosphere jacchia71", "convention")]
    [InlineData(Coefficient, "convention")]
    [InlineData(Coefficient + " --solar constant:150,15", "convention")]
    [InlineData(Coefficient + " --density-correction on", "best_estimate")]
    public void Each_result_says_which_it_is(string options, string basis) => Assert.Equal(basis, Forecast(400, options).Text("basis"));

    [Fact]
    public void A_best_estimate_carries_the_date_that_the_convention_gives()
    {
        JsonElement best = Forecast(400, Body), plain = Forecast(400, Body + " --density-correction off");

        Assert.Equal(plain.Text("reentry_utc"), best.Text("convention_reentry_utc"));
        Assert.Contains(plain.Text("reentry_utc")![..10], best.Text("message"));
        Assert.Null(plain.Text("convention_reentry_utc"));
    }

    [Fact]
    public void More_carbon_dioxide_gives_a_longer_life_and_a_convention_has_none_unless_asked()
    {
        double Days(string options) => Forecast(640, $"{Coefficient} --solar constant:135,15 {options}").Number("lifetime_days");
        string[] pathways = ["none", "ssp126", "ssp245", "ssp585"];
        double[] days = [.. pathways.Select(pathway => Days($"--density-correction on --co2 {pathway}"))];

        Assert.Equal(days.Distinct().Order(), days);
        Assert.Equal(days[2], Days("--density-correction on"));
        Assert.Equal(Days("--co2 none"), Days(""));
        Assert.True(Days("--co2 ssp245") > 1.1 * Days(""));
    }

    [Fact]
    public void Beyond_the_record_the_observed_Sun_is_the_forecast() =>
        Assert.Equal(Forecast(450, Body).Text("reentry_utc"), Forecast(450, Body + " --solar observed").Text("reentry_utc"));

    private JsonElement Forecast(int kilometres, string options) => desk.Json(
        $"lifetime --altitude-km {kilometres} --i-deg 51.6 --as-of 2026-08-07 {options}".Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .Single();
}
