namespace Apsis.Ingest.SpaceWeather;

/// <summary>Dates a forecast of 13-month smoothed values that does not state its date of issue.</summary>
internal static class SmoothedForecast
{
    /// <summary>Issues come out in the first days of a month. Dating them later keeps a back-test from seeing one early.</summary>
    private const int DayOfIssue = 10;

    /// <summary>The first row is the first month whose smoothed value is not yet known, six months before the month of issue.</summary>
    public static DateTime Issued(DateOnly firstMonth) => firstMonth.AddMonths(6).AddDays(DayOfIssue - 1).ToDateTime(TimeOnly.MinValue);
}
