using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Time;

/// <summary>The IERS's <c>Leap_Second.dat</c> and the USNO's <c>tai-utc.dat</c>. The drifting offsets before 1972 are left out.</summary>
internal sealed partial class LeapSecondsFormat : IFileFormat
{
    public string Name => "leap seconds";

    public bool Recognises(InputFile file) => IsUsno(file) || Iers().IsMatch(file.FirstData.Text);

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = IsUsno(file) ? "usno" : "iers";
        file.ReadRecords(contents, file.DataLines(), line =>
        {
            Match row = (contents.Source == "usno" ? Usno() : Iers()).Match(line.Text) is { Success: true } match
                ? match
                : throw new BadRecordException("the row is not a date and a value of TAI-UTC.");
            DateOnly date = Field.Date(row.Groups["year"].Value, row.Groups["month"].Value, row.Groups["day"].Value);
            if (date.Year < 1972)
            {
                return;
            }

            // UTC has stepped by one second at a time since 1972, when it began ten behind.
            int offset = Field.Integer(row.Groups["offset"].Value, "TAI-UTC", 10, 99);
            if (contents is { Rejections: [], LeapSeconds: [.., var last] }
                && (date <= last.Date || Math.Abs(offset - last.TaiMinusUtc) != 1))
            {
                throw new BadRecordException(Invariant($"{offset} s on {date:O} does not follow {last.TaiMinusUtc} s on {last.Date:O}."));
            }

            contents.LeapSeconds.Add(new(date, offset));
        });
    }

    private static bool IsUsno(InputFile file) => file.FirstData.Has("=JD") && file.FirstData.Has("TAI-UTC=");

    [GeneratedRegex(@"^\s*[0-9]{5}\.0\s+(?<day>[0-9]{1,2})\s+(?<month>[0-9]{1,2})\s+(?<year>[0-9]{4})\s+(?<offset>[0-9]+)\s*$")]
    private static partial Regex Iers();

    [GeneratedRegex(@"^\s*(?<year>[0-9]{4})\s+(?<month>\w{3})\s+(?<day>[0-9]+)\s+=JD\s+\S+\s+TAI-UTC=\s*(?<offset>[0-9.]+)\s*S.*X.*S\s*$")]
    private static partial Regex Usno();
}
