using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>DRAO's monthly means of the flux.</summary>
internal sealed class DraoMonthlyFormat : IFileFormat
{
    public string Name => "DRAO monthly flux";

    public bool Recognises(InputFile file) => file.Head.Take(5).Any(IsHeader);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "drao";
        file.ReadRecords(contents, file.DataLines().SkipWhile(line => !IsHeader(line)).Skip(1).Where(line => !line.Begins("--")), line =>
        {
            string[] words = line.RequireWords(5, 5);
            DateOnly month = Field.Date(words[0], words[1], "1");
            if (Flux.Of(month.AddDays(14), Indices.Flux(words[2]), Indices.Flux(words[3])) is { } flux)
            {
                contents.Months.Add(new(month, MonthlySeries.F107Observed, flux.Observed, Definitive: true));
                contents.Months.Add(new(month, MonthlySeries.F107Adjusted, flux.Adjusted, Definitive: true));
            }
        });
    }

    private static bool IsHeader(Line line) => line.Begins("Year") && line.Has("Obsflux") && line.Has("Adjflux");
}
