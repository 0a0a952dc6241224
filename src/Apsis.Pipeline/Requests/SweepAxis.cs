using System.Globalization;

namespace Apsis.Pipeline.Requests;

/// <summary>One number of a sweep.</summary>
/// <param name="Name">A name that <see cref="ComplyRequest.With"/> knows, or <c>f107</c> or <c>ap</c> of a constant Sun.</param>
/// <param name="Values">Its values; those of <c>ltan</c> are in hours.</param>
public sealed record SweepAxis(string Name, IReadOnlyList<double> Values)
{
    private const string LocalTime = "ltan";

    /// <summary>The options that hold words, a date or a list, and so never a range.</summary>
    private static readonly string[] NotNumbers = ["id", "name", "epoch", "elements", "fragments", "shape", "attitude", "panels"];

    /// <summary>The axis that a text such as <c>400:600:25</c> describes, with both ends; null if the text is a single value.</summary>
    /// <exception cref="RequestException">It is a range that cannot be followed.</exception>
    public static SweepAxis? Parse(string name, string text)
    {
        string[] parts = text.Split(':');
        if (parts.Length == 1 || NotNumbers.Contains(name) || (name == LocalTime && IsTimeOfDay(parts)))
        {
            return null;
        }

        string option = TypedOrbitInput.OptionFor(name);
        double[] numbers = [.. parts.Select(part => UserInput.Number(part, $"a part of {option}", -1e12, 1e12))];
        if (name == LocalTime && numbers.Length == 6)
        {
            numbers = [.. numbers.Chunk(2).Select(time => time[0] + time[1] / 60)];
        }

        if (numbers is not [var from, var to, var step] || step == 0)
        {
            throw UserInput.Mistake(text, option, "Write FROM:TO:STEP, such as 400:600:25, with a step that is not zero.");
        }

        // The end is kept where rounding alone would put it past the last step.
        double steps = Math.Floor(Math.Abs((to - from) / step) + 1e-9), signed = Math.CopySign(step, to - from);
        return steps < SweepRequest.MaxCases
            ? new(name, [.. Enumerable.Range(0, (int)steps + 1).Select(index => (double)((decimal)from + index * (decimal)signed))])
            : throw UserInput.Mistake(text, option, "That is too many cases. Take longer steps.");
    }

    /// <summary>A value as it would be typed alone.</summary>
    internal string Format(double value) => Name == LocalTime
        ? TimeSpan.FromSeconds(Math.Round(3600 * ((value % 24 + 24) % 24))).ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture)
        : value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Such as 10:30 or 10:30:00. A range of hours has a step of one digit or with a point, as in 6:12:2.</summary>
    private static bool IsTimeOfDay(string[] parts) =>
        parts.Length == 2 || (parts is [_, { Length: 2 }, var last] && last.Split('.', ' ')[0].Length == 2);
}
