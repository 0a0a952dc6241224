namespace Apsis.Pipeline.Results;

/// <summary>The track record at one lead: a row of the view <c>hindcast_scores</c>. Errors are percentages of the real life.</summary>
public sealed class HindcastScore
{
    private readonly NamedRow row;

    internal HindcastScore(NamedRow row) => this.row = row;

    /// <summary>How many days before the fall the forecasts were made.</summary>
    public int LeadDays => (int)row.Integer("lead_days")!.Value;

    /// <summary>How many there were.</summary>
    public int Forecasts => (int)row.Integer("forecasts")!.Value;

    /// <summary>The median size of the error.</summary>
    public double? MedianErrorPercent => row.Number("median_error_percent");

    /// <summary>The median error, which is positive when the forecasts were late.</summary>
    public double? BiasPercent => row.Number("bias_percent");

    /// <summary>The share of windows that held the real date.</summary>
    public double? CoveragePercent => row.Number("coverage_percent");
}
