using System.Globalization;

namespace Apsis.Reports.Tables;

/// <summary>Rounds the numbers of tables for people.</summary>
internal static class Rounding
{
    /// <summary>A cell's number in a format such as F1 or G3, or null if it holds none. A decimal keeps its trailing zeros.</summary>
    public static decimal? Rounded(object? value, string format) => value is double number
        ? decimal.Parse(number.ToString(format, CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture)
        : null;
}
