using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Two-line element sets, with or without a name above each, and with whatever prose a paste brought along.</summary>
internal sealed partial class TleFormat : IFileFormat
{
    public string Name => "TLE";

    public bool Recognises(InputFile file) => file.Head.Any(line => line.Text.Length < 200 && TleLines.Kind(Clean(line).Text) == 1);

    public void Read(InputFile file, FileContents contents)
    {
        (Line? name, Line? first, bool lastWasNamed) = (null, null, false);
        foreach (Line line in file.Lines().Select(Clean).Where(line => line.Text.Length > 0 && !line.Begins("#")))
        {
            int kind = TleLines.Kind(line.Text);
            if (kind == 2)
            {
                ReadSet(file, contents, name, first, line);
                (name, first, lastWasNamed) = (null, null, name is not null);
                continue;
            }

            if (first is { } orphan)
            {
                file.ReadRecord(contents, orphan with { IsUnterminated = line.IsUnterminated }, _ => throw new BadRecordException("line 1 of an element set has no line 2 after it."));
                name = null;
            }

            (name, first) = (kind == 1 ? name : line, kind == 1 ? line : null);
        }

        // A name that nothing follows is a cut only in a file of named sets; prose after a paste is not.
        bool strayName = name is { } last && (last.Begins("1 ") || last.Begins("0 ") || last.Text is "0" or "1" || (lastWasNamed && last.IsUnterminated && !last.Text.Any(char.IsLower)));
        if ((first ?? (strayName ? name : null)) is { } cut)
        {
            throw file.Refusal(cut.Number, "the file is cut short: it ends in the middle of an element set. Fetch it again.");
        }
    }

    private static void ReadSet(InputFile file, FileContents contents, Line? name, Line? first, Line second)
    {
        Match? one = null;
        file.ReadRecord(contents, first ?? second, line => one = first is null
            ? throw new BadRecordException("line 2 of an element set has no line 1 before it.")
            : TleLines.First(line.Text));
        if (one is not null)
        {
            string? title = name is { Text: var text } && !text.EndsWith(':') ? text.StartsWith("0 ", StringComparison.Ordinal) ? text[2..].Trim() : text : null;
            file.ReadRecord(contents, second, line => contents.ElementSets.Add(TleLines.Combine(one, TleLines.Second(line.Text), title)));
        }
    }

    /// <summary>Undoes what web pages, mail and word processors do to a line.</summary>
    private static Line Clean(Line line) => line with { Text = Spaces().Replace(Litter().Replace(line.Text, ""), " ").Replace('−', '-').Replace('–', '-').Trim() };

    [GeneratedRegex(@"^[>\s]+|</?(br|pre|code|p|div)\b[^>]*>|[\u200B\uFEFF\u001A]", RegexOptions.IgnoreCase)]
    private static partial Regex Litter();

    [GeneratedRegex(@"[^\S ]|&nbsp;")]
    private static partial Regex Spaces();
}
