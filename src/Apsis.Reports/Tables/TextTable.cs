using System.Globalization;
using Spectre.Console;
using Rows = Apsis.Catalog.Rows;

namespace Apsis.Reports.Tables;

/// <summary>
/// Aligned columns with one row to a line, so that a table can be piped to grep or less. Nothing is ever cut. On a <see cref="Screen"/>
/// that is too narrow, long texts become notes beneath, and the columns that still do not fit follow in a second table.
/// </summary>
internal static class TextTable
{
    private const string Gap = "  ";

    /// <summary>The columns that hold sentences. They are the first to become notes.</summary>
    private static readonly string[] Prose = ["message", "detail", "reason"];

    public static void Write(TextWriter output, Rows rows)
    {
        List<Column> columns = [.. rows.Columns.Select(name => new Column(Printable(name)))];
        foreach (IReadOnlyList<object?> row in rows.Values)
        {
            for (int index = 0; index < columns.Count; index++)
            {
                columns[index].Add(row[index]);
            }
        }

        if (output is Screen screen && WidthOf(columns) > screen.Width)
        {
            WriteFitted(screen, columns);
        }
        else
        {
            WriteColumns(output, columns);
        }
    }

    /// <summary>Text without the control characters that would steer a terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    private static int WidthOf(IReadOnlyList<Column> columns) => columns.Sum(column => column.Width + Gap.Length) - Gap.Length;

    private static void WriteFitted(Screen screen, List<Column> columns)
    {
        var notes = new OrderedDictionary<string, string>();
        string MarkOf(string text)
        {
            notes.TryAdd(text, FormattableString.Invariant($"[{notes.Count + 1}]"));
            return notes[text];
        }

        Column key = columns[0];
        key.Replace(cell => cell.GetCellWidth() > screen.Width / 2, MarkOf);
        foreach (Column column in columns.Skip(1))
        {
            int room = Prose.Contains(column.Name) ? 0 : screen.Width - key.Width - Gap.Length;
            column.Replace(cell => cell.GetCellWidth() > room, MarkOf);
        }

        // Each part begins with the first column, which says what a row is about.
        List<Column> part = [key];
        foreach (Column column in columns.Skip(1).Where(column => column.Cells.Exists(cell => cell.Length > 0)))
        {
            if (part.Count > 1 && WidthOf([.. part, column]) > screen.Width)
            {
                WriteColumns(screen, part);
                screen.Write('\n');
                part = [key];
            }

            part.Add(column);
        }

        WriteColumns(screen, part);
        screen.Write(notes.Count > 0 ? "\n" : "");
        foreach ((string text, string mark) in notes)
        {
            screen.Write(WordWrap.Hanging(mark + " ", text, screen.Width));
        }
    }

    private static void WriteColumns(TextWriter output, List<Column> columns)
    {
        void WriteLine(Func<Column, string> cell) =>
            output.Write(string.Join(Gap, columns.Select(column => column.Pad(cell(column)))).TrimEnd() + "\n");

        WriteLine(column => column.Name);
        WriteLine(column => new('-', column == columns[^1] && column.IsText ? column.Name.Length : column.Width));
        for (int row = 0; row < columns.FirstOrDefault()?.Cells.Count; row++)
        {
            WriteLine(column => column.Cells[row]);
        }
    }

    private sealed class Column(string name)
    {
        public string Name => name;

        public List<string> Cells { get; private set; } = [];

        /// <summary>Text is aligned left, and numbers right.</summary>
        public bool IsText { get; private set; }

        public int Width { get; private set; } = name.GetCellWidth();

        public void Add(object? value)
        {
            IsText |= value is string;
            Cells.Add(value is double number ? number.ToString("G10", CultureInfo.InvariantCulture) : Printable(RowWriter.Text(value)));
            Width = Math.Max(Width, Cells[^1].GetCellWidth());
        }

        public void Replace(Func<string, bool> isTooLong, Func<string, string> markOf)
        {
            Cells = Cells.ConvertAll(cell => isTooLong(cell) ? markOf(cell) : cell);
            Width = Cells.Append(name).Max(cell => cell.GetCellWidth());
        }

        public string Pad(string cell)
        {
            string gap = new(' ', Math.Max(0, Width - cell.GetCellWidth()));
            return IsText ? cell + gap : gap + cell;
        }
    }
}
