using Apsis.Dynamics.Time;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Solar;

/// <summary>The 5th, 50th and 95th percentiles of the 81-day mean flux at the Earth on one day.</summary>
internal readonly record struct FanPoint(DateOnly Date, double P05, double P50, double P95);

/// <summary>The band that a scenario's futures fill.</summary>
internal static class SolarFan
{
    private const int Members = 100, MaxPoints = 300;

    /// <summary>
    /// The band on evenly spaced days from <paramref name="first"/> to <paramref name="last"/>. Where all is known it is a line.
    /// </summary>
    public static IReadOnlyList<FanPoint> Of(SolarScenario scenario, SolarData data, DateTime asOf, DateOnly first, DateOnly last, int seed)
    {
        int span = last.DayNumber - first.DayNumber, steps = Math.Clamp(span, 1, MaxPoints);
        DateOnly[] days = [.. Enumerable.Range(0, steps + 1).Select(step => first.AddDays((int)((long)span * step / steps))).Distinct()];
        Instant[] noons = [.. days.Select(day => Instant.FromUtc(day) + Instant.SecondsPerDay / 2)];
        double[][] members =
        [
            .. Enumerable.Range(0, scenario.IsUncertain ? Members : 1)
                .Select(member => scenario.Member(data, asOf, first, last, seed, member).Weather)
                .Select(weather => noons.Select(noon => weather.At(noon).F107Mean81).ToArray()),
        ];
        return [.. days.Select((day, index) =>
        {
            Func<double, double> quantile = members.Select(member => member[index]).QuantileFunc();
            return new FanPoint(day, quantile(0.05), quantile(0.5), quantile(0.95));
        })];
    }
}
