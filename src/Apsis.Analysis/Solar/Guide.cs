namespace Apsis.Analysis.Solar;

/// <summary>A line of smoothed activity from outside the cycle model: an issued forecast, or the regression of McNish and Lincoln.</summary>
/// <param name="Source">Its name in a result.</param>
/// <param name="Made">The month in which it was made.</param>
/// <param name="Levels">By the month. Ap is NaN where it gives none.</param>
/// <param name="IsFollowed">Whether it takes the place of the model's central line. If not, the two are combined.</param>
internal sealed record Guide(string Source, int Made, IReadOnlyDictionary<int, LogActivity> Levels, bool IsFollowed)
{
    /// <summary>Rows of one month are averaged.</summary>
    public static Guide Of(IssuedForecast issued, bool isFollowed) => new(
        issued.Label,
        Months.Of(DateOnly.FromDateTime(issued.Issued)),
        issued.Points.GroupBy(point => Months.Of(point.Date)).ToDictionary(
            month => month.Key,
            month => LogActivity.Of(month.Average(point => point.Flux), month.Average(point => point.Ap) ?? double.NaN)),
        isFollowed);

    public static Guide Of(McNishLincoln regression, int first) => new(
        FormattableString.Invariant($"McNish-Lincoln on {regression.CycleCount} cycles"),
        regression.Anchor + MonthlyIndex.SmoothingReach,
        Enumerable.Range(first, Trend.LongestMonths).ToDictionary(month => month, month => new LogActivity(regression.LogFlux(month), double.NaN)),
        IsFollowed: true);
}
