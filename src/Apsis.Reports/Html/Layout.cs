using System.Globalization;

namespace Apsis.Reports.Html;

/// <summary>The parts that the report's pages are made of.</summary>
internal static class Layout
{
    /// <summary>What marks a page as ours, and so as safe to replace.</summary>
    public const string Signature = "Apsis report";

    /// <summary>A page that needs no other file, and is forbidden to fetch any.</summary>
    public static Markup Page(string title, Markup body) => Markup.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="generator" content="{Signature}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        <title>{title}</title>
        <style>{Markup.Resource("report.css")}</style>
        </head>
        <body>
        {body}
        </body>
        </html>

        """);

    public static Markup Section(string id, string heading, string? lead, Markup body)
    {
        Markup paragraph = lead is null ? Markup.Empty : Markup.Of($"<p class=\"lead\">{lead}</p>");
        return Markup.Of($"<section id=\"{id}\"><h2>{heading}</h2>{paragraph}\n{body}</section>\n");
    }

    /// <summary>A table, or a sentence if it has no rows. A heading that begins with # is that of a column of numbers.</summary>
    public static Markup Table(string[] headings, IEnumerable<object?[]> rows, string ifEmpty)
    {
        string Align(int column) => headings[column] switch
        {
            ['#', ..] => "number",
            "Note" or "Reason" or "Detail" => "prose",
            _ => "text",
        };
        Markup Heading(string text, int column) => Markup.Of($"<th class=\"{Align(column)}\">{text.TrimStart('#')}</th>");
        Markup Cell(object? value, int column) => Markup.Of($"<td class=\"{Align(column)}\">{value}</td>");
        List<Markup> lines = [.. rows.Select(row => Markup.Of($"<tr>{Markup.Join(row.Select(Cell))}</tr>\n"))];
        Markup head = Markup.Join(headings.Select(Heading));
        return lines.Count == 0
            ? Markup.Of($"<p class=\"none\">{ifEmpty}</p>")
            : Markup.Of($"<div class=\"scroll\"><table><thead><tr>{head}</tr></thead><tbody>\n{Markup.Join(lines)}</tbody></table></div>");
    }

    public static Markup Tiles(params IEnumerable<(string Value, string Label)> tiles)
    {
        Markup boxes = Markup.Join(tiles.Select(tile => Markup.Of($"<div><b>{tile.Value}</b><span>{tile.Label}</span></div>")));
        return Markup.Of($"<div class=\"tiles\">{boxes}</div>\n");
    }

    public static Markup Warnings(IEnumerable<string?> warnings) =>
        Markup.Join(warnings.OfType<string>().Select(warning => Markup.Of($"<p class=\"warning\">{warning}</p>\n")));

    /// <summary>A word in the colour of good or bad news.</summary>
    public static Markup Badge(string text, bool good) => Markup.Of($"<span class=\"badge {(good ? "good" : "bad")}\">{text}</span>");

    /// <summary>The day of a time in the catalog's spelling.</summary>
    public static string? Day(string? time) => time?[..10];

    public static string? Minute(string? time) => time?[..16].Replace('T', ' ');

    public static string? Number(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture);

    public static string Words(string? snakeCase) => snakeCase?.Replace('_', ' ') ?? "";
}
