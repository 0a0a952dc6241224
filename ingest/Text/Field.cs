using System.Globalization;
using static System.FormattableString;

namespace Apsis.Ingest.Text;

/// <summary>Reads single values. Each method throws a <see cref="BadRecordException"/> that names the field and quotes its text.</summary>
internal static class Field
{
    private static readonly string[] Months = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

    /// <summary>Text for a message: in quotes, short, and without control characters.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Trim().Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Trim().Length > 40 ? "…" : "")}'";

    /// <summary>A finite number. Fortran's exponent letter D is understood.</summary>
    public static double Number(string text, string name) =>
        (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || double.TryParse(text.Replace('D', 'e').Replace('d', 'e').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        && double.IsFinite(value)
            ? value
            : throw new BadRecordException(string.IsNullOrWhiteSpace(text) ? $"{name} is missing." : $"{name} is {Quote(text)}, which is not a number.");

    public static double Number(string text, string name, double least, double most) => Within(Number(text, name), name, least, most);

    public static double Within(double value, string name, double least, double most) =>
        value >= least && value <= most ? value : throw new BadRecordException(Invariant($"{name} is {value}, outside {least} to {most}."));

    public static int Integer(string text, string name, int least, int most) => Number(text, name, least, most) is var value && double.IsInteger(value)
        ? (int)value
        : throw new BadRecordException($"{name} is {Quote(text)}, which is not a whole number.");

    /// <summary>A month by its number or its first three letters.</summary>
    public static int Month(string text) =>
        text.Length == 3 && Array.IndexOf(Months, text.ToUpperInvariant()) is >= 0 and int index ? index + 1 : Integer(text, "the month", 1, 12);

    public static DateOnly Date(string year, string month, string day)
    {
        (int y, int m) = (Integer(year, "the year", 1600, 2500), Month(month));
        return new(y, m, Integer(day, "the day", 1, DateTime.DaysInMonth(y, m)));
    }
}
