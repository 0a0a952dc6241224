using System.Globalization;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>One identity for a catalogued object, whether its number is padded, in Alpha-5, or of six digits and more.</summary>
internal static class CatalogueNumber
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

    /// <summary>An id as a user types it: any text, but a number loses its leading zeros.</summary>
    public static string OfTyped(string text) =>
        text.Trim() is var id && id.Length > 0 && id.All(char.IsAsciiDigit) ? id.TrimStart('0').PadLeft(1, '0') : id;
}
