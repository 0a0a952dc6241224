using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Time;
using CsCheck;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class SpaceWeatherTests
{
    private static readonly DateOnly First = new(2020, 1, 1);

    /// <summary>A model, and whether the weather has three-hourly ap.</summary>
    public static TheoryData<string, bool> ModelsAndRecords => new()
    {
        { "nrlmsise00", false }, { "nrlmsise00-3h", true }, { "msis86", false },
        { "jacchia71", false }, { "jacchia71", true }, { "jacchia77", false }, { "jacchia77", true },
    };

    [Theory]
    [InlineData(0, 0)]
    [InlineData(4, 1)]
    [InlineData(8, 13.0 / 6)]
    [InlineData(15, 3)]
    [InlineData(48, 5)]
    [InlineData(154, 22.0 / 3)]
    [InlineData(400, 9)]
    public void Kp_follows_the_standard_table(double ap, double kp) => Assert.Equal(kp, KpScale.KpOf(ap), 1e-12);

    [Fact]
    public void Kp_comes_back_from_its_ap_and_from_its_heating() => Seeded.Uniform(0, 9).Check(kp =>
    {
        Assert.Equal(kp, KpScale.KpOf(KpScale.ApOf(kp)), 1e-12);
        Assert.Equal(kp, StormHeating.Kp(28 * kp + 0.03 * Math.Exp(kp)), 1e-7);
    });

    [Fact]
    public void The_history_counts_back_from_the_current_interval()
    {
        SpaceWeather weather = Steady().WithThreeHourlyAp(First, [.. Enumerable.Range(0, 40).Select(interval => (double)interval)]);
        Instant time = Instant.FromUtc(First.AddDays(3)) + 3600 * 7;
        Assert.Equal(new ApHistory(26, 25, 24, 23, 18.5, 10.5), Atmospheres.Nrlmsise00ThreeHourly.Indices(time, weather).History);
        Assert.Null(Atmospheres.Nrlmsise00.Indices(time, weather).History);
    }

    [Fact]
    public void The_daily_Ap_stands_in_while_any_of_the_last_57_hours_is_unknown()
    {
        double[] values = [.. Enumerable.Range(0, 80).Select(interval => interval == 30 ? double.NaN : 7)];
        SpaceWeather weather = Steady().With(new ThreeHourlyAp(First, values).Before(First.AddDays(8)));
        Assert.Equal(
            [.. Enumerable.Range(19, 11), .. Enumerable.Range(50, 14)],
            Enumerable.Range(0, 90).Where(interval => weather.HistoryAt(Instant.FromUtc(First) + 10800 * (interval + 0.5)) is not null));
    }

    [Fact]
    public void The_two_states_keep_the_means_of_their_span_in_either_direction()
    {
        double[] flux = [.. Enumerable.Range(0, 120).Select(day => 150 + 40 * Math.Sin(day / 4.3))];
        double[] ap = [.. Enumerable.Range(0, 120).Select(day => 15 + 12 * Math.Sin(day * 1.7))];
        var weather = new SpaceWeather(First, flux, flux, ap);
        Func<SolarActivity, double>[] measures =
            [a => a.F107, a => a.F107Mean81, a => Math.Sqrt(1 + a.Ap), a => a.StormHeating ?? StormHeating.OfAp((float)a.Ap)];
        Gen.Select(Gen.Int[200, 260], Gen.Int[-160, 160].Where(quarters => quarters != 0)).Check(span =>
        {
            Instant start = Instant.FromUtc(First) + 21600.0 * span.Item1;
            var parts = Enumerable.Range(0, Math.Abs(span.Item2))
                .Select(k => weather.At(start + 21600 * (k + 0.5) * Math.Sign(span.Item2))).ToList();
            (SolarActivity hot, SolarActivity cold) = weather.Bracket(start, 21600.0 * span.Item2);
            Assert.All(
                measures,
                index => Near.Relative(parts.Average(index), 0.5 * (index(hot) + index(cold)), 1e-5));
        });
    }

    // Ten days each, around the storms of March 1989, July 2000, October 2003 and May 2024. Two states cannot do better than some
    // percent for one such step, and the error has either sign; the next test has what a lifetime depends on.
    [ReferenceTheory]
    [MemberData(nameof(ModelsAndRecords))]
    public void The_two_states_give_the_mean_density_of_the_greatest_storms(string name, bool threeHourly) => AllNear(0.1,
        from start in (DateOnly[])[new(1989, 3, 9), new(2000, 7, 10), new(2003, 10, 25), new(2024, 5, 6)]
        from km in (double[])[250, 450, 700]
        let means = Means(name, threeHourly, start, 10, km)
        select (means.Points, means.States, $"storm {name} {threeHourly} from {start:O} at {km} km"));

    [ReferenceTheory]
    [MemberData(nameof(ModelsAndRecords))]
    public void The_two_states_give_the_mean_density_of_a_stormy_year_and_of_a_quiet_one(string name, bool threeHourly) => AllNear(0.01,
        from year in (int[])[2003, 2009]
        from km in (double[])[250, 450, 700]
        let steps = Enumerable.Range(0, 26)
            .Select(step => Means(name, threeHourly, new DateOnly(year, 1, 1).AddDays(14 * step), 14, km)).ToList()
        select (steps.Sum(step => step.Points), steps.Sum(step => step.States), $"year {name} {threeHourly} {year} at {km} km"));

    private static SpaceWeather Steady() => new(First, new double[20], new double[20], new double[20]);

    /// <summary>The density around a polar orbit as the numerical propagator meets it, and as the averaged one does.</summary>
    private static (double Points, double States) Means(string name, bool threeHourly, DateOnly first, int days, double km)
    {
        (AtmosphereModel model, SpaceWeather weather) = (Model(name), RealWeather.Of(threeHourly));
        (DensitySampler sampler, Instant start, Spot[] ring) = (model.CreateSampler(), Instant.FromUtc(first), Ring(km, first.DayOfYear));
        double points = Enumerable.Range(0, 8 * days).Select(interval => start + 10800 * (interval + 0.5))
            .Average(time => ring.Sum(spot => sampler.At(time, spot.At(time), model.Indices(time, weather)).Density));
        (SolarActivity hot, SolarActivity cold) = weather.Bracket(start, days * Instant.SecondsPerDay);
        Instant middle = start + 0.5 * days * Instant.SecondsPerDay;
        return (points, 0.5 * Vector.Sum(sampler.DailyMean(middle, hot, ring) + sampler.DailyMean(middle, cold, ring)));
    }
}
