namespace Apsis.Analysis.Solar;

/// <summary>Which of the issued forecasts the ordinary forecast follows.</summary>
internal static class Publishers
{
    public const string Msafe = "msafe";

    /// <summary>A user's own scenario is stored as a forecast whose source begins with this. It predicts nothing.</summary>
    public const string UserPrefix = "user:";

    /// <summary>A monthly forecast that is this much older than the smoothed record gives way to our own.</summary>
    private const int StaleMonths = 24;

    /// <summary>
    /// The monthly forecast that is tied to the latest observations, unless the month <paramref name="lastSeen"/> is far later.
    /// </summary>
    public static IssuedForecast? Monthly(SolarData known, int lastSeen)
    {
        IssuedForecast? best = Issued(known, ForecastResolution.Month).MaxBy(Anchor);
        return best is not null && Anchor(best) + StaleMonths >= lastSeen - MonthlyIndex.SmoothingReach ? best : null;

        static int Anchor(IssuedForecast forecast) => Months.Of(DateOnly.FromDateTime(forecast.Issued)) - MonthsSinceAnchor(forecast);
    }

    /// <summary>The newest forecast by the day.</summary>
    public static IssuedForecast? Daily(SolarData known) => Issued(known, ForecastResolution.Day).FirstOrDefault();

    /// <summary>
    /// How many months before its issue a monthly forecast last agreed with the observed record. MSAFE starts each issue from the last
    /// smoothed month. SWPC has left a curve unchanged for years, and CelesTrak passes on others' forecasts late; a year is allowed for
    /// that.
    /// </summary>
    private static int MonthsSinceAnchor(IssuedForecast forecast) => MonthlyIndex.SmoothingReach + (forecast.Source == Msafe ? 0 : 12);

    private static IEnumerable<IssuedForecast> Issued(SolarData known, ForecastResolution resolution) =>
        known.Forecasts.Where(forecast => forecast.Resolution == resolution && forecast.Points.Count > 0 && !forecast.IsUsers);
}
