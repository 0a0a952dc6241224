using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>DRAO's <c>fluxtable.txt</c>: three readings a day since 2004. Its Julian dates are sometimes wrong, and are not used.</summary>
internal sealed class DraoFluxTableFormat : IFileFormat
{
    public string Name => "DRAO flux table";

    public bool Recognises(InputFile file) => file.Head.Take(5).Any(IsHeader);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "drao";
        IEnumerable<Line> rows = file.DataLines().SkipWhile(line => !IsHeader(line)).Where(line => !IsHeader(line) && !line.Begins("--"));
        file.ReadRecords(contents, rows, line =>
        {
            string[] words = line.RequireWords(7, 7);
            DateOnly date = words[0] is { Length: 8 } digits
                ? Field.Date(digits.AsSpan(0, 4), digits.AsSpan(4, 2), digits.AsSpan(6))
                : DateOnly.FromDateTime(Times.Parse(words[0], "the date"));
            int time = Field.Integer(words[1], "the time", 0, 240000);
            if (Flux.Of(date, Indices.Flux(words[4]), Indices.Flux(words[5])) is { } flux)
            {
                contents.Flux.Add(new(date, time / 10000 * 3600 + time / 100 % 100 * 60 + time % 100, flux));
            }
        });
    }

    private static bool IsHeader(Line line) => line.Begins("fluxdate") && line.Has("fluxobsflux");
}
