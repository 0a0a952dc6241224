namespace Apsis.Analysis.Solar;

/// <summary>
/// A line of smoothed activity from outside the cycle model: an issued forecast, or the regression of McNish and Lincoln.
/// </summary>
/// <param name="Source">Its name in a result, or null if it counts as a part of our own model.</param>
/// <param name="Made">The month in which it was made.</param>
/// <param name="Levels">By the month. Ap is NaN where it gives none.</param>
internal sealed record Guide(string? Source, int Made, IReadOnlyDictionary<int, LogActivity> Levels)
{
    /// <summary>
    /// Its weight when it is new, and the months in which that falls by a factor of e. Unless set, it is followed in full.
    /// </summary>
    public (double Share, double Months) Weight { get; init; } = (1, double.PositiveInfinity);

    /// <summary>Whether it takes the place of the model's central line. If not, the two are combined.</summary>
    public bool IsFollowed => double.IsInfinity(Weight.Months);

    /// <summary>Rows of one month are averaged.</summary>
    public static Guide Of(IssuedForecast issued) => new(
        issued.Label,
        Months.Of(DateOnly.FromDateTime(issued.Issued)),
        issued.Points.GroupBy(point => Months.Of(point.Date)).ToDictionary(
            month => month.Key,
            month => LogActivity.Of(month.Average(point => point.Flux), month.Average(point => point.Ap) ?? double.NaN)));

    public static Guide Of(McNishLincoln regression, int first) => new(
        FormattableString.Invariant($"McNish-Lincoln on {regression.CycleCount} cycles"),
        regression.Anchor + MonthlyIndex.SmoothingReach,
        Enumerable.Range(first, Trend.LongestMonths)
            .ToDictionary(month => month, month => new LogActivity(regression.LogFlux(month), double.NaN)));

    public double ShareIn(int month) => Weight.Share * Math.Exp(-Math.Max(0, month - Made) / Weight.Months);
}
