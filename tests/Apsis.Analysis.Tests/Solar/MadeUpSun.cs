using Apsis.Analysis.Solar;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Solar;

/// <summary>Small records and forecasts for tests, and ways to read a timeline.</summary>
internal static class MadeUpSun
{
    public static BestKnownScenario Forecast { get; } = new(Hindsight: false);

    public static DateTime Midnight(this DateOnly day) => day.ToDateTime(TimeOnly.MinValue);

    public static IEnumerable<DateOnly> DaysUntil(this DateOnly first, DateOnly end) =>
        Enumerable.Range(0, end.DayNumber - first.DayNumber).Select(first.AddDays);

    public static SolarActivity On(this SolarTimeline timeline, DateOnly day) => timeline.Weather.At(Instant.FromUtc(day) + 43200);

    /// <summary>A day's own flux, brought to one astronomical unit.</summary>
    public static double Adjusted(this SolarTimeline timeline, DateOnly day) =>
        timeline.On(day.AddDays(1)).F107 / SolarDistance.ObservedOverAdjusted(day);

    public static ObservedDay[] Days(DateOnly first, DateOnly end, Func<DateOnly, double> adjustedFlux) =>
        [.. first.DaysUntil(end).Select(day => new ObservedDay(day, adjustedFlux(day) * SolarDistance.ObservedOverAdjusted(day), 10))];

    /// <summary>Cycles of exactly eleven years from 70 to 170, one of which begins at the minimum of December 2019.</summary>
    public static double Wave(DateOnly day) =>
        120 - 50 * Math.Cos(Math.Tau * (day.DayNumber - new DateOnly(2019, 12, 15).DayNumber) / (11 * Months.YearDays));

    /// <summary>A forecast that starts six months before its issue, with bounds a fifth below and above.</summary>
    public static IssuedForecast Monthly(string source, DateOnly issued, int months, Func<DateOnly, double> flux) => new(
        source,
        issued.Midnight(),
        ForecastResolution.Month,
        [
            .. Enumerable.Range(Months.Of(issued) - 6, months).Select(Months.FirstDay)
                .Select(month => (Month: month, Flux: flux(month.AddDays(14))))
                .Select(row => new ForecastPoint(row.Month, row.Flux, 0.8 * row.Flux, 1.2 * row.Flux, 10, 8, 12)),
        ]);

    public static IssuedForecast Daily(string source, DateOnly issued, int days, double flux) => new(
        source,
        issued.Midnight(),
        ForecastResolution.Day,
        [.. issued.DaysUntil(issued.AddDays(days)).Select(day => new ForecastPoint(day, flux, null, null, 30, null, null))]);
}
