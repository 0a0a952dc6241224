using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>How far to look, and what counts as re-entry.</summary>
/// <param name="HorizonYears">Years from the orbit's epoch.</param>
/// <param name="ReentryHeight">Geodetic height in metres.</param>
internal sealed record LifetimeOptions(double HorizonYears = 100, double ReentryHeight = 120e3);

/// <summary>Forecasts lifetimes from what was known at one time. Immutable, so one serves every thread.</summary>
internal sealed class LifetimeForecaster(ForceModel forces, SolarTimeline solar, LifetimeOptions options, DateTime asOf)
{
    private readonly AveragedPropagator propagator = new(forces);

    /// <summary>The forecast. An orbit that cannot be propagated gives a failed forecast with the reason, not an exception.</summary>
    public LifetimeForecast Forecast(Satellite satellite)
    {
        var forecast = new LifetimeForecast(LifetimeOutcome.Failed);
        try
        {
            Instant epoch = satellite.Latest.Epoch, horizon = epoch + options.HorizonYears * Instant.SecondsPerYear;
            forecast = forecast with { Epoch = epoch };
            MeanElements orbit = satellite.Latest.ToMean(propagator.Averaging);
            BallisticEstimate ballistic = BallisticEstimator.Estimate(satellite, orbit, propagator);
            forecast = forecast with { Orbit = orbit, Ballistic = ballistic };
            Instant? reentry = propagator.FindReentry(orbit, epoch, ballistic.Craft, horizon, options.ReentryHeight);
            string? overdue = reentry < Instant.FromUtc(asOf) && satellite.Latest.ElementSet is not null
                ? "The forecast lies before the as-of date: it has probably come down, or its orbit is out of date."
                : null;
            return forecast with
            {
                Outcome = reentry is null ? LifetimeOutcome.BeyondHorizon : LifetimeOutcome.Reentry,
                Reentry = reentry,
                SolarSource = solar.Describe(DateOnly.FromDateTime(epoch.ToUtc()), DateOnly.FromDateTime((reentry ?? horizon).ToUtc())),
                Message = (ballistic.Note ?? overdue) is null ? null : $"{ballistic.Note} {overdue}".Trim(),
            };
        }
        catch (DynamicsException failure)
        {
            return forecast with { Message = failure.Message };
        }
    }
}
