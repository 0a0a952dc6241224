using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>CelesTrak's and CSSI's space-weather text, in fixed columns with the adjusted flux first. MONTHLY_FIT is a sine curve, not a forecast.</summary>
internal sealed class CelestrakTextFormat : IFileFormat
{
    /// <summary>Files from before this year carry version 1 of the sunspot number.</summary>
    private const int FirstYearOfVersion2 = 2022;

    public string Name => "CelesTrak space weather text";

    public bool Recognises(InputFile file) => file.Head.Take(5).Any(line => line.Has("CssiSpaceWeather"));

    public void Read(InputFile file, FileContents contents)
    {
        var rows = new List<CelestrakRow>();
        (string? open, int lastLine) = (null, 0);
        file.ReadRecords(contents, file.Lines(), line =>
        {
            lastLine = line.Number;
            if (line.Begins("BEGIN ") || line.Begins("END "))
            {
                open = line.Begins("END ") ? null : line.Words[^1].ToUpperInvariant();
            }
            else if (SectionOf(open) is { } section)
            {
                rows.Add(Parse(line, section));
            }
        });
        if (open is not null)
        {
            throw file.Refusal(lastLine, $"the file is cut short: its section {open} has no END. Fetch it again.");
        }

        CelestrakDays.Add(contents, rows, rows.Any(row => row.Section == CelestrakSection.Observed && row.Date.Year >= FirstYearOfVersion2) ? 2 : 1);
    }

    private static CelestrakSection? SectionOf(string? name) => name switch
    {
        "OBSERVED" => CelestrakSection.Observed,
        "DAILY_PREDICTED" => CelestrakSection.DailyForecast,
        "MONTHLY_PREDICTED" => CelestrakSection.MonthlyForecast,
        _ => null,
    };

    private static CelestrakRow Parse(Line line, CelestrakSection section)
    {
        DateOnly date = Field.Date(line.Columns(1, 4), line.Columns(5, 7), line.Columns(8, 10));
        IEnumerable<string> Eight(int first, int width) => Enumerable.Range(0, 8).Select(slot => line.Columns(first + slot * width, first + (slot + 1) * width - 1));
        return new(
            section,
            date,
            Flux.Of(date, Indices.Flux(line.Columns(113, 118)), Indices.Flux(line.Columns(93, 98))),
            line.Columns(99, 100) is "2" or "3" or "4",
            Indices.Day(date, Indices.Ap(line.Columns(79, 82)), [.. Eight(19, 3).Select(Indices.KpInTenths)], [.. Eight(47, 4).Select(Indices.Ap)], false),
            Indices.Sunspots(line.Columns(89, 92)));
    }
}
