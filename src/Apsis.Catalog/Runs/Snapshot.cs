using System.Text.Json;
using Apsis.Catalog.Satellites;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog.Runs;

/// <summary>A copy of a catalog at one moment, in a single file without a write-ahead log, which any number of hosts can read.</summary>
internal static class Snapshot
{
    public static void Take(CatalogDatabase catalog, string path, SatelliteSelection selection)
    {
        path = Path.GetFullPath(path);
        catalog.Connection.Execute("VACUUM INTO @path", new { path });
        using (var copy = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString()))
        {
            copy.Execute(
                """
                DELETE FROM snapshot_selection;
                INSERT INTO snapshot_selection (satellite_ids_json, file_ids_json, named_sets_json) VALUES (@ids, @files, @sets);
                """,
                new
                {
                    ids = selection.Ids is null ? null : JsonSerializer.Serialize(selection.Ids),
                    files = JsonSerializer.Serialize(selection.FileIds),
                    sets = JsonSerializer.Serialize(selection.NamedSets),
                });
        }

        File.SetAttributes(path, FileAttributes.ReadOnly);
    }

    /// <summary>The satellites that a snapshot was taken for. For any other catalog, all.</summary>
    public static SatelliteSelection SelectionOf(string path)
    {
        using var catalog = CatalogDatabase.OpenToRead(path);
        (string? ids, string? files, string? sets) = catalog.Connection.QuerySingleOrDefault<(string?, string?, string?)>(
            "SELECT satellite_ids_json, file_ids_json, named_sets_json FROM snapshot_selection");
        return new(Parse<string>(ids), Parse<long>(files) ?? []) { NamedSets = Parse<ElementSetKey>(sets) ?? [] };
    }

    private static T[]? Parse<T>(string? json) => json is null ? null : JsonSerializer.Deserialize<T[]>(json);
}
