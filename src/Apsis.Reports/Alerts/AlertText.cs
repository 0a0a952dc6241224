using Apsis.Catalog.Alerts;
using Apsis.Reports.Tables;

namespace Apsis.Reports.Alerts;

/// <summary>An alert in words, the same wherever it is delivered.</summary>
internal static class AlertText
{
    public static string Title(Alert alert, bool asCleared) =>
        TextTable.Printable($"{(asCleared ? "Cleared: " + alert.Heading.ToLowerInvariant() : alert.Heading)}: {alert.About}");

    public static string Body(Alert alert, bool asCleared) => TextTable.Printable(
        asCleared ? FormattableString.Invariant($"Raised on {alert.Raised:yyyy-MM-dd}. Last seen as: {alert.Message}") : alert.Message);

    /// <summary>The alert as it stands. An event is never told as cleared.</summary>
    public static string Line(Alert alert) => $"{Title(alert, IsOver(alert))}. {Body(alert, IsOver(alert))}";

    public static bool IsOver(Alert alert) => alert is { Cleared: not null, IsEvent: false };
}
