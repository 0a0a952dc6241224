using Apsis.Catalog.SpaceWeather;
using Apsis.Dynamics.Atmosphere;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// Reads single indices, with every publisher's way of saying "missing" as null. Zero is a real Kp, ap and sunspot number.
/// </summary>
internal static class Indices
{
    /// <summary>No flux without a burst, and no sunspot number, has come near it. So 999 is a fill value.</summary>
    private const double LargestUsual = 900;

    /// <summary>In solar flux units. A burst may read many thousands.</summary>
    public static double? Flux(ReadOnlySpan<char> text) =>
        Optional(text, "the flux", 100_000) is > 0 and var flux && !FillValues.IsFill(flux, LargestUsual) ? flux : null;

    public static double? Ap(ReadOnlySpan<char> text) => Optional(text, "ap", 400);

    public static double? Sunspots(ReadOnlySpan<char> text) => Optional(text, "the sunspot number", LargestUsual);

    /// <summary>Kp written as 2.667 or as 3-.</summary>
    public static double? Kp(ReadOnlySpan<char> text) => text is [>= '0' and <= '9', '-' or 'o' or '+']
        ? Thirds(Field.Within(text[0] - '0' + ("-o+".IndexOf(text[1], StringComparison.Ordinal) - 1) / 3.0, "Kp", 0, 9))
        : Thirds(Optional(text, "Kp", 9));

    /// <summary>Kp where a whole number is in tenths, as 27. The other two spellings are understood too.</summary>
    public static double? KpInTenths(ReadOnlySpan<char> text) =>
        text is [_, '-' or 'o' or '+'] or [not '0', '.', _, ..] or ['0', '.', not '0', ..] && text is not [_, '.', '0']
            ? Kp(text)
            : Thirds(Optional(text, "Kp", 90) / 10);

    public static double? ApOf(double? kp) => kp is { } known ? KpScale.Steps[(int)Math.Round(3 * known)] : null;

    /// <summary>
    /// The day, or null if it has no value at all. Kp and ap stand in for each other in the arrays, and all eight ap for a missing Ap.
    /// </summary>
    public static GeomagneticDay? Day(DateOnly date, double? dailyAp, double?[] kp, double?[] ap, bool definitive)
    {
        (double sum, int known) = (0, 0);
        for (int slot = 0; slot < ap.Length; slot++)
        {
            if ((ap[slot] ??= ApOf(kp[slot])) is { } value)
            {
                kp[slot] ??= double.IsInteger(value) && KpScale.Steps.IndexOf((int)value) is >= 0 and int thirds
                    ? Thirds(thirds / 3.0)
                    : null;
                (sum, known) = (sum + value, known + 1);
            }
        }

        dailyAp ??= known == ap.Length ? Math.Round(sum / known) : null;
        return dailyAp is null && known == 0 ? null : new(date, dailyAp, kp, ap, definitive);
    }

    /// <summary>Adds a value to a list unless it is missing.</summary>
    public static void AddKnown<T>(this List<T> list, T? value)
        where T : class
    {
        if (value is not null)
        {
            list.Add(value);
        }
    }

    private static double? Thirds(double? kp) => kp is { } known ? Math.Round(Math.Round(3 * known) * 1000 / 3) / 1000 : null;

    private static double? Optional(ReadOnlySpan<char> text, string name, double most)
    {
        double value = FillValues.IsBlank(text) ? -1 : Field.Number(text, name);
        return FillValues.IsFill(value, most) ? null : Field.Within(value, name, 0, most);
    }
}
