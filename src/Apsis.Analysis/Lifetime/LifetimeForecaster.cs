using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>Forecasts lifetimes in one environment, whose solar futures the satellites share. One serves every thread.</summary>
internal sealed class LifetimeForecaster(SolarFutures shared, LifetimeOptions options)
{
    /// <summary>A forecaster for the orbits whose epochs lie from <paramref name="firstEpoch"/> to <paramref name="lastEpoch"/>.</summary>
    public static LifetimeForecaster For(ForecastEnvironment environment, LifetimeOptions options, DateTime firstEpoch, DateTime lastEpoch)
    {
        DateTime lastHorizon = lastEpoch.AddSeconds(options.HorizonYears * Instant.SecondsPerYear);
        return new(new SolarFutures(environment, firstEpoch, lastHorizon), options);
    }

    /// <summary>The forecast. A satellite that has no starting state gives a failed forecast with the reason, not an exception.</summary>
    public LifetimeForecast Forecast(Satellite satellite)
    {
        try
        {
            return Forecast(shared.Environment.Start(satellite));
        }
        catch (DynamicsException failure)
        {
            return new(LifetimeOutcome.Failed)
            {
                Epoch = satellite.Orbits is [.., var last] ? last.Epoch : null,
                Message = failure.Message,
            };
        }
    }

    /// <summary>The forecast. An orbit that cannot be propagated gives a failed forecast with the reason, not an exception.</summary>
    public LifetimeForecast Forecast(StartingState start)
    {
        var forecast = new LifetimeForecast(LifetimeOutcome.Failed) { Epoch = start.Epoch, SetsAside = start.SetsAside };
        try
        {
            forecast = forecast with { Orbit = start.MeanOrbit, Ballistic = start.Ballistic, IsBestEstimate = start.IsDensityCorrected };
            forecast = Solve(forecast, start);
            return start.IsDensityCorrected && start.RestsOnStatedBody ? WithConvention(forecast, start) : forecast;
        }
        catch (DynamicsException failure)
        {
            return forecast with { Message = failure.Message };
        }
    }

    /// <summary>The window alone.</summary>
    /// <exception cref="DynamicsException">The orbit cannot be propagated.</exception>
    public Window WindowOf(StartingState start)
    {
        LifetimeForecast forecast = Solve(new(LifetimeOutcome.Failed), start);
        double Seconds(Instant? time) => Window.Seconds(time, start.Epoch);
        return new(Seconds(forecast.ReentryP05), Seconds(forecast.Reentry), Seconds(forecast.ReentryP95));
    }

    private static DateOnly DayOf(Instant time) => DateOnly.FromDateTime(time.ToUtc());

    /// <summary>Adds what the same orbit gives without the correction, by the averaged method and the quick window.</summary>
    private LifetimeForecast WithConvention(LifetimeForecast best, StartingState start)
    {
        var quick = new LifetimeForecaster(shared, options with { Method = PropagationMethod.Averaged, Samples = 0 });
        Instant? reentry = quick.Forecast(start.ByConvention()).Reentry;
        string? note = reentry is { } time ? FormattableString.Invariant($"The plain convention gives {DayOf(time):O}.") : null;
        return best with { ConventionReentry = reentry, Message = Sentences.Join([best.Message, note]) };
    }

    private LifetimeForecast Solve(LifetimeForecast forecast, StartingState start)
    {
        Instant horizon = start.Epoch + options.HorizonYears * Instant.SecondsPerYear;
        double floor = GrazingEnd.Floor(start, options.ReentryHeight);
        var descent = new DescentCase(start.MeanOrbit, start.Epoch, start.Craft, horizon, floor);
        // With its newest element set set aside, a satellite may start before the span that is shared.
        SolarFutures futures = (start.OwnScenario() ?? (shared.Covers(start.Epoch) ? null : shared.Environment.Solar)) is { } own
            ? new(shared.Environment with { Solar = own }, start.Epoch.ToUtc(), horizon.ToUtc())
            : shared;
        var solver = new LifetimeSolver(futures, start, options.Samples);
        LifetimeSolution solution = options.Method == PropagationMethod.Numerical ? solver.Numerical(descent) : solver.Averaged(descent);

        Instant? TimeOf(double lifetime) => lifetime <= horizon - start.Epoch ? start.Epoch + lifetime : null;
        Instant? median = TimeOf(solution.Window.Median);
        string? overdue = start.IsTracked && median < Instant.FromUtc(shared.Environment.AsOf)
            ? "The forecast lies before the as-of date: it has probably come down, or its orbit is out of date."
            : null;
        string? followed = median is null ? null : GrazingEnd.Note(floor, options.ReentryHeight);
        return forecast with
        {
            Outcome = median is null ? LifetimeOutcome.BeyondHorizon : LifetimeOutcome.Reentry,
            Reentry = median,
            ReentryP05 = TimeOf(solution.Window.P05),
            ReentryP95 = TimeOf(solution.Window.P95),
            Curve = solution.Central.Curve(median, floor),
            Reach = median is null ? solution.Reach : null,
            Samples = solution.Samples,
            SolarSource = futures.Central.Describe(DayOf(start.Epoch), DayOf(median ?? horizon)),
            Message = Sentences.Join([.. start.Notes, solution.Note, followed, overdue]),
        };
    }
}
