using System.Globalization;
using Apsis.Reports.Charts;

namespace Apsis.Reports.Html;

/// <summary>How good a piece of news is. Each has a colour and a sign, so that it can be told without colour too.</summary>
internal enum Tone
{
    Plain,
    Good,
    Warn,
    Bad,
}

/// <summary>The parts that the report's pages are made of.</summary>
internal static class Layout
{
    /// <summary>What marks a page as ours, and so as safe to replace.</summary>
    public const string Signature = "Apsis report";

    private static readonly Markup Style = Markup.Resource("report.css"), Script = Markup.Resource("report.js");

    /// <summary>A page that needs no other file, and is forbidden to fetch any.</summary>
    public static Markup Page(string title, PageLinks links, Markup heading, Markup navigation, Markup body)
    {
        Markup search = !links.IsLive ? Markup.Empty : Markup.Of($"""
            <form action="/search" role="search">
            <input name="q" type="search" placeholder="Find a satellite" aria-label="Find a satellite"></form>
            """);
        return Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="generator" content="{Signature}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; form-action 'self'">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{Style}</style>
            </head>
            <body>
            <header><div>{heading}</div>{search}<nav>{navigation}</nav></header>
            <main>
            {body}
            </main>
            <script>{Script}</script>
            </body>
            </html>

            """);
    }

    public static Markup Section(string id, string heading, string? lead, Markup body) =>
        Markup.Of($"<section id=\"{id}\"><h2>{heading}</h2>{Lead(lead)}\n{body}</section>\n");

    /// <summary>A part of a section.</summary>
    public static Markup Part(string id, string heading, string? lead, Markup body) =>
        Markup.Of($"<div class=\"part\" id=\"{id}\"><h3>{heading}</h3>{Lead(lead)}\n{body}</div>\n");

    /// <summary>Something that is shown on a click.</summary>
    public static Markup Folded(string summary, Markup body) => Markup.Of($"<details><summary>{summary}</summary>{body}</details>\n");

    /// <summary>
    /// A table, or a sentence if it has no rows. A heading that begins with # is that of a column of numbers. On a phone each row is a
    /// card, whose cells carry their headings.
    /// </summary>
    public static Markup Table(string[] headings, IEnumerable<object?[]> rows, string ifEmpty)
    {
        string Align(int column) => headings[column] switch
        {
            ['#', ..] => "number",
            "Note" or "Reason" or "Detail" or "Message" => "prose",
            _ => "text",
        };
        Markup Heading(string text, int column) => Markup.Of($"<th class=\"{Align(column)}\">{text.TrimStart('#')}</th>");
        Markup Cell(object? value, int column) =>
            Markup.Of($"<td class=\"{Align(column)}\" data-label=\"{headings[column].TrimStart('#')}\">{value}</td>");
        List<Markup> lines = [.. rows.Select(row => Markup.Of($"<tr>{Markup.Join(row.Select(Cell))}</tr>\n"))];
        Markup head = Markup.Join(headings.Select(Heading));
        return lines.Count == 0
            ? None(ifEmpty)
            : Markup.Of($"<div class=\"scroll\"><table><thead><tr>{head}</tr></thead><tbody>\n{Markup.Join(lines)}</tbody></table></div>");
    }

    public static Markup None(string sentence) => Markup.Of($"<p class=\"none\">{sentence}</p>");

    public static Markup Tiles(params IEnumerable<(string Value, string Label)> tiles) =>
        Tiles(tiles.Select(tile => (tile.Value, tile.Label, Tone.Plain)));

    public static Markup Tiles(IEnumerable<(string Value, string Label, Tone Tone)> tiles)
    {
        Markup boxes = Markup.Join(tiles.Select(tile =>
            Markup.Of($"<div class=\"{ClassOf(tile.Tone)}\"><span>{tile.Label}</span><b>{tile.Value}</b></div>")));
        return Markup.Of($"<div class=\"tiles\">{boxes}</div>\n");
    }

    /// <summary>Charts side by side, each drawn once for a wide screen and once for a phone.</summary>
    public static Markup Figures(params IEnumerable<Chart?> charts)
    {
        static Markup Figure(Chart chart) => Markup.Of($"""
            <figure><div class="wide">{Markup.Of(chart, ChartSize.Page)}</div>
            <div class="narrow">{Markup.Of(chart, ChartSize.Phone)}</div></figure>
            """);
        return Markup.Of($"<div class=\"charts\">{Markup.Join(charts.OfType<Chart>().Select(Figure))}</div>\n");
    }

    public static Markup Warnings(IEnumerable<string?> warnings) =>
        warnings.OfType<string>().Select(warning => Markup.Of($"<p>{warning}</p>\n")).ToList() is { Count: > 0 } lines
            ? Markup.Of($"<div class=\"warning\">{Markup.Join(lines)}</div>")
            : Markup.Empty;

    /// <summary>A word in the colour of good or bad news.</summary>
    public static Markup Badge(string text, Tone tone) => Markup.Of($"<span class=\"badge {ClassOf(tone)}\">{text}</span> ");

    public static string ClassOf(Tone tone) => tone.ToString().ToLowerInvariant();

    /// <summary>The day of a time in the catalog's spelling.</summary>
    public static string? Day(string? time) => time?[..10];

    /// <summary>The day of a re-entry, where no time means that it lies beyond the horizon.</summary>
    public static string DayOrBeyond(string? time) => Day(time) ?? "beyond horizon";

    public static string? Minute(string? time) => time?[..16].Replace('T', ' ');

    public static string? Number(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture);

    public static string Count(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 day", "2 days".</summary>
    public static string Count(int count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Words(string? snakeCase) => snakeCase?.Replace('_', ' ') ?? "";

    private static Markup Lead(string? lead) => string.IsNullOrWhiteSpace(lead) ? Markup.Empty : Markup.Of($"<p class=\"lead\">{lead}</p>");
}
