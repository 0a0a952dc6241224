using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// NASA Marshall's monthly forecast of the 13-month smoothed flux and Ap, with the high percentile first. The flux is taken as adjusted
/// to one astronomical unit. The file has no date of issue, but its first row is always six months before the month of issue.
/// </summary>
internal sealed class MsafeFormat : IFileFormat
{
    /// <summary>Every issue has run for at least this long.</summary>
    private const int MinMonths = 120;

    public string Name => "MSAFE forecast";

    public bool Recognises(InputFile file) =>
        file.Head.Take(8).Any(line => line.Has("13-MONTH SMOOTH")) && file.Head.Take(8).Any(line => line.Has("PERCENTILE"));

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "msafe";
        var values = new List<ForecastValue>();

        // Some issues repeat the heading on every page.
        file.ReadRecords(contents, file.Lines().Where(IsRow), line =>
        {
            string[] words = line.RequireWords(8, 8);
            int months = (int)Math.Round(12 * Field.Number(words[0], "the year", 1950, 2300));
            var date = new DateOnly(months / 12, months % 12 + 1, 1);
            values.Add(new(date, Flux.Of(date.AddDays(14), null, Field.Number(words[3], "the median flux", 30, 500))!.Value)
            {
                FluxHigh = Indices.Flux(words[2]),
                FluxLow = Indices.Flux(words[4]),
                ApHigh = Indices.Ap(words[5]),
                Ap = Indices.Ap(words[6]),

                // Around the minimum of 2009 the low bound was published below zero, where it bounds nothing.
                ApLow = words[7] is ['-', >= '0' and <= '8', ..] && Field.Number(words[7], "the low Ap") > -20 ? 0 : Indices.Ap(words[7]),
            });
        });
        if (values.Count > 0)
        {
            contents.Issued = file.Options.Issued ?? SmoothedForecast.Issued(values[0].Date);
            contents.Forecasts.Add(new(ForecastResolution.Month, values));
            if (values.Count < MinMonths)
            {
                contents.Notes.Add(FormattableString.Invariant($"only {values.Count} months, fewer than any issue has. Was it cut short?"));
            }
        }
    }

    private static bool IsRow(Line line) => char.IsAsciiDigit(line.Words[0][0]) && !line.Has("%") && !line.Has("FLUX");
}
