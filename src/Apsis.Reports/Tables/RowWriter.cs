using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Apsis.Catalog;
using CsvHelper;
using CsvHelper.Configuration;

namespace Apsis.Reports.Tables;

/// <summary>Writes rows as a table for people, or as CSV or JSON for programs, with numbers that read back exactly.</summary>
internal static class RowWriter
{
    public static void Write(TextWriter output, OutputFormat format, Rows rows)
    {
        Action<TextWriter, Rows> write = format switch
        {
            OutputFormat.Csv => Csv,
            OutputFormat.Json => Json,
            _ => TextTable.Write,
        };
        write(output, rows);
        output.Flush();
    }

    /// <summary>A value as text, the same in every locale.</summary>
    public static string Text(object? value) => value switch
    {
        byte[] bytes => Convert.ToHexStringLower(bytes),
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static void Csv(TextWriter output, Rows rows)
    {
        using var csv = new CsvWriter(output, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" }, leaveOpen: true);
        foreach (IReadOnlyList<object?> row in rows.Values.Prepend(rows.Columns))
        {
            foreach (object? value in row)
            {
                csv.WriteField(value is string text ? Inert(text) : Text(value));
            }

            csv.NextRecord();
        }
    }

    /// <summary>A spreadsheet runs a cell that begins like a formula. A leading apostrophe keeps it text.</summary>
    private static string Inert(string text) => text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? "'" + text : text;

    private static void Json(TextWriter output, Rows rows)
    {
        // A repeated key would hide a column from most readers.
        string Key(string name, int index)
        {
            int earlier = rows.Columns.Take(index).Count(other => other == name);
            return Quoted(earlier > 0 ? FormattableString.Invariant($"{name}_{earlier + 1}") : name);
        }

        string[] keys = [.. rows.Columns.Select(Key)];
        string separator = "\n";
        output.Write('[');
        foreach (IReadOnlyList<object?> row in rows.Values)
        {
            output.Write($"{separator}  {{{string.Join(", ", keys.Zip(row, (key, value) => $"{key}: {JsonValue(value)}"))}}}");
            separator = ",\n";
        }

        output.Write(separator == "\n" ? "]\n" : "\n]\n");
    }

    private static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string JsonValue(object? value) => value switch
    {
        null or double.NaN or double.PositiveInfinity or double.NegativeInfinity => "null",
        double or long or int or bool => Text(value),
        _ => Quoted(Text(value)),
    };
}
