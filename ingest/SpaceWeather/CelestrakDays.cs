using System.Runtime.InteropServices;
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
internal sealed class CelestrakDays(InputFile file, FileContents contents)
{
    // The file does not mark provisional values. GFZ settles Kp within two months, and SILSO the sunspot number within seven.
    private const int DaysToDefinitiveKp = 62;
    private const int DaysToDefinitiveSunspots = 215;

    /// <summary>SILSO replaced version 1 in July 2015, back to the start of that year in the files that pass its numbers on.</summary>
    private static readonly DateOnly FirstOfVersion2 = new(2015, 1, 1), Version2Released = new(2015, 7, 1);

    private readonly List<CelestrakRow> daily = [], monthly = [];
    private DateOnly? lastObserved;
    private double earlySunspots, earlyExcessFlux;

    /// <summary>The day on which the file says that it was issued, or else the end of time.</summary>
    private DateOnly Today => contents.Issued is { } stated ? DateOnly.FromDateTime(stated) : DateOnly.MaxValue;

    public void Add(CelestrakRow row)
    {
        // Older editions list the day of issue as observed, with the values that were predicted for it.
        if (row.Section != CelestrakSection.Observed || row.Date >= Today)
        {
            (row.Section == CelestrakSection.MonthlyForecast ? monthly : daily).Add(row);
            return;
        }

        // A day that has not come is rejected once its row is read, and must not date the file.
        lastObserved = lastObserved > row.Date || row.Date > DateOnly.FromDateTime(file.Now) ? lastObserved : row.Date;
        contents.Geomagnetic.AddKnown(row.Geomagnetic);
        if (row.Flux is { } flux)
        {
            contents.Flux.Add(new(row.Date, null, flux, row.Interpolated));
        }

        if (row.Sunspots is { } number)
        {
            contents.Sunspots.Add(new(row.Date, 2, number, false));
            if (row.Date < FirstOfVersion2 && row.Flux?.Adjusted is < 400 and var adjusted)
            {
                (earlySunspots, earlyExcessFlux) = (earlySunspots + number, earlyExcessFlux + adjusted - 65);
            }
        }
    }

    /// <summary>Settles what only the whole file shows: what is definitive, the version of the sunspots, and the date of issue.</summary>
    public void Finish()
    {
        if ((lastObserved?.AddDays(1) ?? daily.Concat(monthly).Min(row => (DateOnly?)row.Date)) is not { } next)
        {
            return;
        }

        contents.Geomagnetic.ForEach(day => day.Definitive = next.DayNumber - day.Date.DayNumber > DaysToDefinitiveKp);
        (bool early, bool late) = (HistoryIsVersion2(), Today >= Version2Released);
        foreach (ref SunspotDay day in CollectionsMarshal.AsSpan(contents.Sunspots))
        {
            day = day with
            {
                Version = (day.Date < FirstOfVersion2 ? early : late) ? 2 : 1,
                Definitive = next.DayNumber - day.Date.DayNumber > DaysToDefinitiveSunspots,
            };
        }

        contents.Source = "celestrak";
        contents.Issued ??= file.Options.Issued ?? next.ToDateTime(TimeOnly.MinValue);
        (List<CelestrakRow> days, List<CelestrakRow> months) = MonthlyRows.Sort(daily, monthly);
        AddForecast(ForecastResolution.Day, days);
        AddForecast(ForecastResolution.Month, months);
    }

    /// <summary>
    /// The files do not say which version their years before 2015 are in, and some kept version 1 long after. The flux tells: for each
    /// unit of it above the quiet Sun's 65, version 1 counts about 1.1 sunspots and version 2 about 1.6.
    /// Less than about a year of an active Sun, as in an excerpt, is too little to tell by; today's files are in version 2.
    /// </summary>
    private bool HistoryIsVersion2() => earlyExcessFlux > 20_000 ? earlySunspots / earlyExcessFlux > 1.3 : Today.Year >= 2022;

    private void AddForecast(ForecastResolution resolution, IEnumerable<CelestrakRow> rows)
    {
        ForecastValue[] values = [.. rows.Where(row => row.Flux is not null)
            .Select(row => new ForecastValue(row.Date, row.Flux!.Value) { Ap = row.Geomagnetic?.Ap, SunspotNumber = row.Sunspots })];
        if (values.Length > 0)
        {
            contents.Forecasts.Add(new(resolution, values));
        }
    }
}
