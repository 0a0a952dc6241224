using System.Globalization;
using Apsis.Analysis.Solar;

namespace Apsis.Analysis.Tests.Solar;

/// <summary>
/// The real Ap from 1932 and flux from 1947, the monthly sunspot numbers and every MSAFE issue, read without the project's own readers.
/// </summary>
internal static class RealSun
{
    private static readonly Lazy<SolarData> Loaded = new(() => new(Days(), Issues()) { Sunspots = Sunspots() });

    public static SolarData Data => Loaded.Value;

    public static ObservedDay[] Days()
    {
        ObservedDay[] recent =
        [
            .. Lines("celestrak/SW-All.csv").Skip(1).Select(line => line.Split(',')).Where(cells => cells[26] is "OBS" or "INT")
                .Select(cells =>
                    new ObservedDay(DateOnly.Parse(cells[0], CultureInfo.InvariantCulture), Number(cells[24]), Number(cells[20]))),
        ];
        double[] earlyAp = [.. Enumerable.Range(1932, 26).SelectMany(year => Lines($"ngdc/{year}")).Select(line => Number(line[55..58]))];
        Dictionary<DateOnly, double> earlyFlux = Lines("drao/F107_1947_1996.txt").Skip(3).Select(line => line.Split(','))
            .Select(cells => (Date: new DateOnly((int)Number(cells[2]), (int)Number(cells[3]), (int)Number(cells[4])), Flux: cells[5]))
            .TakeWhile(day => day.Date < recent[0].Date)
            .ToDictionary(day => day.Date, day => Number(day.Flux));
        IEnumerable<ObservedDay> early = earlyAp.Select((ap, place) => (Date: new DateOnly(1932, 1, 1).AddDays(place), Ap: ap))
            .TakeWhile(day => day.Date < recent[0].Date)
            .Select(day => new ObservedDay(day.Date, earlyFlux.GetValueOrDefault(day.Date) is > 0 and var flux ? flux : null, day.Ap));
        return [.. early, .. recent];
    }

    private static MonthlyIndex Sunspots() => MonthlyIndex.Of(Lines("silso/SN_m_tot_V2.0.csv").Select(line => line.Split(';'))
        .ToDictionary(cells => (int)(12 * Number(cells[0]) + Number(cells[1]) - 1), cells => Number(cells[3])));

    private static IssuedForecast[] Issues() => [.. Directory.GetFiles(ReferenceData.PathOf("space-weather/msafe"), "*.txt").Select(path =>
    {
        ForecastPoint[] points =
        [
            .. File.ReadLines(path).Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words.Length == 8 && char.IsAsciiDigit(words[0][0]) && words[1].Length == 3)
                .Select(words => new ForecastPoint(
                    Months.FirstDay((int)Math.Round(12 * Number(words[0]))),
                    Number(words[3]), Number(words[4]), Number(words[2]), Number(words[6]), Number(words[7]), Number(words[5])))
                .DistinctBy(point => point.Date),
        ];
        return new IssuedForecast(
            "msafe", points[0].Date.AddMonths(6).AddDays(9).ToDateTime(TimeOnly.MinValue), ForecastResolution.Month, points);
    })];

    private static IEnumerable<string> Lines(string name) =>
        File.ReadLines(ReferenceData.PathOf($"space-weather/{name}")).Where(line => line.Length > 1);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
