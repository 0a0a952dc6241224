using System.Globalization;
using Spectre.Console;
using Rows = Apsis.Catalog.Rows;

namespace Apsis.Reports.Tables;

/// <summary>Aligned columns with one row to a line, so that a table can be piped to grep or less. Nothing is wrapped or cut.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, Rows rows)
    {
        var isText = new bool[rows.Columns.Count];
        string Cell(object? value, int column)
        {
            isText[column] |= value is string;
            return value is double number ? number.ToString("G10", CultureInfo.InvariantCulture) : Printable(RowWriter.Text(value));
        }

        List<string[]> lines = [[.. rows.Columns.Select(Printable)], .. rows.Values.Select(row => row.Select(Cell).ToArray())];
        int[] widths = [.. rows.Columns.Select((_, column) => lines.Max(line => line[column].GetCellWidth()))];
        string Underline(int width, int column)
        {
            bool isLastText = column + 1 == widths.Length && isText[column];
            return new('-', isLastText ? lines[0][column].Length : width);
        }

        string Pad(string cell, int column)
        {
            string gap = new(' ', Math.Max(0, widths[column] - cell.GetCellWidth()));
            return isText[column] ? cell + gap : gap + cell;
        }

        lines.Insert(1, [.. widths.Select(Underline)]);
        foreach (string[] line in lines)
        {
            output.Write(string.Join("  ", line.Select(Pad)).TrimEnd() + "\n");
        }
    }

    /// <summary>Text without the control characters that would steer a terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;
}
