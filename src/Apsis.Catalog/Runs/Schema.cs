using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>A table or view of a catalog.</summary>
internal sealed record Relation(string Name, bool IsTable, IReadOnlyList<string> Columns)
{
    /// <summary>Whether its rows belong to runs, rather than being inputs.</summary>
    public bool BelongsToRuns => Name == "runs" || Columns.Contains("run_id");

    public string ColumnList => string.Join(", ", Columns);
}

/// <summary>Reads the schema, so that shards and merges serve a new table of results without being told of it.</summary>
internal static class Schema
{
    public static IReadOnlyList<Relation> Of(CatalogDatabase catalog) =>
    [
        .. catalog.Connection.Query<(string Name, string Type, string Column)>(
                """
                SELECT t.name, t.type, c.name FROM main.sqlite_schema t, pragma_table_info(t.name, 'main') c
                WHERE t.type IN ('table', 'view') AND t.name NOT LIKE 'sqlite%' ORDER BY t.rowid, c.cid
                """)
            .GroupBy(row => (row.Name, row.Type), row => row.Column)
            .Select(columns => new Relation(columns.Key.Name, columns.Key.Type == "table", [.. columns])),
    ];
}
