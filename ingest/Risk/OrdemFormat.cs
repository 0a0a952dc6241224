using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Risk;

/// <summary>ORDEM's <c>SIZEFLUX_SC.OUT</c>: the flux above each size, on one orbit.</summary>
internal sealed partial class OrdemFormat : IFileFormat
{
    /// <summary>The size in metres with which every such table ends.</summary>
    private const double LargestSize = 1;

    public string Name => "ORDEM flux by size";

    public bool Recognises(InputFile file) => file.Head[0].Begins("ORDEM") && file.Head.Take(20).Any(IsHeader);

    public void Read(InputFile file, FileContents contents)
    {
        Line header = file.Head.First(IsHeader);
        Match orbit = file.Head.Take(20).Select(line => Orbit().Match(line.Text)).FirstOrDefault(match => match.Success)
            ?? throw file.Refusal(header.Number, "no perigee, apogee and inclination come before the table. Use ORDEM's spacecraft mode.");
        Line[] rows = [.. file.Lines().Where(line => line.Number > header.Number && !line.Begins("--"))];
        file.ReadRecords(contents, rows, line =>
        {
            string[] words = line.RequireWords(4, 4);
            contents.DebrisFluxes.Add(new(
                Field.Number(orbit.Groups[1].Value, "the perigee", 0, 1e6),
                Field.Number(orbit.Groups[2].Value, "the apogee", 0, 1e6),
                Field.Number(orbit.Groups[3].Value, "the inclination", 0, 180),
                Field.Number(words[0], "the size", 1e-7, 100),
                Field.Number(words[1], "the flux", 0, 1e8)));
        });
        if (contents.DebrisFluxes is [.., { Size: < LargestSize } largest])
        {
            contents.Notes.Add(FormattableString.Invariant($"it ends at {largest.Size} m, and ORDEM's tables at 1 m. Was it cut short?"));
        }
    }

    private static bool IsHeader(Line line) => line.Begins("Size") && line.Has("Flux");

    [GeneratedRegex(@"Perigee[a-z ]*=\s*([\d.]+)\s+Apogee[a-z ]*=\s*([\d.]+)\s+inc[a-z ]*=\s*([\d.]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Orbit();
}
