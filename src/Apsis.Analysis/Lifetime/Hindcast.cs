using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>A forecast that was replayed some days before a known re-entry.</summary>
internal sealed record Replay(int LeadDays, DateTime AsOf, LifetimeForecast Forecast);

/// <summary>Replays forecasts of objects that have come down, each from what was known on the day after one of its element sets.</summary>
internal sealed class Hindcast(ForecastEnvironment environment, LifetimeOptions options)
{
    /// <summary>The most days before re-entry at which an element set still stands for a lead. Histories have long gaps.</summary>
    public static double EarliestFor(int leadDays) => leadDays + Math.Max(10, leadDays / 4.0);

    /// <summary>A catalog gives only the day, so its middle stands for the time.</summary>
    public static Instant TimeOf(DateOnly decay) => Instant.FromUtc(decay) + Instant.SecondsPerDay / 2;

    /// <summary>
    /// The forecast from the newest element set of at least so many days before the decay date, or null if there is none near.
    /// <paramref name="describedAt"/> gives the satellite with the name and the status that it had at a time.
    /// </summary>
    public Replay? Replay(Satellite satellite, DateOnly decay, int leadDays, Func<DateTime, Satellite> describedAt)
    {
        var cut = Instant.FromUtc(decay.AddDays(1 - leadDays));
        Orbit[] known = [.. satellite.Orbits.Where(orbit => orbit.ElementSet is not null && orbit.Epoch < cut)];
        if (known.Length == 0 || TimeOf(decay) - known[^1].Epoch > EarliestFor(leadDays) * Instant.SecondsPerDay)
        {
            return null;
        }

        // A forecast ten times too long is as wrong as one that never ends, and far cheaper to find.
        LifetimeOptions nearer = options with { HorizonYears = Math.Min(options.HorizonYears, 10 * leadDays / 365.25) };
        DateTime epoch = known[^1].Epoch.ToUtc(), asOf = epoch.Date.AddDays(1);
        var forecaster = LifetimeForecaster.For(environment with { AsOf = asOf }, nearer, epoch, epoch);
        return new(leadDays, asOf, forecaster.Forecast(describedAt(asOf) with { Orbits = known }));
    }
}
