using System.Globalization;
using Apsis.Catalog;
using Apsis.Reports.Tables;

namespace Apsis.Reports.Frozen;

/// <summary>A stored row, with its values rounded for people.</summary>
internal sealed class FrozenRow(Dictionary<string, object?> values)
{
    public const string Eccentricity = "F7";

    public object? this[string column] => values[column];

    public static List<FrozenRow> All(Rows rows) => [.. rows.Values.Select(row => new FrozenRow(rows.Columns.Zip(row).ToDictionary()))];

    /// <summary>A table with these columns.</summary>
    public static Rows Table(IEnumerable<FrozenRow> rows, params (string Name, Func<FrozenRow, object?> Value)[] columns) => new(
        [.. columns.Select(column => column.Name)], rows.Select(row => columns.Select(column => column.Value(row)).ToArray()));

    /// <summary>One row down the page, without the items that it lacks.</summary>
    public static Rows Listing(params (string Item, object? Value)[] items) => new(
        ["item", "value"],
        items.Where(item => item.Value is not null)
            .Select(item => new[] { item.Item, Convert.ToString(item.Value, CultureInfo.InvariantCulture) }));

    public decimal? Number(string column, string format) =>
        values[column] is double and < 1e20 ? Rounding.Rounded(values[column], format) : null;

    public string? Day(string column) => (values[column] as string)?[..10];
}
