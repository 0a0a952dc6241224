using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;

namespace Apsis.Ingest.SpaceWeather;

internal enum CelestrakSection
{
    Observed,
    DailyForecast,
    MonthlyForecast,
}

/// <summary>A row of CelesTrak's space-weather file, in either layout. Its 81-day means include bursts and forecasts, and are not read.</summary>
internal sealed record CelestrakRow(CelestrakSection Section, DateOnly Date, Flux? Flux, bool Interpolated, GeomagneticDay? Geomagnetic, double? Sunspots);

/// <summary>Sorts the rows of a CelesTrak file into observations and forecasts.</summary>
internal static class CelestrakDays
{
    // The file does not mark provisional values. GFZ settles Kp within two months, and SILSO the sunspot number within seven.
    private const int DaysToDefinitiveKp = 62;
    private const int DaysToDefinitiveSunspots = 215;

    public static void Add(FileContents contents, IReadOnlyList<CelestrakRow> rows, int sunspotVersion)
    {
        contents.Source = "celestrak";
        ILookup<CelestrakSection, CelestrakRow> sections = rows.ToLookup(row => row.Section);
        DateOnly? next = sections[CelestrakSection.Observed].Max(row => (DateOnly?)row.Date)?.AddDays(1) ?? rows.Min(row => (DateOnly?)row.Date);
        contents.Issued ??= next?.ToDateTime(TimeOnly.MinValue);
        foreach (CelestrakRow row in sections[CelestrakSection.Observed])
        {
            int age = next!.Value.DayNumber - row.Date.DayNumber;
            contents.Geomagnetic.AddKnown(row.Geomagnetic is { } day ? day with { Definitive = age > DaysToDefinitiveKp } : null);
            if (row.Flux is { } flux)
            {
                contents.Flux.Add(new(row.Date, null, flux, row.Interpolated));
            }

            if (row.Sunspots is { } number)
            {
                contents.Sunspots.Add(new(row.Date, sunspotVersion, number, age > DaysToDefinitiveSunspots));
            }
        }

        AddForecast(contents, ForecastResolution.Day, sections[CelestrakSection.DailyForecast]);
        AddForecast(contents, ForecastResolution.Month, sections[CelestrakSection.MonthlyForecast]);
    }

    private static void AddForecast(FileContents contents, ForecastResolution resolution, IEnumerable<CelestrakRow> rows)
    {
        ForecastValue[] values = [.. rows.Where(row => row.Flux is not null)
            .Select(row => new ForecastValue(row.Date, row.Flux!.Value) { Ap = row.Geomagnetic?.Ap, SunspotNumber = row.Sunspots })];
        if (values.Length > 0)
        {
            contents.Forecasts.Add(new(resolution, values));
        }
    }
}
