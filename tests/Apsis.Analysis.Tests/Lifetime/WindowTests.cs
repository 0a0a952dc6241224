using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Analysis.Tests.Lifetime;

public sealed class WindowTests
{
    private static readonly DateTime Today = new(2027, 1, 1);
    private static readonly Instant Epoch = Instant.FromUtc(Today);
    private static readonly GravityField Field = GravityField.BuiltIn.Truncate(8, 0);

    [Theory]
    [InlineData(300, 310)]
    [InlineData(420, 430)]
    [InlineData(520, 530)]
    [InlineData(280, 1200)]
    public void The_quick_window_is_that_of_a_full_Monte_Carlo_run(double perigeeKm, double apogeeKm)
    {
        Satellite satellite = Typed(perigeeKm, apogeeKm, 0.02);
        LifetimeForecast quick = Forecaster(Years(30)).Forecast(satellite);
        LifetimeForecast full = Forecaster(Years(30) with { Samples = 400 }).Forecast(satellite);

        // The tolerances are the sampling errors of 64 futures against 200, in a window of about a factor of two.
        Near.Relative(Days(full.Reentry), Days(quick.Reentry), 0.08, "median");
        Near.Relative(Days(full.ReentryP05), Days(quick.ReentryP05), 0.15, "p05");
        Near.Relative(Days(full.ReentryP95), Days(quick.ReentryP95), 0.15, "p95");
    }

    [Fact]
    public void Under_a_constant_Sun_the_median_is_the_plain_propagation_and_the_ends_are_those_of_more_and_less_drag()
    {
        Satellite satellite = Typed(480, 500, 0.02);
        var propagator = new AveragedPropagator(new ForceModel(Field, SpaceWeather.Constant(150, 15)));
        Spacecraft craft = satellite.Properties.GivenCraft!;
        double Plain(double factor) => Days(propagator.FindReentry(
            satellite.Latest.ToMean(propagator.Averaging), Epoch, craft with { DragAreaOverMass = 0.02 * factor }, Epoch + 1e10, 120e3));
        LifetimeForecast forecast = Lifetimes.Forecast(satellite, 150, 15);
        Near.Relative(Plain(1), Days(forecast.Reentry), 1e-9);
        Near.Relative(Plain(Math.Exp(1.645 * 0.15)), Days(forecast.ReentryP05), 0.02);
        Near.Relative(Plain(Math.Exp(-1.645 * 0.15)), Days(forecast.ReentryP95), 0.02);
    }

    [Fact]
    public void A_horizon_inside_the_window_cuts_off_only_what_lies_beyond_it()
    {
        Satellite satellite = Typed(480, 500, 0.02);
        LifetimeForecast Until(Instant? one, Instant? other) =>
            Forecaster(Years((Days(one) + Days(other)) / 2 / 365.25), new ConstantScenario(150, 15)).Forecast(satellite);
        LifetimeForecast whole = Lifetimes.Forecast(satellite, 150, 15);

        LifetimeForecast late = Until(whole.Reentry, whole.ReentryP95);
        Assert.Equal((LifetimeOutcome.Reentry, null), (late.Outcome, late.ReentryP95));
        Near.Relative(Days(whole.ReentryP05), Days(late.ReentryP05), 1e-3);

        LifetimeForecast early = Until(whole.ReentryP05, whole.Reentry);
        Assert.Equal((LifetimeOutcome.BeyondHorizon, null, null), (early.Outcome, early.Reentry, early.ReentryP95));
        Near.Relative(Days(whole.ReentryP05), Days(early.ReentryP05), 0.04);
    }

    [Fact]
    public void Percentiles_are_in_order_and_the_curve_runs_from_the_epoch_to_the_median()
    {
        LifetimeForecaster forecaster = Forecaster(Years(8));
        Gen.Select(Seeded.Uniform(110, 600), Seeded.Uniform(0, 10.4), Seeded.Uniform(0.005, 0.3)).Check(
            drawn =>
            {
                LifetimeForecast forecast = forecaster.Forecast(Typed(drawn.Item1, drawn.Item1 + Math.Exp(drawn.Item2), drawn.Item3));
                Assert.NotEqual(LifetimeOutcome.Failed, forecast.Outcome);
                Assert.InRange(Days(forecast.Reentry), Days(forecast.ReentryP05), Days(forecast.ReentryP95));
                Assert.InRange(forecast.Curve.Count, 1, 70);
                Assert.Equal((Epoch, forecast.Reentry ?? forecast.Curve[^1].Time), (forecast.Curve[0].Time, forecast.Curve[^1].Time));
                Assert.Equal(forecast.Curve.OrderBy(point => point.Time), forecast.Curve);
            },
            cases: 40);
    }

    [Fact]
    public void A_forecast_does_not_depend_on_the_span_that_other_satellites_need()
    {
        (Instant?, Instant?, Instant?) With(int years) =>
            LifetimeForecaster.For(new(Today), Years(2), Today.AddYears(-years), Today.AddYears(years))
                .Forecast(Typed(420, 430, 0.02)) is var f
                ? (f.ReentryP05, f.Reentry, f.ReentryP95)
                : default;
        Assert.Equal(With(0), With(7));
    }

    [Fact]
    public void Where_the_Moon_brings_an_orbit_down_drag_does_not_widen_the_window()
    {
        var molniya = new MeanElements(26560e3, 0.74, 63.4 * Math.PI / 180, 2.5, 4.71, 0);
        LifetimeForecast forecast = Lifetimes.Forecast(
            new("m", [Orbit.Of(molniya, Epoch)]) { Properties = new() { DragAreaOverMass = 0.01 } }, 150, 15);
        Assert.True(Days(forecast.ReentryP95) - Days(forecast.ReentryP05) < 0.1 * Days(forecast.Reentry), $"{forecast}");
    }

    private static double Days(Instant? time) => (time - Epoch) / Instant.SecondsPerDay ?? double.PositiveInfinity;

    private static LifetimeForecaster Forecaster(LifetimeOptions options) => Forecaster(options, new BestKnownScenario(Hindsight: false));

    private static LifetimeForecaster Forecaster(LifetimeOptions options, SolarScenario scenario) =>
        LifetimeForecaster.For(new(Today) { Solar = scenario }, options, Today, Today);

    private static LifetimeOptions Years(double horizon) => new() { HorizonYears = horizon };

    private static Satellite Typed(double perigeeKm, double apogeeKm, double dragAreaOverMass)
    {
        double size = 6378137 + 500 * (perigeeKm + apogeeKm);
        var orbit = new MeanElements(size, 500 * (apogeeKm - perigeeKm) / size, 0.9, 1, 2, 3);
        return new("typed", [Orbit.Of(orbit, Epoch)]) { Properties = new() { DragAreaOverMass = dragAreaOverMass } };
    }
}
