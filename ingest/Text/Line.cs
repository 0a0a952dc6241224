namespace Apsis.Ingest.Text;

/// <summary>A line of a file, without its ending.</summary>
/// <param name="Number">Counted from 1.</param>
/// <param name="Text">Its characters.</param>
/// <param name="IsUnterminated">Whether the file ends on it with no line break, as one that was cut short does.</param>
internal readonly record struct Line(int Number, string Text, bool IsUnterminated)
{
    public string[] Words => Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public bool Has(string part) => Text.Contains(part, StringComparison.OrdinalIgnoreCase);

    public bool Begins(string part) => Text.AsSpan().TrimStart().StartsWith(part, StringComparison.OrdinalIgnoreCase);

    /// <summary>The trimmed text of fixed columns counted from 1, or as much of it as the line has.</summary>
    public ReadOnlySpan<char> Span(int first, int last) =>
        first > Text.Length ? [] : Text.AsSpan((first - 1)..Math.Min(last, Text.Length)).Trim();

    /// <summary>The words, which must be so many.</summary>
    public string[] RequireWords(int least, int most) => Words is var words && words.Length >= least && words.Length <= most
        ? words
        : throw new BadRecordException(FormattableString.Invariant(
            $"the row has {words.Length} fields, not {least}{(most > least ? $" to {most}" : "")}."));
}
