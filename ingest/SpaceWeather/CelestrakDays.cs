using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

internal enum CelestrakSection
{
    Observed,
    DailyForecast,
    MonthlyForecast,
}

/// <summary>
/// A row of CelesTrak's space-weather file, in either layout. Its 81-day means include bursts and forecasts, and are not read.
/// </summary>
internal sealed record CelestrakRow(
    CelestrakSection Section, DateOnly Date, Flux? Flux, bool Interpolated, GeomagneticDay? Geomagnetic, double? Sunspots);

/// <summary>Sorts the rows of a CelesTrak file into observations and forecasts.</summary>
internal static class CelestrakDays
{
    // The file does not mark provisional values. GFZ settles Kp within two months, and SILSO the sunspot number within seven.
    private const int DaysToDefinitiveKp = 62;
    private const int DaysToDefinitiveSunspots = 215;

    /// <summary>SILSO replaced version 1 in July 2015, back to the start of that year in the files that pass its numbers on.</summary>
    private static readonly DateOnly FirstOfVersion2 = new(2015, 1, 1), Version2Released = new(2015, 7, 1);

    public static void Add(InputFile file, FileContents contents, IReadOnlyList<CelestrakRow> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        // Older editions list the day of issue as observed, with the values that were predicted for it.
        DateOnly today = contents.Issued is { } stated ? DateOnly.FromDateTime(stated) : DateOnly.MaxValue;
        ILookup<CelestrakSection, CelestrakRow> sections = rows.ToLookup(
            row => row.Section == CelestrakSection.Observed && row.Date >= today ? CelestrakSection.DailyForecast : row.Section);
        DateOnly next = sections[CelestrakSection.Observed].Max(row => (DateOnly?)row.Date)?.AddDays(1) ?? rows.Min(row => row.Date);
        contents.Source = "celestrak";
        contents.Issued ??= file.Options.Issued ?? next.ToDateTime(TimeOnly.MinValue);
        bool historyIsVersion2 = HistoryIsVersion2(sections[CelestrakSection.Observed], today);
        contents.Flux.Capacity = contents.Geomagnetic.Capacity = contents.Sunspots.Capacity = rows.Count;
        foreach (CelestrakRow row in sections[CelestrakSection.Observed])
        {
            int age = next.DayNumber - row.Date.DayNumber;
            if (row.Geomagnetic is { } day)
            {
                day.Definitive = age > DaysToDefinitiveKp;
                contents.Geomagnetic.Add(day);
            }

            if (row.Flux is { } flux)
            {
                contents.Flux.Add(new(row.Date, null, flux, row.Interpolated));
            }

            if (row.Sunspots is { } number)
            {
                bool isVersion2 = row.Date < FirstOfVersion2 ? historyIsVersion2 : today >= Version2Released;
                contents.Sunspots.Add(new(row.Date, isVersion2 ? 2 : 1, number, age > DaysToDefinitiveSunspots));
            }
        }

        AddForecast(contents, ForecastResolution.Day, sections[CelestrakSection.DailyForecast]);
        AddForecast(contents, ForecastResolution.Month, sections[CelestrakSection.MonthlyForecast]);
    }

    /// <summary>
    /// The files do not say which version their years before 2015 are in, and some kept version 1 long after. The flux tells: for each
    /// unit of it above the quiet Sun's 65, version 1 counts about 1.1 sunspots and version 2 about 1.6.
    /// </summary>
    private static bool HistoryIsVersion2(IEnumerable<CelestrakRow> observed, DateOnly issued)
    {
        (double sunspots, double excess) = (0, 0);
        foreach (CelestrakRow row in observed.Where(
            row => row.Date < FirstOfVersion2 && row is { Sunspots: not null, Flux.Adjusted: < 400 }))
        {
            (sunspots, excess) = (sunspots + row.Sunspots!.Value, excess + row.Flux!.Value.Adjusted - 65);
        }

        // Less than about a year of an active Sun is too little to tell by, as in an excerpt; today's files are in version 2.
        return excess > 20_000 ? sunspots / excess > 1.3 : issued.Year >= 2022;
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
