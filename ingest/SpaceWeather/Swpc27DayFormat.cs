using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>SWPC's weekly outlook of the flux and Ap for 27 days.</summary>
internal sealed class Swpc27DayFormat : IFileFormat
{
    private const int Days = 27;

    public string Name => "SWPC 27-day outlook";

    public bool Recognises(InputFile file) => file.Head.Take(10).Any(line => line.Has("27-day Space Weather Outlook"));

    public void Read(InputFile file, FileContents contents)
    {
        var days = new SwpcDays();
        Line[] rows = [.. file.DataLines().Where(line => !line.Begins(":")).SkipWhile(line => !char.IsAsciiDigit(line.Text.TrimStart()[0]))
            .Take(2 * Days)];
        if (rows.Length < Days)
        {
            throw file.CutShort(file.Head[^1].Number, FormattableString.Invariant($"it has {rows.Length} of its {Days} days"));
        }

        file.ReadRecords(contents, rows, line =>
        {
            string[] words = line.RequireWords(6, 6);
            DateOnly date = Field.Date(words[0], words[1], words[2]);
            days.AddAp(date, words[4]);
            days.AddFlux(date, words[3]);
        });
        days.AddTo(file, contents, "swpc-27-day", SwpcDays.IssueOf(file));
    }
}
