using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Time;

/// <summary>The IERS's <c>finals2000A</c> and <c>finals</c> files of Earth orientation. They end in rows that have only a date.</summary>
internal sealed partial class FinalsFormat : IFileFormat
{
    private const int Width = 185;

    public string Name => "IERS Earth orientation";

    public bool Recognises(InputFile file) => Shape().IsMatch(file.FirstData.Text);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "iers";
        file.ReadColumns(contents, Width, line =>
        {
            DateOnly date = OrientationDays.DateOf(line.Span(8, 15));
            if (Field.Integer(line.Span(3, 4), "the month", 1, 12) != date.Month
                || Field.Integer(line.Span(5, 6), "the day", 1, 31) != date.Day)
            {
                throw new BadRecordException("the date and the modified Julian date disagree.");
            }

            if (line.Span(16, Width).Length == 0)
            {
                return;
            }

            bool final = line.Span(135, 165).Length > 0;
            contents.Orientation.Add(OrientationDays.Of(
                date,
                line.Span(8, 15),
                x: final ? line.Span(135, 144) : line.Span(19, 27),
                y: final ? line.Span(145, 154) : line.Span(38, 46),
                ut1: final ? line.Span(155, 165) : line.Span(59, 68),
                predicted: line.Span(17, 17) is "P" || line.Span(58, 58) is "P"));
        });
    }

    [GeneratedRegex(@"^[0-9 ]{6} [0-9]{5}\.00 [IP] ")]
    private static partial Regex Shape();
}
