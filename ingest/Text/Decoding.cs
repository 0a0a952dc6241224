using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Apsis.Ingest.Text;

/// <summary>Tells how a file's bytes spell its text: UTF-8 or UTF-16 with or without a mark, else a code page.</summary>
internal static partial class Decoding
{
    /// <summary>What is assumed of a file that is not Unicode and declares nothing.</summary>
    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The encoding, judged from the whole stream. A byte-order mark is left for the reader to find.</summary>
    public static Encoding Of(Stream stream)
    {
        var buffer = new byte[1 << 16];
        var characters = new char[buffer.Length];
        int length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);

        // Text that is mostly ASCII has a zero in every second byte of its UTF-16.
        int Zeros(int parity) => Enumerable.Range(0, Math.Min(length, 512) / 2).Count(pair => buffer[2 * pair + parity] == 0);
        if (Math.Abs(Zeros(0) - Zeros(1)) > Math.Min(length, 512) / 4)
        {
            return Zeros(1) > Zeros(0) ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        string declared = XmlDeclaration().Match(Encoding.Latin1.GetString(buffer, 0, Math.Min(length, 200))).Groups[1].Value;
        for (bool last = length < buffer.Length; ;)
        {
            if (Utf8.ToUtf16(buffer.AsSpan(0, length), characters, out int used, out _, false, last) == OperationStatus.InvalidData)
            {
                return CodePagesEncodingProvider.Instance.GetEncoding(declared) ?? Windows1252;
            }

            if (last)
            {
                return Encoding.UTF8;
            }

            buffer.AsSpan(used..length).CopyTo(buffer);
            length -= used;
            length += stream.ReadAtLeast(buffer.AsSpan(length), buffer.Length - length, throwOnEndOfStream: false);
            last = length < buffer.Length;
        }
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([-\w]+)""")]
    private static partial Regex XmlDeclaration();
}
