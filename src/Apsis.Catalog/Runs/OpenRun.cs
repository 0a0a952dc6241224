using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>
/// A run that this process is working on: a new one, or an unfinished one with the same plan. It holds a lock, by which others tell
/// it from a run that was killed.
/// </summary>
internal sealed class OpenRun : IDisposable
{
    private readonly CatalogDatabase catalog;
    private readonly IDisposable held;

    private OpenRun(CatalogDatabase catalog, long id, IDisposable held)
    {
        this.catalog = catalog;
        Id = id;
        this.held = held;
        Stored = catalog.Connection.Query<(string Id, string? Failure)>(
            "SELECT satellite_id, failure FROM run_progress WHERE run_id = @id", new { id }).ToDictionary();
    }

    public long Id { get; }

    /// <summary>The satellites that were stored before it was opened, each with its reason if it failed.</summary>
    public IReadOnlyDictionary<string, string?> Stored { get; }

    /// <summary>
    /// Opens the plan's unfinished run if there is one and <paramref name="resume"/> allows it, and otherwise a new run.
    /// </summary>
    public static OpenRun Begin(CatalogDatabase catalog, RunPlan plan, bool resume, DateTime now)
    {
        OpenRun? run = null;
        try
        {
            return catalog.Write(() =>
            {
                string digest = plan.Digest();
                SettleAbandoned(catalog, plan.Inputs);
                long? earlier = plan.Shard is null ? Unfinished(catalog, digest) : ShardFile.RunOf(catalog, digest, plan.Shard);
                long id = resume && earlier is { } found ? found : Add(catalog, plan, digest, now);
                catalog.Connection.Execute("UPDATE runs SET status = 'running', ended_utc = NULL WHERE id = @id", new { id });
                return run = new(catalog, id, FileLock.TryTake(catalog.Path, LockName(id)) ?? throw new ApsisException(
                    FormattableString.Invariant(
                        $"{catalog.Path}: another process is working on run {id}. Wait for it, or give --restart.")));
            });
        }
        catch
        {
            run?.Dispose();
            throw;
        }
    }

    /// <summary>Whether a process is working on a run.</summary>
    public static bool IsAlive(CatalogDatabase catalog, long id) => FileLock.IsHeld(catalog.Path, LockName(id));

    /// <summary>Notes satellites as stored. Call it in the transaction that stores their results.</summary>
    public void AddProgress(IEnumerable<(string SatelliteId, string? Failure)> satellites)
    {
        using var insert = BulkStatement.Insert(
            catalog, "INSERT INTO run_progress (run_id, satellite_id, failure)");
        foreach ((string satelliteId, string? failure) in satellites)
        {
            insert.Integer(Id).Text(satelliteId).Text(failure).Run();
        }
    }

    public void End(RunStatus status, DateTime now) => catalog.Write(() =>
    {
        RunStore.End(catalog, Id, status, now);
        if (status == RunStatus.Finished && !catalog.IsShard)
        {
            catalog.Connection.Execute("DELETE FROM run_progress WHERE run_id = @Id", new { Id });
        }
    });

    public void Dispose() => held.Dispose();

    private static string LockName(long id) => FormattableString.Invariant($"run-{id}");

    /// <summary>Marks killed runs as interrupted, and forgets the progress of those that newer inputs keep from being resumed.</summary>
    private static void SettleAbandoned(CatalogDatabase catalog, string inputs)
    {
        foreach (long id in catalog.Connection.Query<long>("SELECT id FROM runs WHERE status = 'running' AND plan_sha256 IS NOT NULL"))
        {
            using IDisposable? unheld = FileLock.TryTake(catalog.Path, LockName(id));
            if (unheld is not null)
            {
                catalog.Connection.Execute("UPDATE runs SET status = 'interrupted' WHERE id = @id", new { id });
            }
        }

        catalog.Connection.Execute(
            "DELETE FROM run_progress WHERE run_id IN (SELECT id FROM runs WHERE status = 'interrupted' AND inputs_sha256 <> @inputs)",
            new { inputs });
    }

    private static long? Unfinished(CatalogDatabase catalog, string digest) => catalog.Connection.ExecuteScalar<long?>(
        "SELECT id FROM runs WHERE status = 'interrupted' AND id = (SELECT max(id) FROM runs WHERE plan_sha256 = @digest)",
        new { digest });

    private static long Add(CatalogDatabase catalog, RunPlan plan, string digest, DateTime now)
    {
        long id = RunStore.Begin(catalog, plan.Verb, plan.Options, plan.Notes, now);
        catalog.Connection.Execute(
            """
            UPDATE runs SET command = @Command, satellites = @satellites, inputs_sha256 = @Inputs, plan_sha256 = @digest,
                            shard = @Number, shards = @Count, series = @series, is_whole = @IsWhole
            WHERE id = @id
            """,
            new
            {
                id,
                plan.Command,
                satellites = plan.OwnSatellites.Count,
                plan.Inputs,
                digest,
                plan.Shard?.Number,
                plan.Shard?.Count,
                series = SqlText.Of(plan.Series),
                plan.IsWhole,
            });
        return id;
    }
}
