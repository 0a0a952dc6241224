using System.Text;

namespace Apsis.Ingest.Text;

/// <summary>Splits text at LF, CRLF or CR.</summary>
internal static class LineReader
{
    /// <summary>The end-of-file mark of old archives.</summary>
    private const char Substitute = '\u001A';

    /// <summary>The lines that are not blank. One that is too long is cut off just beyond the limit, and is the last.</summary>
    public static IEnumerable<Line> Read(Func<TextReader> open)
    {
        using TextReader reader = open();
        var (buffer, pending) = (new char[1 << 14], new StringBuilder());
        (int number, bool afterReturn) = (0, false);
        for (int length; (length = reader.Read(buffer)) > 0;)
        {
            for (int start = 0, end; start < length; start = end + 1)
            {
                end = buffer.AsSpan(start..length).IndexOfAny('\r', '\n') is >= 0 and int offset ? start + offset : length;
                bool secondHalfOfBreak = afterReturn && end == start && buffer[end] == '\n';
                afterReturn = end < length && buffer[end] == '\r';
                if (pending.Append(buffer, start, end - start).Length > Limits.LineLength)
                {
                    yield return new(number + 1, pending.ToString(0, Limits.LineLength + 1), false);
                    yield break;
                }

                if (end < length && !secondHalfOfBreak)
                {
                    var line = new Line(++number, Plain(pending), false);
                    pending.Clear();
                    if (!IsBlank(line.Text))
                    {
                        yield return line;
                    }
                }
            }
        }

        if (Plain(pending) is var rest && !IsBlank(rest))
        {
            yield return new(number + 1, rest, true);
        }
    }

    /// <summary>Whether a line is only spaces, an end-of-file mark, or the fence that a paste from Markdown brings along.</summary>
    public static bool IsBlank(string text) => text.AsSpan().Trim() is [] or [Substitute] or ['`', '`', '`', ..];

    /// <summary>The text with ordinary spaces for the no-break ones of web pages.</summary>
    private static string Plain(StringBuilder text) => text.ToString().Replace('\u00A0', ' ');
}
