namespace Apsis.Ingest.Text;

/// <summary>
/// Tells a file that was cut in its last field from one that only lacks its final line break. A program writes a column with so many
/// decimals in every row, so a last row with fewer than any before it has lost some.
/// </summary>
/// <param name="rowsToTrust">How many rows must have been seen before they are taken as the rule.</param>
internal sealed class LastField(int rowsToTrust = 1)
{
    private int rows;
    private int shortest = int.MaxValue;

    /// <summary>Takes note of a row, or throws a <see cref="BadRecordException"/> if the file breaks off in it.</summary>
    public void Check(Line line)
    {
        ReadOnlySpan<char> text = line.Text.AsSpan().TrimEnd(' ');
        ReadOnlySpan<char> field = text[(text.LastIndexOfAny(" \t,;") + 1)..];
        int length = field.IndexOf('.') is >= 0 and int point ? 1 + field.Length - point : Math.Min(field.Length, 1);
        if (line.IsUnterminated && rows >= rowsToTrust && length < shortest)
        {
            throw new BadRecordException("its last field is shorter than in any row before.");
        }

        (rows, shortest) = (rows + 1, Math.Min(shortest, length));
    }
}
