using System.Text;
using Apsis.Catalog.Sources;
using static System.FormattableString;

namespace Apsis.Ingest.Text;

/// <summary>A file as text, whatever its compression, encoding and line endings. It is streamed, never held whole.</summary>
internal sealed class InputFile
{
    private const int HeadLines = 400;
    private const int LongestQuotedText = 500;

    private readonly ByteSource source;
    private readonly Lazy<string> sha256;
    private readonly Lazy<(ByteSource Bytes, Encoding Encoding)> text;
    private readonly Lazy<Line[]> head;

    public InputFile(ByteSource source, IngestOptions? options = null)
    {
        (this.source, Options) = (source, options ?? IngestOptions.None);
        sha256 = new(source.Sha256);
        text = new(Unpack);
        head = new(() => [.. LineReader.Read(OpenText).Take(HeadLines)]);
    }

    /// <summary>The path as the user gave it, for messages.</summary>
    public string Name => source.Name;

    /// <summary>The file's name without its folder and endings.</summary>
    public string Stem => Path.GetFileNameWithoutExtension(Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^3] : Name);

    public string Sha256 => sha256.Value;

    public long SizeBytes => source.Size;

    /// <summary>When the file was last written, in UTC.</summary>
    public DateTime Saved => source.Saved;

    /// <summary>Whether the file is not Unicode, so that letters beyond ASCII may have been misread.</summary>
    public bool IsInCodePage => ReferenceEquals(text.Value.Encoding, Decoding.Windows1252);

    /// <summary>The time at which it is read. What it says was observed after this cannot be true.</summary>
    public DateTime Now { get; set; } = DateTime.MaxValue;

    /// <summary>What the user has told about the file.</summary>
    public IngestOptions Options { get; }

    /// <summary>The first lines that are not blank, by which a format is recognised. Of a very long one, only the beginning.</summary>
    public IReadOnlyList<Line> Head => head.Value;

    /// <summary>The first line that is no <c>#</c> comment, or an empty one.</summary>
    public Line FirstData => Head.FirstOrDefault(line => !line.Begins("#"), new(1, "", false));

    /// <summary>The text, if the file is a workbook.</summary>
    private ByteSource? Sheet { get; init; }

    /// <summary>Opens a file, or the one file in a zip archive.</summary>
    public static InputFile Open(string path, IngestOptions? options = null) => OpenAll(path, options) is [var only]
        ? only
        : throw new InputException(path, null, "the archive holds several files. Unpack it, and name the one that is meant.");

    /// <summary>Opens a file, each file in a zip archive, or each sheet of a workbook that <paramref name="isData"/> accepts.</summary>
    public static IReadOnlyList<InputFile> OpenAll(string path, IngestOptions? options = null, Func<InputFile, bool>? isData = null)
    {
        var source = ByteSource.OfPath(path);
        IReadOnlyList<ByteSource> members = Archive.IsZip(source) && !Workbook.IsWorkbook(source) ? Archive.Members(source) : [source];
        return [.. members.SelectMany(member => Workbook.IsWorkbook(member) ? Sheets(member, options, isData) : [new(member, options)])];
    }

    public InputException Refusal(int? line, string cause) => new(Name, line, cause);

    /// <summary>The refusal of a file that ends too soon. The cause is a clause.</summary>
    public InputException CutShort(int line, string cause) => Refusal(line, $"the file is cut short: {cause}. Fetch it again.");

    public TextReader OpenText() => new StreamReader(text.Value.Bytes.Open(), text.Value.Encoding, true, 1 << 14);

    /// <summary>The text in UTF-8 without a mark, for a parser that needs it whole.</summary>
    public ReadOnlyMemory<byte> Utf8()
    {
        byte[] bytes = ByteSource.Hold(Name, Encoding.CreateTranscodingStream(text.Value.Bytes.Open(), text.Value.Encoding, Encoding.UTF8));
        return bytes.AsMemory(bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0);
    }

    /// <summary>The lines that are not blank.</summary>
    public IEnumerable<Line> Lines() => LineReader.Read(OpenText).Select(line => line.Text.Length <= Limits.LineLength
        ? line
        : throw Refusal(line.Number, Invariant($"the line is longer than {Limits.LineLength} characters, which no such file has.")));

    /// <summary>The lines that are neither blank nor <c>#</c> comments.</summary>
    public IEnumerable<Line> DataLines() => Lines().Where(line => !line.Begins("#"));

    /// <summary>
    /// Reads one record. A bad one is rejected and the file goes on, unless the file breaks off in it: then the file was cut short,
    /// and is refused.
    /// </summary>
    public void ReadRecord(FileContents contents, Line line, Action<Line> read)
    {
        try
        {
            read(line);
            FutureRecords.RejectLast(contents, Now, line.Number, Quoted(line));
        }
        catch (BadRecordException bad)
        {
            if (line.IsUnterminated)
            {
                throw CutShort(line.Number, $"it ends in the middle of a record ({bad.Message.TrimEnd('.')})");
            }

            contents.Rejections.Add(new(line.Number, bad.Message, Quoted(line)));
            if (contents.Rejections is { Count: > Limits.Rejections } and [var first, ..])
            {
                throw Refusal(first.Line, Invariant($"{first.Reason} Over {Limits.Rejections} more records are bad."));
            }
        }
    }

    /// <summary><see cref="ReadRecord"/> for each of the lines, which a program wrote alike.</summary>
    public void ReadRecords(FileContents contents, IEnumerable<Line> lines, Action<Line> read)
    {
        var lastField = new LastField();
        Action<Line> readWhole = line =>
        {
            lastField.Check(line);
            read(line);
        };
        foreach (Line line in lines)
        {
            ReadRecord(contents, line, readWhole);
        }
    }

    /// <summary><see cref="ReadRecord"/> for each line that is no comment, in fixed columns that fill a width.</summary>
    public void ReadColumns(FileContents contents, int width, Action<Line> read)
    {
        // A cut can leave a shorter number that reads well, so a last line with no break must be whole.
        Action<Line> readWhole = line => read(line.IsUnterminated && line.Text.Length < width
            ? throw new BadRecordException(Invariant($"the row has {line.Text.Length} columns, not {width}."))
            : line);
        foreach (Line line in DataLines())
        {
            ReadRecord(contents, line, readWhole);
        }
    }

    /// <summary>A workbook's only sheet of data goes by the workbook's own name and hash.</summary>
    private static InputFile[] Sheets(ByteSource workbook, IngestOptions? options, Func<InputFile, bool>? isData)
    {
        InputFile[] sheets = [.. Workbook.Sheets(workbook).Select(sheet => new InputFile(sheet, options))];
        InputFile[] data = Array.FindAll(sheets, sheet => isData?.Invoke(sheet) ?? false);
        return data.Length > 1 ? data : [new(workbook, options) { Sheet = data.FirstOrDefault(sheets[0]).source }];
    }

    private static string Quoted(Line line) => line.Text[..Math.Min(line.Text.Length, LongestQuotedText)];

    /// <summary>Reads the file to its end, which also proves that a compressed one is whole and within the limits.</summary>
    private (ByteSource, Encoding) Unpack()
    {
        try
        {
            ByteSource bytes = Sheet ?? source.Unpacked();
            if (Archive.IsZip(bytes))
            {
                throw Refusal(null, "this is a zip archive inside another packing. Unpack the outer one.");
            }

            using Stream stream = bytes.Open();
            Encoding found = Decoding.Of(stream);
            stream.CopyTo(Stream.Null);
            return (bytes, found);
        }
        catch (InvalidDataException)
        {
            throw Refusal(null, "the compressed file is damaged or cut short. Fetch it again.");
        }
    }
}
