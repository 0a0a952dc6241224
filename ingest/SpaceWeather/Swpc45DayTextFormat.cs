using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// The 45-day forecast as text, the US Air Force's or SWPC's: pairs such as <c>01Nov23 008</c> for Ap, then for the flux.
/// </summary>
internal sealed class Swpc45DayTextFormat : IFileFormat
{
    public const string Source = "swpc-45-day";

    public string Name => "SWPC 45-day forecast text";

    public bool Recognises(InputFile file) =>
        file.Head.Take(15).Any(line => line.Begins(":Product: 45 Day") || line.Begins("45-DAY AP FORECAST"));

    public void Read(InputFile file, FileContents contents)
    {
        var days = new SwpcDays();
        Action<DateOnly, string>? add = null;
        foreach (Line line in file.DataLines())
        {
            if (line.Begins("FORECASTER") || line.Begins("99999"))
            {
                days.AddTo(file, contents, Source, SwpcDays.IssueOf(file));
                return;
            }

            if (line.Begins("45-DAY"))
            {
                add = line.Has("FLUX") ? days.AddFlux : days.AddAp;
            }
            else if (add is not null)
            {
                file.ReadRecord(contents, line, row => ReadPairs(row, add));
            }
        }

        throw file.CutShort(file.Head[^1].Number, "it has no closing line");
    }

    private static void ReadPairs(Line line, Action<DateOnly, string> add)
    {
        foreach (string[] pair in line.Words.Chunk(2))
        {
            if (pair is not [{ Length: 7 } date, var value])
            {
                throw new BadRecordException($"{Field.Quote(string.Join(' ', pair))} is not a date such as 01Nov23 and a value.");
            }

            add(Field.Date(2000 + Field.Integer(date.AsSpan(5), "the year", 0, 99), date.AsSpan(2, 3), date.AsSpan(0, 2)), value);
        }
    }
}
