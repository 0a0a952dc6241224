using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Time;

/// <summary>The IERS's <c>finals2000A</c> and <c>finals</c> files of Earth orientation. They end in rows that have only a date.</summary>
internal sealed partial class FinalsFormat : IFileFormat
{
    private const int Width = 185;

    private static readonly DateOnly DayZero = new(1858, 11, 17);

    public string Name => "IERS Earth orientation";

    public bool Recognises(InputFile file) => Shape().IsMatch(file.FirstData.Text);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "iers";
        file.ReadRecords(contents, file.DataLines(), line =>
        {
            line.RequireWidthAtEnd(Width);
            DateOnly date = DayZero.AddDays(Field.Integer(line.Columns(8, 15), "the modified Julian date", 37000, 99999));
            if (Field.Integer(line.Columns(3, 4), "the month", 1, 12) != date.Month || Field.Integer(line.Columns(5, 6), "the day", 1, 31) != date.Day)
            {
                throw new BadRecordException("the date and the modified Julian date disagree.");
            }

            if (line.Columns(16, Width).Length == 0)
            {
                return;
            }

            bool final = line.Columns(135, 165).Length > 0;
            contents.Orientation.Add(new(
                date,
                Field.Number(final ? line.Columns(155, 165) : line.Columns(59, 68), "UT1-UTC", -1, 1),
                Field.Number(final ? line.Columns(135, 144) : line.Columns(19, 27), "the pole's x", -1, 1),
                Field.Number(final ? line.Columns(145, 154) : line.Columns(38, 46), "the pole's y", -1, 1),
                Predicted: line.Columns(17, 17) == "P" || line.Columns(58, 58) == "P"));
        });
    }

    [GeneratedRegex(@"^[0-9 ]{6} [0-9]{5}\.00 [IP] ")]
    private static partial Regex Shape();
}
