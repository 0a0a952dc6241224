using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// SWPC's monthly forecast of the solar cycle. Its flux is smoothed over 13 months, so it has no yearly term and counts as adjusted.
/// It knows no next cycle: its rows sink to the quiet Sun and stay there.
/// </summary>
internal sealed class SwpcCycleFormat : IFileFormat
{
    /// <summary>When the old cycle is down to this sunspot number, about 11 years from its start, the next is adding its own.</summary>
    private const double EndOfCycle = 20;

    public string Name => "SWPC solar cycle forecast";

    public bool Recognises(InputFile file) => JsonRecords.HasKey(file, "predicted_f10.7");

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "swpc";
        var values = new List<ForecastValue>();
        JsonRecords.Read(file, contents, row =>
        {
            DateOnly month = Times.Month(row.Text("time-tag"), "time-tag");
            double flux = row.Number("predicted_f10.7", 30, 500);
            (double? low, double? high) = (Indices.Flux(row.Text("low_f10.7")), Indices.Flux(row.Text("high_f10.7")));
            values.Add(new(month, Flux.Of(month.AddDays(14), null, flux)!.Value)
            {
                FluxLow = low <= flux ? low : null,
                FluxHigh = high >= flux ? high : null,
                SunspotNumber = Indices.Sunspots(row.Text("predicted_ssn")),
            });
        });
        if (values.Count > 0)
        {
            values.Sort((a, b) => a.Date.CompareTo(b.Date));
            DateOnly peak = values.MaxBy(value => value.SunspotNumber)!.Date;
            DateOnly? end = values.Find(value => value.Date >= peak && value.SunspotNumber < EndOfCycle)?.Date;
            contents.Issued = file.Options.Issued ?? SmoothedForecast.Issued(values[0].Date);
            contents.Forecasts.Add(new(ForecastResolution.Month, values, end));
        }
    }
}
