using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Catalog.Satellites;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>
/// Reads the two lines of an element set. Fields are found by their shape rather than by their column, so a set whose spaces were
/// collapsed by a web page or turned into tabs still has one meaning; the checksum ignores spaces, and still holds.
/// </summary>
internal static partial class TleLines
{
    /// <summary>1 or 2 if the text begins like that line of a set; otherwise 0.</summary>
    public static int Kind(string text) => Beginning().Match(text) is { Success: true } match ? match.ValueSpan[0] - '0' : 0;

    public static Match First(string text) => Verified(FirstShape().Match(text), text, 1);

    public static Match Second(string text) => Verified(SecondShape().Match(text), text, 2);

    public static ElementSetRecord Combine(Match first, Match second, string? name)
    {
        string id = CatalogueNumber.Parse(first.Groups["id"].Value, "the catalogue number");
        string other = CatalogueNumber.Parse(second.Groups["id"].Value, "the catalogue number");
        if (id != other)
        {
            throw new BadRecordException($"line 1 is of object {id} and line 2 of object {other}.");
        }

        double Number(string field) => Field.Number(second.Groups[field].Value, field);
        int year = FullYear(first.Groups["year"].Value);
        double day = Field.Number(first.Groups["day"].Value, "the day of the epoch", 0, 367);
        DateTime epoch = new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc)
            .AddTicks((long)Math.Round((day - 1) * 86400e6) * TimeSpan.TicksPerMicrosecond);
        string exponent = first.Groups["exponent"].Value.Trim();
        double bStar = Field.Number($"{first.Groups["sign"].Value}.{first.Groups["mantissa"].Value}e{exponent}", "B*");
        return ElementSets.Checked(
            new(id, epoch, Number("motion"), Field.Number("." + second.Groups["e"].Value, "the eccentricity"),
                Number("i"), Number("node"), Number("perigee"), Number("anomaly"), bStar)
            {
                MeanMotionDot = Field.Number(first.Groups["dot"].Value, "the rate of the mean motion"),
                Name = name,
                Designator = Designator().Match(first.Groups["designator"].Value) is { Success: true } parts
                    ? FormattableString.Invariant(
                        $"{FullYear(parts.Groups[1].Value)}-{parts.Groups[2].Value.Replace(' ', '0')}{parts.Groups[3].Value}")
                    : null,
            },
            first.Groups["type"].Value,
            isSupplemental: first.Groups["class"].Value == "C");
    }

    /// <summary>The sum of the digits, with one for each minus, modulo ten.</summary>
    public static int Checksum(ReadOnlySpan<char> text)
    {
        int sum = 0;
        foreach (char c in text)
        {
            sum += c == '-' ? 1 : char.IsAsciiDigit(c) ? c - '0' : 0;
        }

        return sum % 10;
    }

    private static int FullYear(string twoDigits) =>
        int.Parse(twoDigits, CultureInfo.InvariantCulture) is var year && year < 57 ? 2000 + year : 1900 + year;

    private static Match Verified(Match match, string text, int kind)
    {
        if (!match.Success)
        {
            throw new BadRecordException(FormattableString.Invariant($"line {kind} of the element set is incomplete or garbled."));
        }

        int sum = Checksum(text.AsSpan(0, match.Groups["check"].Index));
        return sum == match.Groups["check"].ValueSpan[0] - '0' ? match : throw new BadRecordException(FormattableString.Invariant(
            $"the checksum of line {kind} is {match.Groups["check"].Value}, but its digits give {sum}. The line was changed or damaged."));
    }

    [GeneratedRegex(@"^(1 +[0-9A-Z][0-9]{0,8}[A-Z]? .*[0-9]\.[0-9]{4}|2 +[0-9A-Z][0-9]{0,8} +[0-9]{1,3}\.[0-9])")]
    private static partial Regex Beginning();

    [GeneratedRegex("""
        ^1\ +(?<id>[0-9A-Z][0-9]{0,8})(?<class>[A-Z]?)\ +(?<designator>.{0,9}?)\ *(?<year>[0-9]{2})(?<day>[0-9\ ]{2}[0-9]\.[0-9]+)
        \ +(?<dot>[-+]?[0-9]?\.[0-9]+)\ +(?:[-+]?[0-9]{5,6}[-+\ 0][0-9]\ +)?
        (?<sign>[-+]?)(?<mantissa>[0-9]{5})(?<exponent>[-+\ 0][0-9]{1,2})
        \ +(?:(?<type>[0-9])\ +)?[0-9]{0,4}(?<check>[0-9])$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex FirstShape();

    [GeneratedRegex("""
        ^2\ +(?<id>[0-9A-Z][0-9]{0,8})\ +(?<i>[0-9]+\.[0-9]+)\ +(?<node>[0-9]+\.[0-9]+)\ +(?<e>[0-9]{7})\ +(?<perigee>[0-9]+\.[0-9]+)
        \ +(?<anomaly>[0-9]+\.[0-9]+)\ +(?<motion>[0-9]{0,2}\.[0-9]{8})\ *[0-9]{0,5}(?<check>[0-9])(?:\ +[-0-9.\ ]+)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SecondShape();

    [GeneratedRegex("^([0-9]{2})([0-9 ]{2}[0-9]) *([A-Z]{1,3})$")]
    private static partial Regex Designator();
}
