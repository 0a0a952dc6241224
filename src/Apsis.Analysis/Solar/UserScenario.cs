using Apsis.Dynamics;
using MathNet.Numerics.Interpolation;
using static System.FormattableString;

namespace Apsis.Analysis.Solar;

/// <summary>
/// A user's own flux and Ap, whatever the as-of date, joined by straight lines from its first row to its last. What it leaves out is
/// taken from the ordinary central forecast.
/// </summary>
/// <param name="Title">The name that it was ingested under.</param>
internal sealed record UserScenario(string Title) : SolarScenario
{
    public override string Name => Publishers.UserPrefix + Title;

    internal override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last)
    {
        IssuedForecast own = Find(data);
        using DailySeries flux = new(first, last), ap = new(first, last);
        data.OutlookAt(asOf, followsIssued: true).FillCentral(flux, ap);

        // Between rows it is the flux at the Earth that runs straight, as that is what most people type.
        int toMiddle = own.Resolution == ForecastResolution.Month ? 14 : 0;
        Overlay(flux, own, point => point.Flux * SolarDistance.ObservedOverAdjusted(point.Date.AddDays(toMiddle)));
        Overlay(ap, own, point => point.Ap);
        return DailySeries.Join(flux, ap);
    }

    internal override IEnumerable<string> Warnings(SolarData data, DateTime asOf)
    {
        IssuedForecast own = Find(data);
        string others = own.Points.All(point => point.Ap is null) ? "Ap, and the flux of other days, come" : "Other days come";
        DateOnly first = own.Points[0].Date, last = End(own, own.Points[^1]).AddDays(-1);
        return [Invariant($"The scenario {Title} runs from {first:O} to {last:O}. {others} from the ordinary forecast.")];
    }

    private static DateOnly End(IssuedForecast own, ForecastPoint point) =>
        own.Resolution == ForecastResolution.Month ? point.Date.AddMonths(1) : point.Date.AddDays(1);

    private static void Overlay(DailySeries series, IssuedForecast own, Func<ForecastPoint, double?> read)
    {
        ForecastPoint[] rows = [.. own.Points.Where(point => read(point) is not null)];
        if (rows.Length == 0)
        {
            return;
        }

        double[] middles = [.. rows.Select(row => (row.Date.DayNumber + End(own, row).DayNumber - 1) / 2.0)];
        double[] values = [.. rows.Select(row => read(row)!.Value)];
        int from = rows[0].Date.DayNumber, until = End(own, rows[^1]).DayNumber;
        Func<double, double> line = rows.Length > 1 ? LinearSpline.InterpolateSorted(middles, values).Interpolate : _ => values[0];
        for (int day = Math.Max(from, series.FirstDay); day < until && day <= series.LastDay; day++)
        {
            series.Set(day, line(Math.Clamp(day, middles[0], middles[^1])));
        }

        series.Credit(from, until, own.Label);
    }

    private IssuedForecast Find(SolarData data)
    {
        IssuedForecast[] all = [.. data.Forecasts.Where(forecast => forecast.IsUsers && forecast.Points.Count > 0)];
        string others = all.Length == 0
            ? "Ingest a CSV file with the columns date, f107 and ap; its name names the scenario."
            : $"Choose from {string.Join(", ", all.Select(forecast => forecast.Source).Distinct().Order(StringComparer.Ordinal))}.";
        return all.FirstOrDefault(forecast => forecast.Source.Equals(Name, StringComparison.OrdinalIgnoreCase))
            ?? throw DynamicsException.Because($"--solar {Name}: the catalog has no such scenario. {others}");
    }
}
