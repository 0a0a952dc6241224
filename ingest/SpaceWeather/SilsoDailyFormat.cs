using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>SILSO's daily total sunspot number, version 2, as text. A trailing asterisk marks a provisional day.</summary>
internal sealed partial class SilsoDailyFormat : IFileFormat
{
    public string Name => "SILSO daily sunspots";

    public bool Recognises(InputFile file) => Shape().IsMatch(file.Head[0].Text);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "silso";
        file.ReadRecords(contents, file.Lines(), line =>
        {
            string[] words = line.RequireWords(7, 8);
            DateOnly date = Field.Date(words[0], words[1], words[2]);
            if (Indices.Sunspots(words[4]) is { } number)
            {
                contents.Sunspots.Add(new(date, 2, number, Definitive: words[^1] != "*"));
            }
        });
    }

    [GeneratedRegex(@"^\s*(\d{4})\s+\d\d?\s+\d\d?\s+\1\.\d+\s+-?\d+\s+-?\d+\.\d\s+\d+[\s*]*$")]
    private static partial Regex Shape();
}
