using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// SILSO's sunspot numbers by day or month: total, hemispheric, smoothed, estimated (EISN), and version 1. They have no header, and
/// are told apart by their fields. A provisional row ends in 0 where the others end in 1 or, in the text files, in an asterisk.
/// </summary>
internal sealed partial class SilsoFormat : IFileFormat
{
    public string Name => "SILSO sunspot numbers";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        (int firstLine, Layout layout) = Find(file)!.Value;
        contents.Source = layout.IsEstimate ? "silso-eisn" : "silso";
        var months = new List<(DateOnly Date, double?[] Values, bool Definitive)>();
        int widthBefore = 0;
        file.ReadRecords(contents, file.DataLines().SkipWhile(line => line.Number < firstLine && IsTitle(line)), line =>
        {
            string[] fields = Fields(line);
            if (fields.Length == 0)
            {
                return;
            }

            bool starred = line.Text.Contains('*');
            if (fields.Length != layout.Fields)
            {
                throw new BadRecordException(FormattableString.Invariant($"the row has {fields.Length} fields, not {layout.Fields}."));
            }

            // The text files are in fixed columns. A file's only row could pass for one of a shorter layout.
            if (line.IsUnterminated && (line.Number == firstLine || (!layout.HasFlag && line.Text.Length < widthBefore)))
            {
                throw new BadRecordException("the last row may have lost its end.");
            }

            widthBefore = layout.IsEstimate ? 0 : line.Text.AsSpan().TrimEnd().Length;
            DateOnly date = Field.Date(fields[0], fields[1], layout.IsDaily ? fields[2] : "1");
            bool definitive = !layout.IsEstimate && !starred && (!layout.HasFlag || Field.Integer(fields[^1], "the last field", 0, 1) == 1);
            int first = layout.IsDaily ? 4 : 3;
            double? total = Indices.Sunspots(fields[first]);
            (double? north, double? south) = layout.HasHemispheres
                ? (Indices.Sunspots(fields[first + 1]), Indices.Sunspots(fields[first + 2]))
                : default;
            if (!layout.IsDaily)
            {
                months.Add((date, [total, north, south], definitive));
            }
            else if (total is { } number)
            {
                contents.Sunspots.Add(new(date, layout.Version, number, definitive, north, south));
            }
        });

        // A smoothed series has the layout of the monthly means, but no values for its first and last six months.
        bool smoothed = months.Any(month => month.Values[0] is null) || file.Stem.Contains("_ms_", StringComparison.OrdinalIgnoreCase);
        MonthlySeries[] series = (layout.Version, smoothed) switch
        {
            (1, false) => [MonthlySeries.SunspotNumberV1],
            (1, true) => [MonthlySeries.SunspotSmoothedV1],
            (_, false) => [MonthlySeries.SunspotNumber, MonthlySeries.SunspotNorth, MonthlySeries.SunspotSouth],
            (_, true) => [MonthlySeries.SunspotSmoothed, MonthlySeries.SunspotSmoothedNorth, MonthlySeries.SunspotSmoothedSouth],
        };
        contents.Months.AddRange(
            from month in months
            from pair in series.Zip(month.Values)
            where pair.Second is not null
            select new MonthlyValue(month.Date, pair.First, pair.Second!.Value, month.Definitive));
    }

    /// <summary>The first row, below at most a title and a header that someone added.</summary>
    private static (int Line, Layout Layout)? Find(InputFile file)
    {
        if (file.Head.Where(line => !line.Begins("#")).Take(4).FirstOrDefault(IsRow) is not { Text: not null } first)
        {
            return null;
        }

        string[] fields = Fields(first);
        bool daily = !fields[2].Contains('.');
        Layout? layout = (fields.Length - (daily ? 4 : 3)) switch
        {
            2 => new(daily, fields.Length, Version: 1, HasFlag: true),
            3 or 9 => new(daily, fields.Length, Version: 2, HasFlag: false),
            4 when daily && fields[^1] is not ("0" or "1") => new(daily, fields.Length, Version: 2, HasFlag: false) { IsEstimate = true },
            4 or 10 => new(daily, fields.Length, Version: 2, HasFlag: true),
            _ => null,
        };
        return layout is null ? null : (first.Number, layout);
    }

    /// <summary>A first row with a word in place of a number is still a row.</summary>
    private static bool IsTitle(Line line) =>
        line.Text.Any(char.IsLetter) && !(Fields(line) is [var year, var month, _, ..] && (year + month).All(char.IsAsciiDigit));

    private static bool IsRow(Line line) => Beginning().IsMatch(string.Join(' ', Fields(line).Take(5)));

    private static string[] Fields(Line line) => (line.Text.AsSpan().ContainsAny(';', '\t') ? line.Text.Replace(',', '.') : line.Text)
        .Split([' ', '\t', ';', ',', '*', '"'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Year, month, perhaps the day, and the same year with decimals.</summary>
    [GeneratedRegex(@"^([0-9]{4}) [0-9]{1,2} (?:[0-9]{1,2} )?\1\.[0-9]+ ")]
    private static partial Regex Beginning();

    private sealed record Layout(bool IsDaily, int Fields, int Version, bool HasFlag)
    {
        public bool IsEstimate { get; init; }

        public bool HasHemispheres => Fields > 8;
    }
}
