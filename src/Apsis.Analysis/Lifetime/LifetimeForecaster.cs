using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>Forecasts lifetimes from what was known at one time. One serves every thread.</summary>
internal sealed class LifetimeForecaster(SolarFutures shared, LifetimeOptions options)
{
    private readonly Averaging averaging = new(shared.Basis.Gravity);

    /// <summary>A forecaster for the orbits whose epochs lie from <paramref name="firstEpoch"/> to <paramref name="lastEpoch"/>.</summary>
    public static LifetimeForecaster For(
        ForecastBasis basis, LifetimeOptions options, DateTime asOf, DateTime firstEpoch, DateTime lastEpoch) =>
        new(new(basis, asOf, firstEpoch, lastEpoch.AddDays(365.25 * options.HorizonYears)), options);

    /// <summary>The forecast. An orbit that cannot be propagated gives a failed forecast with the reason, not an exception.</summary>
    public LifetimeForecast Forecast(Satellite satellite)
    {
        var forecast = new LifetimeForecast(LifetimeOutcome.Failed);
        try
        {
            Instant epoch = satellite.Latest.Epoch;
            forecast = forecast with { Epoch = epoch };
            bool corrected = shared.Basis.Corrects(satellite.Latest, options.Correction);
            MeanElements orbit = satellite.Latest.ToMean(averaging);
            BallisticEstimate ballistic = shared.Estimator(corrected).Estimate(satellite, orbit);
            forecast = forecast with { Orbit = orbit, Ballistic = ballistic };
            var start = new DescentCase(
                orbit, epoch, ballistic.Craft, epoch + options.HorizonYears * Instant.SecondsPerYear, options.ReentryHeight);
            return Describe(forecast, satellite, start, FuturesFor(start), corrected);
        }
        catch (DynamicsException failure)
        {
            return forecast with { Message = failure.Message };
        }
    }

    private static DateOnly DayOf(Instant time) => DateOnly.FromDateTime(time.ToUtc());

    private SolarFutures FuturesFor(DescentCase start) =>
        shared.Basis.Scenario.ForSatellite(start.Craft.DragAreaOverMass, start.Orbit.ApogeeHeight) is { } own
            ? new(shared.Basis with { Scenario = own }, shared.AsOf, start.Epoch.ToUtc(), start.Horizon.ToUtc())
            : shared;

    private LifetimeForecast Describe(
        LifetimeForecast forecast, Satellite satellite, DescentCase start, SolarFutures futures, bool corrected)
    {
        var solver = new LifetimeSolver(futures, corrected, options.Samples);
        LifetimeSolution solution = options.Method == PropagationMethod.Numerical
            ? solver.Numerical(satellite, start, forecast.Ballistic!)
            : solver.Averaged(satellite.Id, start, forecast.Ballistic!);
        Instant? TimeOf(double lifetime) => lifetime <= start.Horizon - start.Epoch ? start.Epoch + lifetime : null;
        Instant? median = TimeOf(solution.Window.Median);
        string? overdue = median < Instant.FromUtc(futures.AsOf) && satellite.Latest.ElementSet is not null
            ? "The forecast lies before the as-of date: it has probably come down, or its orbit is out of date."
            : null;
        string message = string.Join(' ', new[] { forecast.Ballistic!.Note, solution.Note, overdue }.OfType<string>());
        return forecast with
        {
            Outcome = median is null ? LifetimeOutcome.BeyondHorizon : LifetimeOutcome.Reentry,
            Reentry = median,
            ReentryP05 = TimeOf(solution.Window.P05),
            ReentryP95 = TimeOf(solution.Window.P95),
            Curve = solution.Central.Curve(median, start.ReentryHeight),
            Samples = solution.Samples,
            SolarSource = futures.Central.Describe(DayOf(start.Epoch), DayOf(median ?? start.Horizon)),
            Message = message.Length > 0 ? message : null,
        };
    }
}
