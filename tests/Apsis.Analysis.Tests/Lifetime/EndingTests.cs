using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Lifetime;

/// <summary>Windows where something other than steady drag decides the end.</summary>
public sealed class EndingTests
{
    private const double Day = Instant.SecondsPerDay;

    private static readonly DateTime Today = new(2027, 1, 1);
    private static readonly Instant Epoch = Instant.FromUtc(Today);

    [Theory]
    [InlineData(40, 500)]
    [InlineData(70, 800)]
    [InlineData(-100, 1500)]
    [InlineData(0, 35786)]
    public void After_a_deorbit_burn_the_window_is_under_two_minutes_wide(double perigeeKm, double apogeeKm)
    {
        LifetimeForecast forecast = Lifetimes.Forecast(Typed(Shape(perigeeKm, apogeeKm), 0.01));
        Assert.InRange(forecast.ReentryP95 - forecast.ReentryP05 ?? -1, 0, 120);
    }

    [Fact]
    public void The_window_of_a_fall_within_a_revolution_ends_where_integration_with_more_and_less_drag_does()
    {
        StartingState start = Start(Typed(Shape(130, 135), 0.0165));
        LifetimeForecast forecast = Lifetimes.From(start);
        double spread = ModelError.Of(start.Ballistic, Day);
        Assert.Equal(0, forecast.ReentryP05!.Value - Integrated(start, Math.Exp(1.645 * spread), 120e3), 15.0);
        Assert.Equal(0, forecast.ReentryP95!.Value - Integrated(start, Math.Exp(-1.645 * spread), 120e3), 15.0);
    }

    [Fact]
    public void A_typed_orbit_ends_at_its_first_low_perigee_and_its_window_reaches_the_one_that_it_cannot_survive()
    {
        StartingState start = Start(Typed(Shape(250, 130_000), 0.005));
        LifetimeForecast forecast = Lifetimes.From(start);
        (Instant first, Instant last) = (Integrated(start, 1, 120e3), Integrated(start, 1, 80e3));
        Assert.True(last - first > Day);
        Assert.Equal(0, forecast.Reentry!.Value - first, 600.0);
        Assert.True(forecast.ReentryP95 > last - 3600);
    }

    [Fact]
    public void A_tracked_orbit_is_followed_to_its_last_perigee_and_its_window_reaches_the_neighbouring_ones()
    {
        MeanElements orbit = Shape(250, 130_000);
        double motion = Math.Sqrt(Earth.Gm / Math.Pow(orbit.SemiMajorAxis, 3));
        var set = new Tle(Epoch, motion, orbit.Eccentricity, orbit.Inclination, orbit.Node, orbit.PerigeeArgument, orbit.MeanAnomaly, 0);
        StartingState start = Start(new("tracked", [Orbit.Of(set)]) { Properties = new() { DragAreaOverMass = 0.005 } });
        LifetimeForecast forecast = Lifetimes.From(start);
        Instant last = Integrated(start, 1, 80e3);
        Near.Relative(last - Epoch, forecast.Reentry!.Value - Epoch, 0.01);

        // The last pass but one brakes so hard that the last revolution is half as long as the others.
        Instant passBefore = Integrated(start, 1, 110e3);
        Assert.InRange((last - passBefore) * motion / Math.Tau, 0.4, 1);
        Assert.InRange(passBefore - forecast.ReentryP05!.Value, 0, Math.Tau / motion);
        Assert.True(forecast.ReentryP95 > last + Math.Tau / motion);
        Assert.Contains("followed to 80 km", forecast.Message);
        Assert.Contains("last revolutions were integrated", forecast.Message);
    }

    [Fact]
    public void The_window_of_a_chaotic_transfer_orbit_holds_most_cases_of_a_Monte_Carlo_run()
    {
        (int held, int all) = (0, 0);
        foreach (double node in new[] { 0.5, 1.6, 3.1, 4.7 })
        {
            StartingState start = Start(Typed(Shape(215, 35786) with { Inclination = 7 * Angle.Degree, Node = node }, 0.04));
            LifetimeForecast quick = Lifetimes.From(start, new() { HorizonYears = 40 });
            IReadOnlyList<LifetimeSample> samples = Lifetimes.From(start, new() { HorizonYears = 40, Samples = 15 }).Samples;
            double Seconds(Instant? time) => Window.Seconds(time, Epoch);
            held += samples.Count(
                one => Seconds(one.Reentry) >= Seconds(quick.ReentryP05) && Seconds(one.Reentry) <= Seconds(quick.ReentryP95));
            all += samples.Count;
        }

        Assert.InRange((double)held / all, 0.75, 0.99);
    }

    private static Instant Integrated(StartingState start, double dragFactor, double height)
    {
        Instant horizon = Epoch + 400 * Day;
        var craft = start.Craft with { DragAreaOverMass = dragFactor * start.Craft.DragAreaOverMass };
        return new NumericalPropagator(start.ForcesUntil(horizon)).FindReentry(start.State, Epoch, craft, horizon, height)!.Value;
    }

    private static MeanElements Shape(double perigeeKm, double apogeeKm)
    {
        double size = Earth.Radius + 500 * (perigeeKm + apogeeKm);
        return new(size, 500 * (apogeeKm - perigeeKm) / size, 1.1, 2.5, 0.9, Math.PI);
    }

    private static Satellite Typed(MeanElements orbit, double dragAreaOverMass) =>
        new("typed", [Orbit.Of(orbit, Epoch)]) { Properties = new() { DragAreaOverMass = dragAreaOverMass } };

    private static StartingState Start(Satellite satellite) =>
        new ForecastEnvironment(Today.AddDays(1)) { Solar = SolarScenario.Constant(150, 15) }.Start(satellite);
}
