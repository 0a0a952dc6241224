using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// A forecast from a calendar date against what happened. Every life is in days from the epoch, is at least one, and is cut off at
/// <paramref name="End"/>, so that objects which are still up count too.
/// </summary>
/// <param name="AsOf">The date of the forecast.</param>
/// <param name="Epoch">The epoch of its orbit.</param>
/// <param name="End">The last time at which both the forecast and the truth are known.</param>
/// <param name="Decay">The day of the fall, or null if it was still up at the end.</param>
/// <param name="RealDays">The real life.</param>
/// <param name="Days">The window.</param>
internal sealed record ScoredReplay(DateTime AsOf, Instant Epoch, Instant End, DateOnly? Decay, double RealDays, Window Days)
{
    /// <summary>
    /// Two over the chance of a miss. With this price for one, the honest window scores best (Gneiting and Raftery 2007).
    /// </summary>
    private const double MissPenalty = 20;

    /// <summary>The width of the window, and the price of a miss, on the logarithm of the life. Lower is better.</summary>
    public double IntervalScore =>
        Math.Log(Days.P95 / Days.P05) + MissPenalty * Math.Log(Math.Max(1, Math.Max(Days.P05 / RealDays, RealDays / Days.P95)));

    /// <summary>Null if it was sure to outlive the end and did, which tests nothing.</summary>
    public static ScoredReplay? Of(DateTime asOf, Instant epoch, LifetimeForecast forecast, DateOnly? decay, Instant end)
    {
        Instant? fall = decay is { } day && Hindcast.TimeOf(day) < end ? Hindcast.TimeOf(day) : null;
        if (fall is null && !(forecast.ReentryP05 < end))
        {
            return null;
        }

        double Life(Instant? time) => Math.Max(1, ((time < end ? time.Value : end) - epoch) / Instant.SecondsPerDay);
        var window = new Window(Life(forecast.ReentryP05), Life(forecast.Reentry), Life(forecast.ReentryP95));
        return new(asOf, epoch, end, fall is null ? null : decay, Life(fall), window);
    }
}
