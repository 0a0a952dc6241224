using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Benchmarks;

/// <summary>What a window and a ballistic fit cost beside the one propagation that a bare date needs, on one core.</summary>
internal sealed class ForecastSuite : Suite
{
    private static readonly DateTime Today = new(2027, 1, 1);

    public override string Name => "forecast";

    public override IEnumerable<Figure> Run()
    {
        var epoch = Instant.FromUtc(Today);
        var orbit = new MeanElements(Earth.Radius + 600e3, 0.001, 1.7, 0, 0, 0);
        var satellite = new Satellite("typed", [Orbit.Of(orbit, epoch)]) { Properties = new() { DragAreaOverMass = 0.02 } };
        SolarFutures Futures() => new(new(Today), Today, Today.AddYears(101));
        SolarFutures futures = Futures();
        ForceModel forces = futures.Environment.Forces(futures.Central.Weather, corrected: false);
        var propagator = new AveragedPropagator(forces);
        double bare = Timing.Median(
            () => propagator.FindReentry(orbit, epoch, satellite.Properties.GivenCraft!, epoch + 100 * Instant.SecondsPerYear, 120e3));

        foreach ((string what, int samples) in new[] { ("From 600 km, with the quick window", 0), ("The same with 200 samples", 200) })
        {
            var forecaster = new LifetimeForecaster(futures, new() { Samples = samples });
            forecaster.Forecast(satellite);
            double seconds = Timing.Median(() => forecaster.Forecast(satellite));
            yield return new(what, Figure.Time(seconds), $"one propagation {Figure.Time(bare)}", $"{seconds / bare:0.##} times as long");
        }

        double table = Timing.Median(() => Futures().Table(epoch + 100 * Instant.SecondsPerYear, corrected: false));
        yield return new("A century of solar futures and their doses, once for each as-of date", Figure.Time(table));

        // The mean motion of an orbit near 500 km that loses 40 m a day.
        Orbit SetOf(int daysAgo) =>
            Orbit.Of(new Tle(epoch - daysAgo * Instant.SecondsPerDay, 1.107e-3 * (1 - 8.7e-6 * daysAgo), 0.001, 1.7, 0, 0, 0, 2e-4));
        var tracked = new Satellite("tracked", [.. Enumerable.Range(0, 365).Reverse().Select(SetOf)]);
        double fit = Timing.Median(() => new BallisticEstimator(forces).Estimate(tracked));
        yield return new("The ballistic fit to a year of daily element sets", Figure.Time(fit));
    }
}
