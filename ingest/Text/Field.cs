using System.Globalization;
using static System.FormattableString;

namespace Apsis.Ingest.Text;

/// <summary>Reads single values. Each method throws a <see cref="BadRecordException"/> that names the field and quotes its text.</summary>
internal static class Field
{
    private static readonly string[] Months = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

    /// <summary>Text for a message: in quotes, short, and without control characters.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string shown = text.Trim().Length > 40 ? $"{text.Trim()[..40]}…" : text.Trim().ToString();
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c))}'";
    }

    /// <summary>A finite number. Fortran's exponent letter D and the typographic minus are understood.</summary>
    public static double Number(ReadOnlySpan<char> text, string name)
    {
        if (TryPlain(text, out double value))
        {
            return value;
        }

        Span<char> spelt = text.Length <= 64 ? stackalloc char[text.Length] : new char[text.Length];
        for (int index = 0; index < text.Length; index++)
        {
            spelt[index] = text[index] switch { 'D' or 'd' => 'e', '−' => '-', var same => same };
        }

        return double.TryParse(spelt.Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value)
            ? value
            : throw new BadRecordException(
                text.IsWhiteSpace() ? $"{name} is missing." : $"{name} is {Quote(text)}, which is not a number.");
    }

    public static double Number(ReadOnlySpan<char> text, string name, double least, double most) =>
        Within(Number(text, name), name, least, most);

    public static double Within(double value, string name, double least, double most) =>
        value >= least && value <= most ? value : throw new BadRecordException(Invariant($"{name} is {value}, outside {least} to {most}."));

    public static int Integer(ReadOnlySpan<char> text, string name, int least, int most) =>
        Number(text, name, least, most) is var value && double.IsInteger(value)
            ? (int)value
            : throw new BadRecordException($"{name} is {Quote(text)}, which is not a whole number.");

    /// <summary>A month by its number or its first three letters.</summary>
    public static int Month(ReadOnlySpan<char> text) =>
        text.Length == 3 && Array.IndexOf(Months, text.ToString().ToUpperInvariant()) is >= 0 and int index
            ? index + 1
            : Integer(text, "the month", 1, 12);

    public static DateOnly Date(ReadOnlySpan<char> year, ReadOnlySpan<char> month, ReadOnlySpan<char> day) =>
        Date(Integer(year, "the year", 1600, 2500), month, day);

    public static DateOnly Date(int year, ReadOnlySpan<char> month, ReadOnlySpan<char> day)
    {
        int number = Month(month);
        return new(year, number, Integer(day, "the day", 1, DateTime.DaysInMonth(year, number)));
    }

    /// <summary>
    /// Reads a short run of digits with at most one point, as nearly every field is, several times faster than the framework. The
    /// digits and the power of ten are both exact, so their quotient is the correctly rounded value.
    /// </summary>
    private static bool TryPlain(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length is 0 or > 15 || text is ".")
        {
            return false;
        }

        (long digits, long scale) = (0, 0);
        foreach (char next in text)
        {
            if (char.IsAsciiDigit(next))
            {
                (digits, scale) = (10 * digits + (next - '0'), 10 * scale);
            }
            else if (next == '.' && scale == 0)
            {
                scale = 1;
            }
            else
            {
                return false;
            }
        }

        value = scale == 0 ? digits : (double)digits / scale;
        return true;
    }
}
