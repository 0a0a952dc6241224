using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>GFZ's monthly <c>.tab</c> tables, with Kp as <c>2+ 3o 4-</c> and a summary below. The three-hourly ap follow from Kp.</summary>
internal sealed partial class GfzTabFormat : IFileFormat
{
    /// <summary>Kp begins in 1932.</summary>
    private const int FirstYear = 32;

    public string Name => "GFZ Kp table";

    public bool Recognises(InputFile file) => Beginning().IsMatch(file.FirstData.Text);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "gfz";
        bool definitive = GfzNames.IsDefinitive(file, contents);
        file.ReadRecords(contents, file.DataLines().Where(line => !Summary().IsMatch(line.Text)), line =>
        {
            // The last day of a quick-look table has only the intervals so far.
            string[] words = line.RequireWords(line.IsUnterminated ? 12 : 2, 13);
            if (words[0].Length != 6 || (words.Length > 9 && !words[^1].Contains('.')))
            {
                throw new BadRecordException("the row is not a date, eight Kp, their sum, Ap and Cp.");
            }

            ReadOnlySpan<char> digits = words[0];
            int year = Field.Integer(digits[..2], "the year", 0, 99);
            DateOnly date = Field.Date(year + (year < FirstYear ? 2000 : 1900), digits[2..4], digits[4..]);
            double?[] kp = [.. Enumerable.Range(1, 8).Select(slot => Indices.Kp(words.ElementAtOrDefault(slot)))];
            contents.Geomagnetic.AddKnown(
                Indices.Day(date, words.Length < 12 ? null : Indices.Ap(words[^2]), kp, new double?[8], definitive));
        });
    }

    [GeneratedRegex(@"^\s*[0-9]{6}(\s+[0-9][-o+]){8}")]
    private static partial Regex Beginning();

    [GeneratedRegex(@"^\s*[0-9]{4}\s+(Mean|Q|D)\b")]
    private static partial Regex Summary();
}
