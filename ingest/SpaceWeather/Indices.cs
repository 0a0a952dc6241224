using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>Reads single indices, with every publisher's way of saying "missing" as null. Zero is a real Kp, ap and sunspot number.</summary>
internal static class Indices
{
    /// <summary>The ap that belongs to each third of Kp (Bartels 1957).</summary>
    private static ReadOnlySpan<int> ApOfThirds =>
        [0, 2, 3, 4, 5, 6, 7, 9, 12, 15, 18, 22, 27, 32, 39, 48, 56, 67, 80, 94, 111, 132, 154, 179, 207, 236, 300, 400];

    /// <summary>In solar flux units. A burst may read many thousands.</summary>
    public static double? Flux(string text) => Optional(text, "the flux", 100_000) is > 0 and var flux ? flux : null;

    public static double? Ap(string text) => Optional(text, "ap", 400);

    public static double? Sunspots(string text) => Optional(text, "the sunspot number", 1000);

    /// <summary>Kp written as 2.667.</summary>
    public static double? Kp(string text) => Thirds(Optional(text, "Kp", 9));

    /// <summary>Kp written as 27.</summary>
    public static double? KpInTenths(string text) => Thirds(Optional(text, "Kp", 90) / 10);

    /// <summary>The day, or null if it has no value at all. A missing ap comes from Kp, and a missing Ap from all eight ap.</summary>
    public static GeomagneticDay? Day(DateOnly date, double? dailyAp, double?[] kp, double?[] ap, bool definitive)
    {
        double?[] filled = [.. ap.Select((value, slot) => value ?? (kp[slot] is { } known ? ApOfThirds[(int)Math.Round(3 * known)] : null))];
        dailyAp ??= filled.All(value => value is not null) ? Math.Round(filled.Average()!.Value) : null;
        return dailyAp is null && filled.All(value => value is null) ? null : new(date, dailyAp, kp, filled, definitive);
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

    private static double? Thirds(double? kp) => kp is { } known ? Math.Round(Math.Round(3 * known) / 3, 3) : null;

    private static double? Optional(string text, string name, double most)
    {
        double value = text.AsSpan().Trim().Trim("-*").IsEmpty ? -1 : Field.Number(text, name);
        return value is -1 or -999 ? null : Field.Within(value, name, 0, most);
    }
}
