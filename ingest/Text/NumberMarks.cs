using System.Buffers;
using System.Text.RegularExpressions;

namespace Apsis.Ingest.Text;

/// <summary>Tells a table's decimal marks from its thousands separators, by what its cells prove.</summary>
/// <param name="delimiter">What stands between the cells.</param>
/// <param name="cells">All of them. They are read only if a number needs it.</param>
internal sealed partial class NumberMarks(string delimiter, IEnumerable<string> cells)
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(", '’\u202F\u2009");

    private readonly Lazy<(HashSet<char> Decimal, HashSet<char> Grouping)> proven = new(() => Survey(cells));

    /// <summary>A number with a decimal point and no separators. A text that is no number is left for its reader to reject.</summary>
    public string Plain(string text, string name)
    {
        if (!text.AsSpan().ContainsAny(Separators) && (delimiter == "," || !text.Contains('.')))
        {
            return text;
        }

        if (Either().IsMatch(text))
        {
            return MarksThousands(text, name) ? text.Remove(text.Length - 4, 1) : text.Replace(',', '.');
        }

        return Grouped().Match(text) is { Success: true } match
            ? text.Replace(match.Groups["group"].Value, "", StringComparison.Ordinal).Replace(',', '.')
            : WithDecimals().IsMatch(text) ? text.Replace(',', '.')
            : text;
    }

    private static (HashSet<char> Decimal, HashSet<char> Grouping) Survey(IEnumerable<string> cells)
    {
        (HashSet<char> decimals, HashSet<char> grouping) = ([], []);
        foreach (string cell in cells.Where(cell => !Either().IsMatch(cell)))
        {
            Match match = Grouped().Match(cell) is { Success: true } grouped ? grouped : WithDecimals().Match(cell);
            decimals.UnionWith(match.Groups["decimal"].Value);
            grouping.UnionWith(match.Groups["group"].Value);
        }

        return (decimals, grouping);
    }

    /// <summary>Whether the mark in a number such as 1,450 or 1.450 is a separator.</summary>
    private bool MarksThousands(string text, string name)
    {
        (HashSet<char> decimals, HashSet<char> grouping) = proven.Value;
        char mark = text[^4];
        bool? isSeparator = (decimals.Contains(mark), grouping.Contains(mark)) switch
        {
            (true, false) => false,
            (false, true) => true,
            (true, true) => null,

            // A spreadsheet puts commas between cells only where the point is the decimal mark, and semicolons where the comma is.
            _ when delimiter == "," => decimals.Contains('.') ? true : null,
            _ => decimals.Count == 0 && (mark == '.' || delimiter == ";") ? false : null,
        };
        return isSeparator
            ?? throw new BadRecordException($"{name} is {Field.Quote(text)}. Does that mark thousands? Write numbers without such marks.");
    }

    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Either();

    [GeneratedRegex(
        @"^[-+−]?[1-9][0-9]{0,2}(?<group>[., '’\u202F\u2009])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)(?<decimal>[.,])[0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex("^[-+−]?[0-9]*(?<decimal>[.,])[0-9]+([EeDd][-+]?[0-9]+)?$")]
    private static partial Regex WithDecimals();
}
