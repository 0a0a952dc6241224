using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using CsvHelper;
using CsvHelper.Configuration;

namespace Apsis.Ingest.Text;

/// <summary>
/// A file of delimited columns under a header, as programs and spreadsheets save it: with commas, semicolons or tabs, a title above
/// the header, empty rows, and the columns in any order and letter case.
/// </summary>
internal sealed partial class Table
{
    private const int DeepestHeader = 30;
    private const int Repeated = -2;

    /// <summary>A quoted cell with more line breaks than this is a quotation mark that was never closed.</summary>
    private const int MaxBreaksInCell = 10;

    private readonly InputFile file;
    private readonly string delimiter;
    private readonly Dictionary<string, int> columns = [];
    private readonly Dictionary<string, DateOrder> dateOrders = [];
    private bool? hasQuotes;

    private Table(InputFile file, Line header, string delimiter, string[] names)
    {
        this.file = file;
        Header = header;
        this.delimiter = delimiter;
        Marks = new(delimiter, Cells());
        Names = names[..(Array.FindLastIndex(names, name => name.Length > 0) + 1)];
        foreach ((int index, string name) in Names.Index().Where(column => column.Item.Length > 0))
        {
            if (!columns.TryAdd(Key(name), index))
            {
                columns[Key(name)] = Repeated;
            }
        }
    }

    public Line Header { get; }

    /// <summary>The columns as the file spells them.</summary>
    public IReadOnlyList<string> Names { get; }

    internal NumberMarks Marks { get; }

