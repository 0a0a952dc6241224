using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Sources;

/// <summary>A file or a satellite that was taken back.</summary>
/// <param name="What">The file's name, or the satellite's id.</param>
/// <param name="Sha256">The file's hash.</param>
/// <param name="Rows">The rows that went from each table. One that another file carries too is not among them.</param>
/// <param name="Runs">How many runs had used it.</param>
internal sealed record Forgotten(string What, string? Sha256, IReadOnlyDictionary<string, long> Rows, long Runs)
{
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>Takes statements back, so that what they hid stands again. Results stay. Call it inside a transaction.</summary>
internal static class Forgetting
{
    public static Forgotten File(CatalogDatabase catalog, long fileId, DateTime now)
    {
        (string name, string sha256, bool isUntraced) = catalog.Connection.QuerySingle<(string, string, bool)>(
            """
            SELECT name, sha256, kind = 'published' AND id <= coalesce(
                (SELECT max(f.id) FROM source_files f JOIN file_loads l ON l.file_id = f.id
                 WHERE f.kind = 'published' AND NOT f.is_complete AND l.path IS NULL AND f.format = source_files.format), 0)
            FROM source_files WHERE id = @fileId
            """,
            new { fileId });
        List<string> satellites =
        [
            .. ListChanges.SatellitesOf(catalog, fileId), .. ElementSetStore.SatellitesOf(catalog, fileId),
            .. DecayMessageStore.SatellitesOf(catalog, fileId),
        ];
        (string? firstDay, string? lastDay) = ObservationStore.DaysOf(catalog, fileId);
        catalog.Connection.Execute(
            """
            UPDATE source_files SET forgotten_utc = @now, stands = 0, is_complete = 0 WHERE id = @fileId;
            DELETE FROM file_loads WHERE file_id = @fileId;
            """,
            new { fileId, now = SqlText.Seconds(now) });

        ElementSetStore.HandOver(catalog, fileId);
        HandOverPublished(catalog, fileId);
        catalog.Connection.Execute(
            """
            DELETE FROM gravity_coefficients WHERE model_id IN (SELECT id FROM gravity_models WHERE file_id = @fileId);
            DELETE FROM solar_forecast_values WHERE forecast_id IN (SELECT id FROM solar_forecasts WHERE file_id = @fileId);
            """,
            new { fileId });
        Dictionary<string, long> rows = Delete(catalog, "file_id", fileId);
        if (firstDay is not null && lastDay is not null)
        {
            DailyIndices.Derive(catalog, SqlText.ToDate(firstDay), SqlText.ToDate(lastDay));
        }

        List<string> restored = [.. FileVersions.SettleLists(catalog).SelectMany(list => ListChanges.SatellitesOf(catalog, list))];
        Settle(catalog, [.. satellites, .. restored]);
        long runs = NoteInRuns(catalog, "SELECT run_id FROM run_files WHERE file_id = @key", fileId, $"Its source {name}", now);
        string?[] notes =
        [
            restored.Count > 0 ? $"The earlier version of {name} stands again." : null,
            isUntraced ? $"Release 1.0 did not note which other files repeat the records of {name}. If any do, ingest them again." : null,
        ];
        return new(name, sha256, rows, runs) { Notes = [.. notes.OfType<string>()] };
    }

    public static Forgotten Satellite(CatalogDatabase catalog, string id, DateTime now)
    {
        foreach (Relation table in StatementTables(catalog, "satellite_id").Where(table => table.Columns.Contains("file_id")))
        {
            catalog.Connection.Execute(
                $"UPDATE source_files SET is_complete = 0 WHERE id IN (SELECT file_id FROM {table.Name} WHERE satellite_id = @id)",
                    new { id });
        }

        Dictionary<string, long> rows = Delete(catalog, "satellite_id", id);
        if (rows.Count == 0)
        {
            throw new ApsisException($"No file in the catalog states anything of a satellite '{id}'. The view satellites has the ids.");
        }

        Settle(catalog, [id]);
        string results =
            string.Join(" UNION ", SatelliteFacts.ResultTables.Select(table => $"SELECT run_id FROM {table} WHERE satellite_id = @key"));
        return new(id, null, rows, NoteInRuns(catalog, results, id, $"Its satellite {id}", now))
        {
            Notes = [$"Satellite {id} comes back if a file that names it is loaded again."],
        };
    }

    /// <summary>Gives each published record that another file carries too to the best of those files.</summary>
    private static void HandOverPublished(CatalogDatabase catalog, long fileId)
    {
        foreach (Relation table in StatementTables(catalog, "also_in"))
        {
            catalog.Connection.Execute(
                $"""
                WITH RECURSIVE carriers (chain, file_id, rest) AS (
                    SELECT id, file_id, rest FROM file_chains WHERE id IN (SELECT also_in FROM {table.Name} WHERE file_id = @fileId)
                    UNION ALL SELECT chain, c.file_id, c.rest FROM carriers JOIN file_chains c ON c.id = carriers.rest),
                heirs AS MATERIALIZED (
                    SELECT chain, f.id AS heir, f.issued_utc AS issued,
                           row_number() OVER (PARTITION BY chain ORDER BY f.issued_utc DESC, f.load_order DESC) AS place
                    FROM carriers JOIN source_files f ON f.id = carriers.file_id WHERE f.forgotten_utc IS NULL)
                UPDATE {table.Name} SET file_id = heir, issued_utc = issued FROM heirs
                WHERE place = 1 AND chain = also_in AND file_id = @fileId
                """,
                new { fileId });
        }
    }

    /// <summary>The tables of inputs with a column. Reading the schema serves a new table without being told of it.</summary>
    private static IEnumerable<Relation> StatementTables(CatalogDatabase catalog, string column) => Schema.Of(catalog).Where(
        table => table is { IsTable: true, BelongsToRuns: false, Name: not "file_chains" }
            && table.Columns.Contains("file_id") && table.Columns.Contains(column));

    private static Dictionary<string, long> Delete(CatalogDatabase catalog, string column, object key)
    {
        var rows = new Dictionary<string, long>();
        foreach (Relation table in StatementTables(catalog, column))
        {
            if (catalog.Connection.Execute($"DELETE FROM {table.Name} WHERE {column} = @key", new { key }) is > 0 and int count)
            {
                rows[table.Name] = count;
            }
        }

        // That a satellite is followed is our own note, and no statement of the file's.
        rows.Remove("followed_satellites");
        ElementSetStore.AddToCount(catalog, -rows.GetValueOrDefault("element_sets"));
        return rows;
    }

    private static void Settle(CatalogDatabase catalog, List<string> satellites)
    {
        catalog.Connection.Execute(
            """
            UPDATE satellites SET undated_label_id = NULL
            WHERE id = @id AND NOT EXISTS (SELECT 1 FROM element_sets WHERE satellite_id = @id)
            """,
            satellites.Distinct().Select(id => new { id }));
        SatelliteFacts.Derive(catalog, satellites);
        DesignatorIds.Settle(catalog);
        SatelliteFacts.RemoveUnused(catalog, satellites);
    }

    private static int NoteInRuns(CatalogDatabase catalog, string runIds, object key, string subject, DateTime now) =>
        catalog.Connection.Execute(
            $"UPDATE runs SET notes = coalesce(notes || char(10), '') || @note WHERE id IN ({runIds})",
            new { key, note = $"{subject} is gone: it was forgotten on {SqlText.Of(DateOnly.FromDateTime(now))}." });
}
