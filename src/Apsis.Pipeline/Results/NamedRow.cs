using Apsis.Catalog;
using Apsis.Catalog.Storage;

namespace Apsis.Pipeline.Results;

/// <summary>A row of one of the catalog's views, read by column name.</summary>
internal readonly struct NamedRow(Dictionary<string, int> columns, IReadOnlyList<object?> values)
{
    public static IEnumerable<NamedRow> Of(Result result)
    {
        Rows rows = result.ReadRows();
        var columns = rows.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        return rows.Values.Select(values => new NamedRow(columns, values));
    }

    public bool Has(string column) => columns.ContainsKey(column);

    public string? Text(string column) => (string?)values[columns[column]];

    public double? Number(string column) => (double?)values[columns[column]];

    public long? Integer(string column) => (long?)values[columns[column]];

    public bool? Flag(string column) => Integer(column) is { } value ? value != 0 : null;

    public DateTime? Time(string column) => SqlText.ToTimeOrNull(Text(column));

    public T? Choice<T>(string column)
        where T : struct, Enum => Text(column) is { } text ? SqlText.ToEnum<T>(text.Replace(' ', '_')) : null;
}
