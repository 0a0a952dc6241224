namespace Apsis.Analysis.Solar;

/// <summary>The 13-month smoothed flux at one astronomical unit, and Ap.</summary>
internal sealed record SmoothedRecord(MonthlyIndex Flux, MonthlyIndex Ap)
{
    public static SmoothedRecord Of(ObservedRecord record) => MonthlyRecord.Of(record).Smoothed();
}
