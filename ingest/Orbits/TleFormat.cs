using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Two-line element sets, with or without a name above each, and with whatever prose a paste brought along.</summary>
internal sealed partial class TleFormat : IFileFormat
{
    private const int Width = 69;

    public string Name => "TLE";

    public bool Recognises(InputFile file) => file.Head.Any(line => line.Text.Length < 200 && TleLines.Kind(Clean(line).Text) == 1);

    public void Read(InputFile file, FileContents contents)
    {
        Line? name = null, first = null;
        bool lastWasNamed = false;
        var others = new List<int>();
        foreach (Line line in file.Lines().Select(Clean).Where(line => line.Text.Length > 0 && !line.Begins("#")))
        {
            int kind = first is null && IsTableRow(line) ? 0 : TleLines.Kind(line.Text);
            if (kind == 2)
            {
                ReadSet(file, contents, name, first, line);
                lastWasNamed = name is not null;
                name = first = null;
                continue;
            }

            if (first is { } orphan)
            {
                file.ReadRecord(
                    contents, orphan with { IsUnterminated = line.IsUnterminated },
                    _ => throw new BadRecordException("line 1 of an element set has no line 2 after it."));
                name = null;
            }

            if (kind == 0 && name is { } passed)
            {
                others.Add(passed.Number);
                lastWasNamed = false;
            }

            (name, first) = (kind == 1 ? name : line, kind == 1 ? line : null);
        }

        if ((first ?? (name is { } last && BeginsSet(last, lastWasNamed) ? name : null)) is { } cut)
        {
            throw file.CutShort(cut.Number, "it ends in the middle of an element set");
        }

        others.AddRange(name is { } trailing ? [trailing.Number] : []);
        if (others.Count > 0)
        {
            contents.Notes.Add(
                FormattableString.Invariant(
                    $"lines that belong to no element set are not read: {others.Count}, from line {others[0]} on."));
        }
    }

    /// <summary>
    /// Whether a file's last line is the start of one more set, rather than prose after a paste. Catalogued names are in capitals.
    /// </summary>
    private static bool BeginsSet(Line last, bool mayBeName) => !IsTableRow(last) && last.Text is not ("END" or "EOF" or "NNNN")
        && (CutLine().IsMatch(last.Text)
            || (mayBeName && last.Text.Length <= 24 && last.Text.Any(char.IsLetterOrDigit) && !last.Text.Any(char.IsLower)));

    /// <summary>Whether a line is a row of numbers, such as an analyst's residuals, that is no line of a set.</summary>
    private static bool IsTableRow(Line line) => line.Text.Length < Width - 1 && line.Words is { Length: >= 3 } words
        && words.All(word => Number().IsMatch(word)) && !words.Any(word => word.Length == 7 && word.All(char.IsAsciiDigit));

    private static void ReadSet(InputFile file, FileContents contents, Line? name, Line? first, Line second)
    {
        if (second.IsUnterminated && first?.Text.Length == Width && second.Text.Length < Width)
        {
            throw file.CutShort(second.Number, "it ends in the middle of an element set");
        }

        // Some old archives leave out the checksums. With every other column in its place, the meaning is certain.
        if (first is { Text: { Length: Width - 1 } upper } && second.Text is { Length: Width - 1 } lower && upper[23] == '.'
            && lower[54] == '.')
        {
            first = first.Value with { Text = upper + (char)('0' + TleLines.Checksum(upper)) };
            second = second with { Text = lower + (char)('0' + TleLines.Checksum(lower)) };
        }

        Match? one = null;
        file.ReadRecord(contents, first ?? second, line => one = first is null
            ? throw new BadRecordException("line 2 of an element set has no line 1 before it.")
            : TleLines.First(line.Text));
        if (one is not null)
        {
            file.ReadRecord(
                contents, second, line => contents.ElementSets.Add(TleLines.Combine(one, TleLines.Second(line.Text), Title(name))));
        }
    }

    /// <summary>The name above a set, unless it is the end of a sentence that introduces the set.</summary>
    private static string? Title(Line? name) => name?.Text switch
    {
        null or [.., ':'] or { Length: > 60 } => null,
        ['0', ' ', .. var rest] => rest.Trim(),
        var text => text,
    };

    /// <summary>Undoes what web pages, mail and word processors do to a line.</summary>
    private static Line Clean(Line line) => line with
    {
        Text = line.Text.AsSpan().ContainsAnyExceptInRange(' ', '~') || line.Text.AsSpan().ContainsAny("<>&")
            ? Spaces().Replace(Litter().Replace(line.Text, ""), " ").Replace('−', '-').Replace('–', '-').Trim()
            : line.Text.Trim(),
    };

    [GeneratedRegex(@"^([01]$|0 +\S|1 +[0-9A-Z][0-9]*[A-Z]?( |$))")]
    private static partial Regex CutLine();

    [GeneratedRegex(@"^[-+]?[0-9]*\.?[0-9]+$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[>\s]+|</?(br|pre|code|p|div)\b[^>]{0,200}>|[\u200B\uFEFF\u001A]", RegexOptions.IgnoreCase)]
    private static partial Regex Litter();

    [GeneratedRegex(@"[^\S ]|&nbsp;")]
    private static partial Regex Spaces();
}
