using System.Text.Json;
using System.Text.Json.Nodes;
using Apsis.Catalog.Alerts;

namespace Apsis.Reports.Alerts;

/// <summary>The JSON that a chat's incoming webhook takes. No name in it can become a link, a mention or markup.</summary>
internal static class WebhookMessage
{
    /// <summary>Teams takes 28 kB, and Slack cuts a text at 40,000 characters.</summary>
    public const int MaxAlerts = 30;

    private const int MaxLineLength = 400;

    /// <summary>For Slack, and the chats that copy its format.</summary>
    public static string Text(string catalogName, IReadOnlyList<Alert> alerts)
    {
        // A space without width after the @ keeps the chats that look for @channel in plain text from finding it.
        string text = string.Join('\n', Lines(catalogName, alerts))
            .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("@", "@\u200B");
        return JsonSerializer.Serialize(new { text, mrkdwn = false, parse = "none", unfurl_links = false });
    }

    /// <summary>An Adaptive Card for Teams. A TextRun, unlike a TextBlock, is not read as Markdown.</summary>
    public static string Card(string catalogName, IReadOnlyList<Alert> alerts)
    {
        static JsonNode Paragraph(string text, int index) => new JsonObject
        {
            ["type"] = "RichTextBlock",
            ["inlines"] =
                new JsonArray(new JsonObject { ["type"] = "TextRun", ["text"] = text, ["weight"] = index == 0 ? "Bolder" : "Default" }),
        };
        var card = new JsonObject
        {
            ["type"] = "AdaptiveCard",
            ["version"] = "1.2",
            ["body"] = new JsonArray([.. Lines(catalogName, alerts).Select(Paragraph)]),
        };
        var attachment = new JsonObject { ["contentType"] = "application/vnd.microsoft.card.adaptive", ["content"] = card };
        return new JsonObject { ["type"] = "message", ["attachments"] = new JsonArray(attachment) }.ToJsonString();
    }

    private static IEnumerable<string> Lines(string catalogName, IReadOnlyList<Alert> alerts) => alerts
        .Select(alert => AlertText.Line(alert) is var line && line.Length > MaxLineLength ? line[..MaxLineLength] + "…" : line)
        .Prepend($"Apsis, {catalogName}");
}
