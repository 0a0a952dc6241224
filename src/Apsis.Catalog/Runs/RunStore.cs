using System.Reflection;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Runs;

internal enum RunStatus
{
    Running,
    Finished,
    Interrupted,
}

/// <summary>Records runs: their options, the program's version, and the files that they used.</summary>
internal static class RunStore
{
    public static string Version { get; } =
        typeof(RunStore).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "unknown";

    /// <summary>Adds a run and returns its id. Options are by their names on the command line, with defaults filled in.</summary>
    public static long Begin(
        CatalogDatabase catalog, string verb, IReadOnlyDictionary<string, object?> options, IReadOnlyList<string> notes, DateTime now) =>
        catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO runs (verb, status, started_utc, version, options_json, notes)
            VALUES (@verb, 'running', @started, @Version, @json, @notes) RETURNING id
            """,
            new
            {
                verb,
                started = SqlText.Seconds(now),
                Version,
                json = JsonText.Of(new Dictionary<string, object?>(options)),
                notes = notes.Count > 0 ? string.Join('\n', notes) : null,
            });

    public static void AddFiles(CatalogDatabase catalog, long runId, IEnumerable<long> fileIds) =>
        catalog.Connection.Execute(
            "INSERT OR IGNORE INTO run_files (run_id, file_id) VALUES (@runId, @fileId)",
            fileIds.Select(fileId => new { runId, fileId }));

    /// <summary>Notes the names that satellites have in a run, where those are not their names today.</summary>
    public static void AddNames(CatalogDatabase catalog, long runId, IEnumerable<SatelliteEntry> satellites) => catalog.Connection.Execute(
        "INSERT INTO run_names (run_id, satellite_id, name) VALUES (@runId, @Id, @name)",
        satellites.Where(entry => entry.HasOtherName).Select(entry => new { runId, entry.Id, name = entry.Name ?? "" }));

    public static void End(CatalogDatabase catalog, long runId, RunStatus status, DateTime now) => catalog.Connection.Execute(
        "UPDATE runs SET status = @status, ended_utc = @ended WHERE id = @runId",
        new { runId, status = SqlText.Of(status), ended = SqlText.Seconds(now) });
}
