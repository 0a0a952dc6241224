using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>The keywords of one orbit mean-elements or orbit parameter message (CCSDS 502.0-B), from KVN or XML.</summary>
internal sealed class CcsdsMessage(bool isOpm, int line) : NamedFields
{
    private const int MaxKeywords = 1000;

    private readonly Dictionary<string, (string Value, string? Unit)> keywords = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the keywords that the standard puts last among those that are needed have come.</summary>
    public bool IsComplete => Text(isOpm ? "Z_DOT" : "BSTAR").Length > 0 || (!isOpm && !ElementSets.IsSgp4(this));

    public bool IsOpm => isOpm;

    /// <summary>Keeps a keyword's first value: those that repeat belong to manoeuvres.</summary>
    public void Add(string keyword, string value, string? unit)
    {
        if (keywords.Count < MaxKeywords)
        {
            keywords.TryAdd(keyword, (value.Trim(), unit));
        }
    }

    public override string Text(string name) => keywords.GetValueOrDefault(name).Value ?? "";

    /// <summary>The standard fixes each unit, and a file may only repeat it. One that states another must not be misread.</summary>
    public override string Digits(string name) => keywords.GetValueOrDefault(name).Unit is { } unit
        && Table.Key(unit) is "m" or "ms" or "rad" or "rads" or "g" or "lb" or "cm2" or "km2" or "ft"
            ? throw new BadRecordException($"{name} is in {Field.Quote(unit)}, which is not the unit that the standard gives it.")
            : Text(name);

    /// <summary>Adds the orbit to the file's contents, or rejects the message.</summary>
    public void AddTo(InputFile file, FileContents contents) =>
        file.ReadRecord(contents, new(line, $"{Text("OBJECT_NAME")} {Text("EPOCH")}", false), _ =>
        {
            if (OptionalText("CENTER_NAME") is { } centre && Table.Key(centre) != "earth")
            {
                throw new BadRecordException($"CENTER_NAME is {Field.Quote(centre)}; only orbits about the Earth can be read.");
            }

            if (isOpm)
            {
                contents.Issued = file.Saved;
                OrbitParameters.Add(this, contents);
            }
            else
            {
                contents.ElementSets.Add(ElementSets.FromOmm(this, contents.Notes));
            }
        });
}
