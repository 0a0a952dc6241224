namespace Apsis.Pipeline.Results;

/// <summary>
/// The track record at one lead, or from one year: a row of the view <c>hindcast_scores</c> or <c>hindcast_years</c>. Errors are
/// percentages of the real life.
/// </summary>
public sealed class HindcastScore
{
    private readonly NamedRow row;

    internal HindcastScore(NamedRow row) => this.row = row;

    /// <summary>How many days before the fall the forecasts were made; null in a replay from dates.</summary>
    public int? LeadDays => IsOfLead ? (int?)row.Integer("lead_days") : null;

    /// <summary>The year in which they were made; null at a lead, and in the last row, which is that of all years.</summary>
    public int? Year => IsOfLead ? null : (int?)row.Integer("year");

    /// <summary>How many there were.</summary>
    public int Forecasts => (int)row.Integer("forecasts")!.Value;

    /// <summary>The median size of the error.</summary>
    public double? MedianErrorPercent => row.Number("median_error_percent");

    /// <summary>The median error, which is positive when the forecasts were late.</summary>
    public double? BiasPercent => row.Number("bias_percent");

    /// <summary>The share of windows that held the real date.</summary>
    public double? CoveragePercent => row.Number("coverage_percent");

    /// <summary>The mean interval score, which pays for wide windows and for misses; null at a lead. Lower is better.</summary>
    public double? IntervalScore => IsOfLead ? null : row.Number("interval_score");

    private bool IsOfLead => row.Has("lead_days");
}
