using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Time;

/// <summary>
/// Earth orientation in rows of a date, its modified Julian date, the pole and UT1 − UTC: the IERS's C04 series, and CelesTrak's text,
/// which has an observed and a predicted section. C04's edition of 2020 has the hour after the date.
/// </summary>
internal sealed partial class OrientationSeriesFormat : IFileFormat
{
    /// <summary>The pole, UT1 − UTC, the length of day and two offsets of the celestial pole.</summary>
    private const int LeastValues = 6;

    private const int DeepestFirstRow = 80;

    public string Name => "IERS C04 or CelesTrak Earth orientation";

    public bool Recognises(InputFile file) => file.Head.Take(DeepestFirstRow).Any(line => Row().IsMatch(line.Text));

    public void Read(InputFile file, FileContents contents)
    {
        bool hasSections = file.Head.Any(line => line.Begins("BEGIN OBSERVED") || line.Begins("BEGIN PREDICTED"));
        contents.Source = hasSections ? "celestrak" : "iers";
        (string? section, int fields, Line last) = (null, 0, default);
        var lastField = new LastField();
        foreach (Line line in file.DataLines())
        {
            last = line;
            if (line.Begins("BEGIN ") || line.Begins("END "))
            {
                string name = line.Words[^1].ToUpperInvariant();
                section = line.Begins("BEGIN ") ? name : name == section ? null : section;
            }
            else if (hasSections ? section is "OBSERVED" or "PREDICTED" : fields > 0 || Row().IsMatch(line.Text))
            {
                fields = fields > 0 ? fields : line.Words.Length;
                file.ReadRecord(contents, line, row =>
                {
                    lastField.Check(row);
                    Add(row.RequireWords(row.IsUnterminated ? fields : 1, int.MaxValue), section == "PREDICTED", contents);
                });
            }
        }

        if (section is not null || (hasSections && last.IsUnterminated && !last.Begins("END ")))
        {
            throw file.CutShort(last.Number, "its last section has no END");
        }
    }

    private static void Add(string[] words, bool predicted, FileContents contents)
    {
        int julian = words is [_, _, _, { Length: <= 2 }, ..] ? 4 : 3;
        if (words.Length <= julian + LeastValues)
        {
            throw new BadRecordException("the row is not a date, its modified Julian date, the pole, UT1-UTC and three more values.");
        }

        if (julian == 4 && Field.Integer(words[3], "the hour", 0, 24) != 0)
        {
            throw new BadRecordException("the row is not for 0h UTC. Use the series that is sampled at 0h.");
        }

        DateOnly date = Field.Date(words[0], words[1], words[2]);
        contents.Orientation.Add(
            OrientationDays.Of(date, words[julian], words[julian + 1], words[julian + 2], words[julian + 3], predicted));
    }

    [GeneratedRegex(@"^\s*[0-9]{4}\s+[0-9]{1,2}\s+[0-9]{1,2}\s+([0-9]{1,2}\s+)?[0-9]{5}(\.[0-9]+)?(\s+[-+]?0?\.[0-9]{4,}){3}\s")]
    private static partial Regex Row();
}
