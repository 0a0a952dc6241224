using Apsis.Analysis.Solar;
using Apsis.Catalog;
using Apsis.Catalog.SpaceWeather;

namespace Apsis.Reports.Charts;

/// <summary>The solar flux as observed over the last cycle, and the fan of its futures over the next.</summary>
internal static class SolarChart
{
    private const int Years = 11;
    private const int DaysPerDot = 27;

    public static Chart Of(CatalogDatabase catalog, DateTime asOf)
    {
        SolarData data = SolarDataReader.Read(catalog, asOf, asOf, threeHourly: false).Data;
        ObservedRecord observed = data.KnownAt(asOf).Observed;
        DateOnly today = DateOnly.FromDateTime(asOf);
        DateOnly first = today.AddYears(-Years);
        DateOnly start = observed.LastFluxDay > first ? observed.LastFluxDay.Value : today;
        var scenario = new BestKnownScenario(Hindsight: false);
        IReadOnlyList<FanPoint> fan = SolarFan.Of(scenario, data, asOf, start, today.AddYears(Years), seed: 1);
        static double At(DateOnly day) => Chart.Date(day.ToDateTime(TimeOnly.MinValue));
        List<(double, double)> Line(Func<FanPoint, double> flux) => [.. fan.Select(point => (At(point.Date), flux(point)))];
        List<(double, double)> past =
        [
            .. from turn in Enumerable.Range(0, (start.DayNumber - first.DayNumber) / DaysPerDot)
               let end = start.AddDays(-turn * DaysPerDot)
               select (At(end.AddDays(-DaysPerDot / 2)), observed.MeanFlux(end.AddDays(1 - DaysPerDot), end).Mean),
        ];
        return new(
            "F10.7, observed and forecast", new("UTC", AxisScale.Date), new("Solar flux units"),
            [new("Median future", Line(point => point.P50)), new("Observed", past)])
        {
            Bands = [new("90% of futures", Line(point => point.P05), Line(point => point.P95))],
        };
    }
}
