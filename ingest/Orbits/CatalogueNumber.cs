using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>One identity for a catalogued object, whether its number is padded, in Alpha-5, or of six digits and more.</summary>
internal static partial class CatalogueNumber
{
    /// <summary>Alpha-5's letters, worth 10 to 33 ten-thousands. I and O are left out.</summary>
    private const string Letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    public static string Parse(string text, string name)
    {
        string number = text.Trim();
        return number.Length == 5 && Letters.IndexOf(number[0], StringComparison.Ordinal) is >= 0 and int letter
            && number[1..].All(char.IsAsciiDigit)
            ? (10 + letter).ToString(CultureInfo.InvariantCulture) + number[1..]
            : Field.Integer(number, name, 0, 999_999_999).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>An <c>OBJECT_ID</c>, unless it is one of the placeholders that many objects share, such as TBD or 2026-000A.</summary>
    public static string? Designator(string? text) =>
        text is null || Placeholder().IsMatch(text) ? null : DashBeforePiece().Replace(text, "");

    /// <summary>An id as a user types it: any text, but a number loses its leading zeros.</summary>
    public static string OfTyped(string text) =>
        text.Trim() is var id && id.Length > 0 && id.All(char.IsAsciiDigit) ? id.TrimStart('0').PadLeft(1, '0') : id;

    /// <summary>NASA writes 1998-067-A.</summary>
    [GeneratedRegex("(?<=^[0-9]{4}-[0-9]{3})-(?=[A-Z]{1,3}$)")]
    private static partial Regex DashBeforePiece();

    [GeneratedRegex(
        @"\A(unknown|unassigned|none|null|n/?a|tb[acd]|[-?x0 ]*|(0000|9999|yyyy|xxxx)-.*|[0-9]{4}-(000|999|xxx|nnn|\?\?\?|tb[acd]).*)\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();
}
