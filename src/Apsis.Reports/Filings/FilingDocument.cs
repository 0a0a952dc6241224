using System.Globalization;
using Apsis.Analysis.Rules;
using Apsis.Reports.Html;
using static Apsis.Reports.Filings.Parts;

namespace Apsis.Reports.Filings;

/// <summary>What a run rests on. It holds no time of day but the as-of time, so that the same inputs give the same document.</summary>
/// <param name="Version">The program's.</param>
/// <param name="Command">The command that repeats it.</param>
/// <param name="Options">Its options by their names on the command line, with defaults filled in.</param>
/// <param name="Notes">The defaults and the stale data behind every result.</param>
/// <param name="Files">The files that it read.</param>
internal sealed record Provenance(
    string Version, string Command, IReadOnlyDictionary<string, object?> Options, IReadOnlyList<string> Notes,
    IReadOnlyList<(string Name, string Format, string Sha256)> Files);

/// <summary>The document for a filing: one page of HTML that needs no other file, and prints on A4 and on Letter.</summary>
internal static class FilingDocument
{
    private const string Title = "Orbital lifetime and disposal assessment";

    /// <summary>The document on some satellites, and on those that could not be assessed with the reason for each.</summary>
    public static string Of(IReadOnlyList<Filing> filings, IReadOnlyList<(string Id, string Reason)> failures, Provenance run)
    {
        string subject = filings.Count == 1 ? NameOf(filings[0]) : FormattableString.Invariant($"{filings.Count} satellites");
        Markup failed = Markup.Join(failures.Select(failure => Callout($"{failure.Id} was not assessed: {failure.Reason}")));
        Markup satellites = Markup.Join(filings.Select(filing => Markup.Of($"""
            <article>
            {(filings.Count > 1 ? Markup.Of($"<p class=\"subject\">{NameOf(filing)}</p>") : Markup.Empty)}
            {new SatelliteSections(filing, run.Notes).All()}
            </article>

            """)));
        return Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{subject}: {Title}</title>
            <style>{Markup.Resource("filing.css")}</style>
            </head>
            <body>
            <header>
            <h1>{Title}</h1>
            <p class="subject">{subject}</p>
            <p class="byline">From what was known as of {run.Options["as-of"]}. Computed by Apsis {run.Version}.</p>
            </header>
            {failed}{satellites}
            <div class="appendices">
            {Section("Models", Models(run.Options))}
            {Section("Source files", Sources(run))}
            {Section("To repeat it", Repeat(run))}
            </div>
            </body>
            </html>

            """).ToString();
    }

    private static string NameOf(Filing filing)
    {
        (string id, string? name) = (filing.Disposal.Start.Satellite.Id, filing.Disposal.Start.Satellite.Name);
        return name is null || name == id ? id : $"{name} ({id})";
    }

    private static Markup Models(IReadOnlyDictionary<string, object?> options)
    {
        string? Of(string name) =>
            Convert.ToString(options.GetValueOrDefault(name), CultureInfo.InvariantCulture) is [_, ..] text ? text : null;
        return Facts(
            ("Propagation", "Semi-analytical, by the method of averages. What cannot be averaged is integrated."),
            ("Conventions", Of("like") is { } tool ? $"Those known of {tool.ToUpperInvariant()}" : null),
            ("Atmosphere", $"{Of("atmosphere")}; density correction {Of("density-correction")}; cooling by CO₂ {Of("co2")}"),
            ("Solar activity", Of("solar")),
            ("Gravity", $"{Of("gravity")} to degree {Of("degree")}: the zonals, and resonant terms to order {Of("order")}"),
            ("Other forces", Of("forces")?.Replace(",", ", ")),
            ("Re-entry", $"At a geodetic height of {Of("reentry-km")} km"),
            ("Horizon", $"{Of("horizon-years")} years"),
            ("Random cases", $"Each has its own solar future and error of drag. The seed is {Of("seed")}."));
    }

    private static Markup Sources(Provenance run) => Table(
        "sources",
        ["File", "Read as", "SHA-256"],
        run.Files.Select(file => new object?[] { file.Name, file.Format, Markup.Of($"<code>{file.Sha256}</code>") }));

    /// <summary>A line may break only between options, so that the command can be copied from paper too.</summary>
    private static Markup Repeat(Provenance run)
    {
        Markup words = Markup.Join(run.Command.Split(" --").Select((part, index) =>
            index == 0 ? Markup.Of($"{part}") : Markup.Of($" <span>--{part}</span>")));
        return Markup.Of($"""
            <p>With the same version, and a catalog that holds the files above and no others, this command writes the same document.</p>
            <pre><code>{words}</code></pre>
            """);
    }
}
