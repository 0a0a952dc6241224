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
                "DELETE FROM snapshot_selection; INSERT INTO snapshot_selection VALUES (@ids, @files)",
                new
                {
                    ids = selection.Ids is null ? null : JsonSerializer.Serialize(selection.Ids),
                    files = JsonSerializer.Serialize(selection.FileIds),
                });
        }

        File.SetAttributes(path, FileAttributes.ReadOnly);
    }

    /// <summary>The satellites that a snapshot was taken for. For any other catalog, all.</summary>
    public static SatelliteSelection SelectionOf(CatalogDatabase catalog) =>
        catalog.Connection.QuerySingleOrDefault<(string?, string?)>("SELECT satellite_ids_json, file_ids_json FROM snapshot_selection")
            is (var ids, { } files)
            ? new(ids is null ? null : JsonSerializer.Deserialize<string[]>(ids), JsonSerializer.Deserialize<long[]>(files)!)
            : SatelliteSelection.All;
}
