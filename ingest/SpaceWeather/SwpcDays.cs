using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>Gathers one of SWPC's daily forecasts, whose flux is as it will be observed.</summary>
internal sealed class SwpcDays
{
    private readonly SortedDictionary<DateOnly, double> fluxes = [];
    private readonly Dictionary<DateOnly, double?> aps = [];

    /// <summary>The time on a text product's line <c>:Issued: 2023 Oct 31 2113 UTC</c>, or null.</summary>
    public static DateTime? IssueOf(InputFile file)
    {
        if (file.Head.FirstOrDefault(line => line.Begins(":Issued:")) is not { Text: not null } line)
        {
            return null;
        }

        try
        {
            string[] words = line.RequireWords(5, 6);
            int time = Field.Integer(words[4], "the time of issue", 0, 2359);
            return Field.Date(words[1], words[2], words[3]).ToDateTime(TimeOnly.MinValue).AddHours(time / 100).AddMinutes(time % 100);
        }
        catch (BadRecordException bad)
        {
            throw file.Refusal(line.Number, $"the date of issue cannot be read: {bad.Message}");
        }
    }

    public void AddFlux(DateOnly date, string text)
    {
        if (Indices.Flux(text) is { } flux)
        {
            fluxes[date] = Field.Within(flux, "the flux", 30, 1000);
        }
    }

    public void AddAp(DateOnly date, string text) => aps[date] = Indices.Ap(text);

    /// <summary>Adds the forecast. Without a date of issue from the file or the user, it is dated on its first day.</summary>
    public void AddTo(InputFile file, FileContents contents, string source, DateTime? issued)
    {
        if (fluxes.Count > 0)
        {
            contents.Source = source;
            contents.Issued = issued ?? file.Options.Issued ?? fluxes.Keys.First().ToDateTime(TimeOnly.MinValue);
            contents.Forecasts.Add(new(ForecastResolution.Day, [.. fluxes.Select(
                day => new ForecastValue(day.Key, Flux.Of(day.Key, day.Value, null)!.Value) { Ap = aps.GetValueOrDefault(day.Key) })]));
        }
    }
}
