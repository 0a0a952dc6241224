using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog;

/// <summary>
/// A catalog in memory with the inputs of a real one, into which a question that must change nothing can load its files. What grows
/// with the years stays behind: all results, and the element sets of other satellites.
/// </summary>
internal static class CatalogExcerpt
{
    private const string Original = "original";

    /// <summary>Takes the excerpt, with gravity models up to a degree and no element sets. Without a catalog it is empty.</summary>
    public static CatalogDatabase Take(string path, int gravityDegree)
    {
        var excerpt = CatalogDatabase.InMemory();
        if (!File.Exists(path))
        {
            return excerpt;
        }

        try
        {
            excerpt.AttachToRead(path, Original);
            excerpt.Write(() =>
            {
                excerpt.Connection.Execute("PRAGMA defer_foreign_keys = ON");
                foreach (Relation table in Schema.Of(excerpt).Where(table => table is { IsTable: true, BelongsToRuns: false }))
                {
                    string rows = table.Name switch
                    {
                        "element_sets" or "element_set_repeats" or "element_set_count" or "nights" or "shared_texts" => "WHERE false",
                        "decay_messages" or "history_downloads" => "WHERE false",
                        "gravity_coefficients" => "WHERE n <= @gravityDegree",
                        _ => "",
                    };
                    Copy(excerpt, table, rows, new { gravityDegree });
                }
            });
            return excerpt;
        }
        catch
        {
            excerpt.Dispose();
            throw;
        }
    }

    /// <summary>Adds the element sets of some satellites, from the files that the catalog had when the excerpt was taken.</summary>
    public static void AddElementSets(CatalogDatabase excerpt, IReadOnlyCollection<string> satelliteIds)
    {
        if (!excerpt.Connection.ExecuteScalar<bool>("SELECT count(*) FROM pragma_database_list WHERE name = @Original", new { Original }))
        {
            return;
        }

        const string Rows = $"""
            WHERE satellite_id IN (SELECT value FROM json_each(@ids))
            AND file_id IN (SELECT id FROM main.source_files JOIN {Original}.source_files USING (id, sha256))
            """;
        var satellites = new { ids = JsonText.Of(satelliteIds.Select(id => DesignatorIds.Find(excerpt, id))) };
        foreach (Relation table in Schema.Of(excerpt).Where(table => table.Name is "element_sets" or "element_set_repeats"))
        {
            excerpt.Write(() => Copy(excerpt, table, Rows, satellites));
        }
    }

    private static void Copy(CatalogDatabase excerpt, Relation table, string rows, object parameters) => excerpt.Connection.Execute(
        $"INSERT OR IGNORE INTO main.{table.Name} ({table.ColumnList}) SELECT {table.ColumnList} FROM {Original}.{table.Name} {rows}",
        parameters);
}
