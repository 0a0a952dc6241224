namespace Apsis.Ingest.Text;

/// <summary>What publishers and programs write where they have no value.</summary>
internal static class FillValues
{
    /// <summary>CDF files fill with −1e31, and netCDF files with 9.97e36.</summary>
    private const double Huge = 1e20;

    private static readonly string[] Words = ["nan", "-nan", "na", "n/a", "#n/a", "null", "none", "nil", "missing", "?", "."];

    /// <summary>Whether a text is blank, a row of dashes or stars, or a word for "missing".</summary>
    public static bool IsBlank(ReadOnlySpan<char> text) => text is not [>= '0' and <= '9', ..]
        && (!text.ContainsAnyExcept("-–—* ") || Words.Contains(text.Trim().ToString(), StringComparer.OrdinalIgnoreCase));

    /// <summary>
    /// Whether a value of a quantity from zero to <paramref name="most"/> is −1, huge, or all nines and out of that range.
    /// </summary>
    public static bool IsFill(double value, double most) =>
        (value < 0 || value > most) && (value == -1 || Math.Abs(value) >= Huge || IsAllNines(value));

    private static bool IsAllNines(double value) =>
        !Math.Abs(value).ToString("R", System.Globalization.CultureInfo.InvariantCulture).AsSpan().ContainsAnyExcept("9.");
}
