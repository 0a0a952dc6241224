using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// Replays the forecasts of one calendar date. Its objects are chosen by what was known then, and not by having fallen since, as those
/// of a lead are. One serves every thread.
/// </summary>
internal sealed class CalendarHindcast
{
    /// <summary>An object whose newest element set is older than this on the date is not replayed.</summary>
    public const int MaxSetAgeDays = 45;

    private readonly DateTime asOf;
    private readonly Instant recordEnd;
    private readonly double horizonSeconds;
    private readonly LifetimeForecaster forecaster;

    /// <summary>The date is the environment's as-of time. Falls are known up to <paramref name="recordEnd"/>.</summary>
    public CalendarHindcast(ForecastEnvironment environment, LifetimeOptions options, DateTime recordEnd)
    {
        (asOf, this.recordEnd) = (environment.AsOf, Instant.FromUtc(recordEnd));
        DateTime oldest = asOf.AddDays(-MaxSetAgeDays);
        horizonSeconds = Math.Min(options.HorizonYears * Instant.SecondsPerYear, this.recordEnd - Instant.FromUtc(oldest));
        LifetimeOptions nearer = options with { HorizonYears = horizonSeconds / Instant.SecondsPerYear };
        forecaster = LifetimeForecaster.For(environment, nearer, oldest, asOf);
    }

    /// <summary>
    /// The forecast of the date, or null if the object was down by then or had no recent element set. <paramref name="describedAt"/>
    /// gives the satellite with the name and the status that it had at a time.
    /// </summary>
    public LifetimeForecast? Forecast(Satellite satellite, DateOnly? decay, Func<DateTime, Satellite> describedAt)
    {
        var cut = Instant.FromUtc(asOf);
        Orbit[] known = [.. satellite.Orbits.Where(orbit => orbit.ElementSet is not null && orbit.Epoch < cut)];
        bool isTracked = known.Length > 0 && cut - known[^1].Epoch <= MaxSetAgeDays * Instant.SecondsPerDay;
        bool wasDown = decay < DateOnly.FromDateTime(asOf);
        return isTracked && !wasDown ? forecaster.Forecast(describedAt(asOf) with { Orbits = known }) : null;
    }

    /// <summary>
    /// Null where there is nothing to score. The forecast of a satellite under thrust is for no more thrust, which never came.
    /// </summary>
    public ScoredReplay? Score(LifetimeForecast forecast, DateOnly? decay)
    {
        if (forecast is not { Outcome: not LifetimeOutcome.Failed, Epoch: { } epoch } || forecast.Ballistic?.Manoeuvring == true)
        {
            return null;
        }

        return ScoredReplay.Of(asOf, epoch, forecast, decay, epoch + horizonSeconds < recordEnd ? epoch + horizonSeconds : recordEnd);
    }
}
