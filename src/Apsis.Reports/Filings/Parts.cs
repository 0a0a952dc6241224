using System.Globalization;
using Apsis.Dynamics.Time;
using Apsis.Reports.Html;

namespace Apsis.Reports.Filings;

/// <summary>The parts that a filing's document is made of.</summary>
internal static class Parts
{
    public static Markup Section(string heading, params IEnumerable<Markup> body) =>
        Markup.Of($"<section>\n<h2>{heading}</h2>\n{Markup.Join(body)}</section>\n");

    public static Markup Paragraph(string? text) => text is null ? Markup.Empty : Markup.Of($"<p>{text}</p>\n");

    public static Markup Callout(string text) => Markup.Of($"<p class=\"callout\">{text}</p>\n");

    public static Markup List(IEnumerable<string> items) =>
        Markup.Of($"<ul>\n{Markup.Join(items.Select(item => Markup.Of($"<li>{item}</li>\n")))}</ul>\n");

    /// <summary>Named values. One that is null is left out.</summary>
    public static Markup Facts(params IEnumerable<(string Name, object? Value)> facts)
    {
        Markup rows = Markup.Join(facts.Where(fact => fact.Value is not null)
            .Select(fact => Markup.Of($"<tr><th scope=\"row\">{fact.Name}</th><td>{fact.Value}</td></tr>\n")));
        return Markup.Of($"<table class=\"facts\">\n{rows}</table>\n");
    }

    public static Markup Table(string kind, IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows)
    {
        Markup head = Markup.Join(headings.Select(heading => Markup.Of($"<th scope=\"col\">{heading}</th>")));
        Markup body = Markup.Join(rows.Select(row =>
            Markup.Of($"<tr>{Markup.Join(row.Select(cell => Markup.Of($"<td>{cell}</td>")))}</tr>\n")));
        return Markup.Of($"<table class=\"{kind}\">\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody></table>\n");
    }

    /// <summary>A verdict, which reads the same in black and white.</summary>
    public static Markup Badge(string verdict)
    {
        string kind = verdict.EndsWith("not met", StringComparison.Ordinal) ? "missed"
            : verdict.EndsWith("met", StringComparison.Ordinal) ? "met"
            : "open";
        return Markup.Of($"<span class=\"verdict {kind}\">{verdict}</span>");
    }

    /// <summary>A number with its unit, or null if there is no number.</summary>
    public static string? Number(double? value, string format, string unit = "") =>
        value is { } known ? $"{known.ToString(format, CultureInfo.InvariantCulture)}{unit}" : null;

    /// <summary>A small number to two digits, as 1.2 × 10⁻⁵.</summary>
    public static string? Scientific(double? value)
    {
        const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
        return Number(value, "0.0e0")?.Split('e') is [var digits, var power] && value != 0
            ? $"{digits}\u00a0×\u00a010{string.Concat(power.Select(c => c == '-' ? '⁻' : Raised[c - '0']))}"
            : Number(value, "0");
    }

    /// <summary>A lifetime in years, or in days if it is short.</summary>
    public static string Span(double? seconds, double horizonYears) => seconds switch
    {
        null or double.PositiveInfinity => $"over {Number(horizonYears, "0.##")} years",
        < 0.25 * Instant.SecondsPerYear => Number(seconds / Instant.SecondsPerDay, "0.#", " days")!,
        _ => Number(seconds / Instant.SecondsPerYear, seconds < 10 * Instant.SecondsPerYear ? "F2" : "F1", " years")!,
    };

    public static string? Day(Instant? time) => time?.ToUtc().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
