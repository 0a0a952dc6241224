using System.Globalization;
using System.Text.Json;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Storage;

/// <summary>
/// How dates, times and enumerations are spelt in the catalog. Each spelling of a time has a fixed width, so text order is time order.
/// </summary>
internal static class SqlText
{
    public static string Of(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>To the nearest second: <c>2024-08-01T12:00:00Z</c>.</summary>
    public static string Seconds(DateTime utc) => UtcLabel.PrecedesLeap(utc)
        ? UtcLabel.Format(UtcLabel.Of(UtcLabel.ToInstant(utc) + 0.5))[..19] + "Z"
        : utc.AddMilliseconds(500).ToString("s", CultureInfo.InvariantCulture) + "Z";

    public static string? Seconds(Instant? time) => time is { } known ? Seconds(UtcLabel.Of(known)) : null;

    /// <summary>To the microsecond, for epochs and dates of issue: <c>2024-08-01T12:00:00.000000Z</c>.</summary>
    public static string Precise(DateTime utc) => UtcLabel.Format(utc) + "Z";

    public static string? Precise(Instant? time) => time is { } known ? Precise(UtcLabel.Of(known)) : null;

    /// <summary><c>BeyondHorizon</c> is <c>beyond_horizon</c>.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => Names<T>.ByValue[value];

    public static string? Of<T>(T? value)
        where T : struct, Enum => value is { } known ? Of(known) : null;

    public static T ToEnum<T>(string text)
        where T : struct, Enum => Names<T>.ByValue.First(pair => pair.Value == text).Key;

    public static DateOnly ToDate(string text) => DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture);

    public static DateTime ToTime(string text) => text.Contains("T23:59:60", StringComparison.Ordinal)
        ? UtcLabel.InLeap(ToTime(text.Replace(":60", ":59", StringComparison.Ordinal)))
        : DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal | DateTimeStyles.AssumeUniversal);

    public static DateTime? ToTimeOrNull(string? text) => text is null ? null : ToTime(text);

    private static class Names<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue =
            Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));
    }
}
