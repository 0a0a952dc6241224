using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Apsis.Catalog.Sources;

namespace Apsis.Ingest.Text;

/// <summary>A file as text, whatever its compression, encoding and line endings. It is streamed, never held whole.</summary>
internal sealed class InputFile
{
    private const int HeadLines = 400;
    private const int LongestQuotedText = 500;

    private readonly Func<Stream> open;
    private readonly Lazy<Encoding> encoding;
    private readonly Lazy<Line[]> head;

    private InputFile(string name, Func<Stream> open, DateTime saved)
    {
        (Name, this.open, Saved) = (name, open, saved);
        using (Stream stream = open())
        {
            (Sha256, SizeBytes) = (Convert.ToHexStringLower(SHA256.HashData(stream)), stream.Length);
        }

        encoding = new(DetectEncoding);
        head = new(() => [.. Lines().Take(HeadLines)]);
    }

    /// <summary>The path as the user gave it, for messages.</summary>
    public string Name { get; }

    public string Sha256 { get; }

    public long SizeBytes { get; }

    /// <summary>When the file was last written, in UTC.</summary>
    public DateTime Saved { get; }

    /// <summary>The first lines that are not blank, by which a format is recognised.</summary>
    public IReadOnlyList<Line> Head => head.Value;

    /// <summary>The first line that is no <c>#</c> comment, or an empty one.</summary>
    public Line FirstData => Head.FirstOrDefault(line => !line.Begins("#"), new(1, "", false));

    /// <summary>The file's name without its folder and endings.</summary>
    public string Stem => Path.GetFileNameWithoutExtension(Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^3] : Name);

    /// <summary>What the user has told about the file.</summary>
    public IngestOptions Options { get; private init; } = IngestOptions.None;

    /// <summary>The lines that are neither blank nor <c>#</c> comments.</summary>
    public IEnumerable<Line> DataLines() => Lines().Where(line => !line.Begins("#"));

    public static InputFile Open(string path, IngestOptions? options = null)
    {
        try
        {
            return new(path, () => File.OpenRead(path), File.GetLastWriteTimeUtc(path)) { Options = options ?? IngestOptions.None };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException(path, null, File.Exists(path) ? $"the file cannot be read ({failure.Message.TrimEnd('.')})." : "there is no such file.");
        }
    }

    public InputException Refusal(int? line, string cause) => new(Name, line, cause);

    public TextReader OpenText() => new StreamReader(Unpacked(), encoding.Value, detectEncodingFromByteOrderMarks: true, 1 << 16);

    /// <summary>The lines that are not blank.</summary>
    public IEnumerable<Line> Lines()
    {
        using TextReader reader = OpenText();
        var (buffer, pending) = (new char[1 << 16], new StringBuilder());
        (int number, bool afterReturn) = (0, false);
        for (int length; (length = reader.Read(buffer)) > 0;)
        {
            for (int start = 0; start < length;)
            {
                int end = buffer.AsSpan(start..length).IndexOfAny('\r', '\n') is >= 0 and int offset ? start + offset : length;
                bool secondHalfOfBreak = afterReturn && end == start && buffer[end] == '\n';
                afterReturn = end < length && buffer[end] == '\r';
                pending.Append(buffer, start, end - start);
                start = end + 1;
                if (end < length && !secondHalfOfBreak)
                {
                    var line = new Line(++number, pending.ToString(), false);
                    pending.Clear();
                    if (!string.IsNullOrWhiteSpace(line.Text))
                    {
                        yield return line;
                    }
                }
            }
        }

        if (pending.ToString() is var rest && !string.IsNullOrWhiteSpace(rest))
        {
            yield return new(number + 1, rest, true);
        }
    }

    /// <summary>
    /// Reads one record. A bad one is rejected and the file goes on, unless the file breaks off in it: then the file was cut short,
    /// and is refused.
    /// </summary>
    public void ReadRecord(FileContents contents, Line line, Action<Line> read)
    {
        try
        {
            read(line);
        }
        catch (BadRecordException bad)
        {
            if (line.IsUnterminated)
            {
                throw Refusal(line.Number, $"the file is cut short: it ends in the middle of a record ({bad.Message.TrimEnd('.')}). Fetch it again.");
            }

            contents.Rejections.Add(new(line.Number, bad.Message, line.Text[..Math.Min(line.Text.Length, LongestQuotedText)]));
        }
    }

    /// <summary><see cref="ReadRecord"/> for each of the lines.</summary>
    public void ReadRecords(FileContents contents, IEnumerable<Line> lines, Action<Line> read)
    {
        foreach (Line line in lines)
        {
            ReadRecord(contents, line, read);
        }
    }

    private Stream Unpacked()
    {
        Stream stream = open();
        bool gzip = stream.ReadByte() == 0x1F && stream.ReadByte() == 0x8B;
        stream.Position = 0;
        return gzip ? new GZipStream(stream, CompressionMode.Decompress) : stream;
    }

    /// <summary>Reads the file to its end, which also proves that a compressed one is whole.</summary>
    private Encoding DetectEncoding()
    {
        try
        {
            using Stream stream = Unpacked();
            Encoding found = Decoding.Of(stream);
            stream.CopyTo(Stream.Null);
            return found;
        }
        catch (InvalidDataException)
        {
            throw Refusal(null, "the compressed file is damaged or cut short. Fetch it again.");
        }
    }
}