    /// <summary>A column's name without its case, spaces and punctuation.</summary>
    public static string Key(string name) => name.Length == 0
        ? name
        : string.Concat(name.Replace('²', '2').Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>The table whose header has all of these columns, or null.</summary>
    public static Table? Find(InputFile file, params string[] required) =>
        Find(file, keys => required.All(name => keys.Contains(Key(name))));

    /// <summary>The table whose header's <see cref="Key"/>s pass a test, or null.</summary>
    public static Table? Find(InputFile file, Func<IReadOnlySet<string>, bool> isHeader) =>
        FindByNames(file, names => isHeader(names.Select(Key).ToHashSet()));

    /// <summary>The table whose header's names, as they are spelt, pass a test, or null.</summary>
    public static Table? FindByNames(InputFile file, Func<string[], bool> isHeader) => (
        from line in file.Head.Take(DeepestHeader)
        where line.Text.Length < 10_000
        from delimiter in (string[])[",", ";", "\t", "|"]
        where line.Text.Contains(delimiter, StringComparison.Ordinal)
        let names = SplitHeader(line.Text, delimiter)
        where names.Length > 1 && isHeader(names)
        select new Table(file, line, delimiter, names)).FirstOrDefault();

    public bool Has(string column) => IndexOf(column) is not null;

    /// <summary>Reads each row. A bad one is rejected and the rest go on, unless the file breaks off in it.</summary>
    public void ReadRows(FileContents contents, Action<Row> read)
    {
        foreach (Row row in Rows())
        {
            file.ReadRecord(contents, row.Line, _ => read(row.Checked()));
        }
    }

    /// <summary>
    /// <see cref="ReadRows"/> for a file that a publisher's program wrote, in which a cut in the very last cell shows too.
    /// </summary>
    public void ReadPublishedRows(FileContents contents, int rowsToTrust, Action<Row> read)
    {
        var lastField = new LastField(rowsToTrust);
        foreach (Row row in Rows())
        {
            file.ReadRecord(contents, row.Line with { IsUnterminated = row.EndsFile }, lastField.Check);
            file.ReadRecord(contents, row.Line, _ => read(row.Checked()));
        }
    }

    internal int? IndexOf(string column)
    {
        if (!columns.TryGetValue(column, out int index))
        {
            columns[column] = index = columns.GetValueOrDefault(Key(column), -1);
        }

        // A repeated column matters only if it is read.
        if (index == Repeated)
        {
            throw file.Refusal(Header.Number, $"the column {Field.Quote(column)} is there twice. Remove one.");
        }

        return index < 0 ? null : index;
    }

    /// <summary>Whether day or month comes first in a column, as far as the column shows or, failing that, the whole file.</summary>
    internal DateOrder DateOrderOf(string column)
    {
        if (!dateOrders.TryGetValue(column, out DateOrder order))
        {
            order = Times.OrderOf(Rows().Select(row => row.Text(column)));
            order = order == DateOrder.Unknown ? Times.OrderOf(Cells()) : order;
            dateOrders[column] = order;
        }

        return order;
    }

    /// <summary>The rows that are not empty, unchecked.</summary>
    internal IEnumerable<Row> Rows()
    {
        // Reading every line also finds one that is too long, for which the parser has no limit of its own.
        hasQuotes ??= file.Lines().Aggregate(false, (found, line) => found || line.Text.Contains('"'));
        int fewestCells = Names.Count;
        foreach ((string[] cells, Line line) in hasQuotes.Value ? ParsedLines() : SplitLines())
        {
            if (!cells.All(string.IsNullOrWhiteSpace) && !IsComment(line.Text) && line.Text != Header.Text
                && !LineReader.IsBlank(line.Text))
            {
                // A last row with no line break is common in typed files. It is a cut only if it also has fewer cells than any other.
                bool endsFile = line.IsUnterminated;
                Line place = line with { IsUnterminated = endsFile && cells.Length < fewestCells };
                yield return new(this, cells, place) { EndsFile = endsFile };
                fewestCells = Math.Min(fewestCells, cells.Length);
            }
        }
    }

    /// <summary>A quoted heading may hold the delimiter, as "Mass, kg" does.</summary>
    private static string[] SplitHeader(string text, string delimiter)
    {
        if (!text.Contains('"') || text.AsSpan().Count('"') % 2 == 1)
        {
            return [.. text.Split(delimiter).Select(name => name.Trim().Trim('"').Trim())];
        }

        using var parser = new CsvParser(new StringReader(text), Configuration(delimiter));
        return parser.Read() ? [.. parser.Record!.Select(name => name.Trim())] : [];
    }

    private static CsvConfiguration Configuration(string delimiter) => new(CultureInfo.InvariantCulture)
    {
        Delimiter = delimiter,
        BadDataFound = null,
        MaxFieldSize = Limits.LineLength,
        IgnoreBlankLines = false,
        TrimOptions = TrimOptions.Trim,
    };

    /// <summary>A first cell such as #REF! is a spreadsheet's error, and one such as #1 an id. Neither is a comment.</summary>
    private static bool IsComment(string raw) => raw.StartsWith('#') && !NoComment().IsMatch(raw);

    [GeneratedRegex(@"^#([A-Z/0]+[!?]|N/A|[0-9]+[,;\t])")]
    private static partial Regex NoComment();

    /// <summary>Without quotation marks a line is a row, and splitting it is several times faster than parsing it.</summary>
    private IEnumerable<(string[] Cells, Line Line)> SplitLines() =>
        file.Lines().Where(line => line.Number > Header.Number).Select(line => (line.Text.Split(delimiter[0]), line));

    private IEnumerable<(string[] Cells, Line Line)> ParsedLines()
    {
        using TextReader text = file.OpenText();
        for (int skipped = 0; skipped < Header.Number; skipped++)
        {
            text.ReadLine();
        }

        using var parser = new CsvParser(text, Configuration(delimiter));
        for (int line = Header.Number + 1; Next(parser, line); line = Header.Number + parser.RawRow + 1)
        {
            (string[] cells, string whole) = (parser.Record!, parser.RawRecord);
            string raw = whole.TrimEnd('\r', '\n');
            bool endsFile = raw.Length == whole.Length;
            if (parser.RawRow + Header.Number - line > MaxBreaksInCell || (raw.AsSpan().Count('"') % 2 == 1 && IsOpen(raw, endsFile)))
            {
                throw Unclosed(line);
            }

            yield return (cells, new(line, raw, endsFile));
        }
    }

    private IEnumerable<string> Cells() => Rows().SelectMany(row => row.Cells);

    /// <summary>Whether a row's odd quotation mark opens a cell, rather than standing for inches in the middle of one.</summary>
    private bool IsOpen(string raw, bool endsFile) => raw.AsSpan().ContainsAny('\r', '\n')
        || (endsFile && (delimiter + raw[..raw.LastIndexOf('"')]).TrimEnd(' ').EndsWith(delimiter, StringComparison.Ordinal));

    private bool Next(CsvParser parser, int line)
    {
        try
        {
            return parser.Read();
        }
        catch (CsvHelperException)
        {
            throw Unclosed(line);
        }
    }

    private InputException Unclosed(int line) =>
        file.Refusal(line, "a quotation mark opens a cell here and is never closed. Was the file cut short?");
}
