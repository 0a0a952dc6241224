using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>A night whose downloads are done.</summary>
/// <param name="Id">Its id.</param>
/// <param name="AsOf">Its as-of date as <c>--as-of</c> takes it.</param>
/// <param name="Inputs">The <see cref="RunPlan.InputsDigest"/> that it began with.</param>
/// <param name="AfterRun">Its runs have higher ids than this.</param>
/// <param name="Started">When it began.</param>
internal sealed record Night(long Id, string AsOf, string Inputs, long AfterRun, DateTime Started)
{
    /// <summary>The catalog's last night, if this command began it and it has not ended.</summary>
    public static Night? Unfinished(CatalogDatabase catalog, string command)
    {
        (long id, string? asOf, string inputs, long afterRun, string started) =
            catalog.Connection.QuerySingleOrDefault<(long, string?, string, long, string)>(
                """
                SELECT id, as_of, inputs_sha256, after_run, started_utc FROM nights
                WHERE id = (SELECT max(id) FROM nights) AND command = @command AND ended_utc IS NULL
                """,
                new { command });
        return asOf is null ? null : new(id, asOf, inputs, afterRun, SqlText.ToTime(started));
    }

    public static Night Begin(CatalogDatabase catalog, string command, string asOf, string inputs, DateTime now) => catalog.Write(() =>
    {
        long afterRun = catalog.Connection.ExecuteScalar<long>("SELECT coalesce(max(id), 0) FROM runs");
        long id = catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO nights (command, as_of, inputs_sha256, after_run, started_utc)
            VALUES (@command, @asOf, @inputs, @afterRun, @started) RETURNING id
            """,
            new { command, asOf, inputs, afterRun, started = SqlText.Seconds(now) });
        return new Night(id, asOf, inputs, afterRun, now);
    });

    /// <summary>The run with which this night has already finished a step, and whether any of its satellites failed.</summary>
    public (long RunId, bool AnyFailed)? Finished(CatalogDatabase catalog, string verb)
    {
        (long runId, bool anyFailed) = catalog.Connection.QueryFirstOrDefault<(long, bool)>(
            """
            SELECT id, EXISTS (SELECT 1 FROM lifetime_forecasts WHERE run_id = runs.id AND outcome = 'failed')
                    OR EXISTS (SELECT 1 FROM frozen_watches WHERE run_id = runs.id AND outcome = 'failed')
            FROM runs WHERE id > @AfterRun AND series = 'nightly' AND verb = @verb AND status = 'finished'
            """,
            new { AfterRun, verb });
        return runId == 0 ? null : (runId, anyFailed);
    }

    /// <summary>Ends the night, unless one of its runs has still to be finished.</summary>
    public void End(CatalogDatabase catalog, DateTime now) => catalog.Write(() => catalog.Connection.Execute(
        """
        UPDATE nights SET ended_utc = @ended
        WHERE id = @Id AND NOT EXISTS (SELECT 1 FROM runs WHERE id > @AfterRun AND series = 'nightly' AND status <> 'finished')
        """,
        new { Id, AfterRun, ended = SqlText.Seconds(now) }));
}
