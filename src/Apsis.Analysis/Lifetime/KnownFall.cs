using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Lifetime;

/// <summary>Gives an object that has already come down its real date in place of a forecast.</summary>
internal static class KnownFall
{
    /// <summary>
    /// The fall, with its day as the window. The forecast stands if none is listed, if the object was tracked after that day, or if the
    /// orbit is the user's own plan.
    /// </summary>
    public static LifetimeForecast Overrule(LifetimeForecast forecast, Satellite satellite)
    {
        if (satellite is not { Listed.Fall: { } day, Orbits: [.., { ElementSet: not null } last] })
        {
            return forecast;
        }

        Instant end = Instant.FromUtc(day.AddDays(1)), midnight = Instant.FromUtc(day);
        Instant start = last.Epoch > midnight ? last.Epoch : midnight;
        return start >= end ? forecast : new(LifetimeOutcome.Reentry)
        {
            Epoch = forecast.Epoch ?? last.Epoch,
            Orbit = forecast.Orbit,
            Ballistic = forecast.Ballistic,
            SolarSource = forecast.SolarSource,
            ReentryP05 = start,
            Reentry = start + (end - start) / 2,
            ReentryP95 = end,
            Message = Invariant($"It fell on {day:O}, as listed; this is no forecast. For one, give an earlier --as-of."),
        };
    }
}
