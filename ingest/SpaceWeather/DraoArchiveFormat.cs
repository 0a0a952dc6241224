using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// DRAO's two closed files, with Julian dates and Carrington rotations: one value a day from 1947 to 1996, between commas, and three
/// timed readings a day from 1996 to 2007.
/// </summary>
internal sealed class DraoArchiveFormat : IFileFormat
{
    public string Name => "DRAO daily flux, 1947 to 2007";

    public bool Recognises(InputFile file) =>
        file.Head.Take(5).Any(line => HasTimes(line) || (line.Has("Julian Date") && line.Has("URSI")));

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "drao";
        bool timed = file.Head.Take(5).Any(HasTimes);
        file.ReadRecords(contents, file.DataLines().SkipWhile(line => !char.IsAsciiDigit(line.Text.TrimStart()[0])), line =>
        {
            string[] fields = line.Text.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);

            // A reading that failed has a time and nothing more.
            if (timed && fields.Length == 6 && !line.IsUnterminated)
            {
                return;
            }

            int first = timed ? 6 : 5;
            if (fields.Length < first + 3)
            {
                throw new BadRecordException("the row does not have a date and three fluxes.");
            }

            DateOnly date = Field.Date(fields[2], fields[3], fields[4]);
            int? time = timed ? Field.Integer(fields[5], "the time", 0, 2400) : null;
            if (Flux.Of(date, Indices.Flux(fields[first]), Indices.Flux(fields[first + 1])) is { } flux)
            {
                contents.Flux.Add(new(date, time / 100 * 3600 + time % 100 * 60, flux));
            }
        });
    }

    private static bool HasTimes(Line line) => line.Has("Julian Day") && line.Has("Carrington") && line.Has("Flux");
}
