using Apsis.Dynamics.Atmosphere;

namespace Apsis.Dynamics.Tests.Atmosphere;

/// <summary>The observed indices of 1957 to 2024, from the reference data.</summary>
internal static class RealWeather
{
    private static readonly Lazy<(SpaceWeather Daily, SpaceWeather ThreeHourly)> Record = new(ReadRecord);

    public static SpaceWeather Of(bool threeHourly) => threeHourly ? Record.Value.ThreeHourly : Record.Value.Daily;

    private static (SpaceWeather, SpaceWeather) ReadRecord()
    {
        ReferenceRow[] rows =
            [.. ReferenceData.Table("space-weather/celestrak/SW-All.csv").TakeWhile(row => row.Time("DATE").Year < 2025)];
        var first = DateOnly.FromDateTime(rows[0].Time("DATE"));

        // A few days' readings were taken during radio bursts.
        double[] flux = [.. rows.Select(row => Math.Min(row["F10.7_OBS"], 300))];
        var daily = new SpaceWeather(
            first, flux, [.. rows.Select(row => row["F10.7_OBS_CENTER81"])], [.. rows.Select(row => row["AP_AVG"])]);
        return (daily, daily.WithThreeHourlyAp(first, [.. rows.SelectMany(row => Enumerable.Range(1, 8).Select(k => row[$"AP{k}"]))]));
    }
}
