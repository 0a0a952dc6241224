using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>A run that was interrupted or killed.</summary>
/// <param name="Id">Its id.</param>
/// <param name="AsOf">Its as-of date as <c>--as-of</c> takes it.</param>
/// <param name="HasSameInputs">Whether the program and the catalog's files are still those that it began with.</param>
internal sealed record UnfinishedRun(long Id, string AsOf, bool HasSameInputs)
{
    /// <summary>The last run that a command began, if it is unfinished and no process is working on it.</summary>
    public static UnfinishedRun? Of(CatalogDatabase catalog, string command)
    {
        (long id, string? asOf, string inputs) = catalog.Connection.QuerySingleOrDefault<(long, string?, string)>(
            """
            SELECT id, options_json ->> '$."as-of"', inputs_sha256 FROM runs
            WHERE status <> 'finished' AND id = (SELECT max(id) FROM runs WHERE command = @command)
            """,
            new { command });
        return asOf is null || OpenRun.IsAlive(catalog, id) ? null : new(id, asOf, inputs == RunPlan.InputsDigest(catalog));
    }
}
