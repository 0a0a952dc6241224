using Apsis.Dynamics;
using static System.FormattableString;

namespace Apsis.Analysis.Solar;

/// <summary>One line of the newest MSAFE issue. Where that ends, its last eleven years repeat.</summary>
internal sealed record MsafeScenario(int Percentile) : LineScenario
{
    private const int CycleDays = 4018;

    public override string Name => Invariant($"{Publishers.Msafe}:{Percentile}");

    internal override IEnumerable<string> Warnings(SolarData data, DateTime asOf) =>
        Issue(data.OutlookAt(asOf, followsIssued: true)) is var issue && issue.Issued < asOf.AddYears(-1)
            ? [Invariant($"The MSAFE forecast is stale: the newest before the as-of date is of {issue.Issued:yyyy-MM}.")]
            : [];

    protected override void Fill(DailySeries series, SolarIndex index, int from, SolarOutlook outlook)
    {
        IssuedForecast issue = Issue(outlook);
        (DateOnly Day, double Value)[] line = [.. issue.Daily(point => (index == SolarIndex.Flux, Percentile) switch
        {
            (true, var percentile) => percentile switch { 5 => point.FluxLow, 95 => point.FluxHigh, _ => point.Flux },
            (false, var percentile) => percentile switch { 5 => point.ApLow, 95 => point.ApHigh, _ => point.Ap },
        })];
        if (line.Length == 0)
        {
            throw DynamicsException.Because(
                $"--solar {Name}: the forecast {issue.Label} has no such line. Ingest it again, or choose another.");
        }

        int start = line[0].Day.DayNumber, period = Math.Min(CycleDays, line.Length), repeated = line.Length - period;
        series.FillPast(index, outlook.Known.Observed, outlook.Climatology, Math.Max(from, start));
        for (int day = Math.Max(from, start); day <= series.LastDay; day++)
        {
            int place = day - start < line.Length ? day - start : repeated + (day - start - repeated) % period;
            series.Set(day, line[place].Value * (index == SolarIndex.Flux ? SolarDistance.Tabulated(day) : 1));
        }

        series.Credit(Math.Max(from, start), int.MaxValue, Invariant($"{issue.Label} at {Percentile}%"));
        series.Credit(
            Math.Max(from, start + line.Length), int.MaxValue, Invariant($"its last {period / Months.YearDays:0.#} years repeated"));
    }

    private IssuedForecast Issue(SolarOutlook outlook) =>
        outlook.Known.Forecasts.FirstOrDefault(forecast => forecast.Source == Publishers.Msafe)
        ?? throw DynamicsException.Because(
            $"--solar {Name}: the catalog has no MSAFE forecast from before the as-of date. Ingest one first.");
}
