using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog.Runs;

/// <summary>A run that was put together from shards.</summary>
internal sealed record MergedRun(long RunId, string Verb, long Satellites, long Failed, bool IsNew);

/// <summary>
/// Copies the shards of one run into a catalog, all in one transaction: the rows of every table that has a <c>run_id</c>.
/// </summary>
internal static class ShardMerge
{
    /// <summary>Merges the whole set of a run's finished shards, unless the catalog has that run already.</summary>
    public static MergedRun Merge(CatalogDatabase catalog, IReadOnlyList<ShardFile> shards) => catalog.Write(() =>
    {
        long? merged = catalog.Connection.ExecuteScalar<long?>(
            "SELECT max(id) FROM runs WHERE plan_sha256 = @PlanDigest AND shards IS NOT NULL", new { shards[0].PlanDigest });
        Relation[] tables =
            [.. Schema.Of(catalog).Where(table => table is { IsTable: true, BelongsToRuns: true, Name: not ("runs" or "run_progress") })];
        catalog.Connection.Execute("PRAGMA defer_foreign_keys = ON");
        (long? runId, long failed) = (merged, 0);
        foreach (ShardFile shard in shards)
        {
            using var file = CatalogDatabase.OpenToRead(shard.Path);
            failed += file.Connection.ExecuteScalar<long>("SELECT count(failure) FROM run_progress");
            if (merged is null)
            {
                RequireSameFiles(catalog, file);
                runId = AddToRun(catalog, runId, file, shard);
                Array.ForEach(tables, table => CopyRows(catalog, runId.Value, file, table));
            }
        }

        (string verb, long satellites) = catalog.Connection.QuerySingle<(string, long)>(
            "SELECT verb, satellites FROM runs WHERE id = @runId", new { runId });
        return new MergedRun(runId!.Value, verb, satellites, failed, merged is null);
    });

    private static void RequireSameFiles(CatalogDatabase catalog, CatalogDatabase file)
    {
        var known = catalog.Connection.Query<(long, string)>("SELECT id, sha256 FROM source_files").ToHashSet();
        var needed = file.Connection.Query<(long, string, string)>("SELECT id, sha256, name FROM source_files");
        foreach ((long id, string sha256, string name) in needed)
        {
            if (!known.Contains((id, sha256)))
            {
                throw new ApsisException(
                    $"{file.Path}: the shard was computed from another catalog than {catalog.Path}, one with the file {name}. " +
                    "Name that catalog with --db.");
            }
        }
    }

    /// <summary>Makes the run from its first shard, and widens it by each later one.</summary>
    private static long AddToRun(CatalogDatabase catalog, long? runId, CatalogDatabase file, ShardFile shard)
    {
        var run = new DynamicParameters(
            (IDictionary<string, object>)file.Connection.QuerySingle("SELECT * FROM runs WHERE id = @RunId", shard));
        run.Add("merged", runId);
        return catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO runs (id, verb, status, started_utc, ended_utc, version, options_json, notes, command, satellites,
                              inputs_sha256, plan_sha256, shards, series, is_whole)
            VALUES (@merged, @verb, @status, @started_utc, @ended_utc, @version, @options_json, @notes, @command, @satellites,
                    @inputs_sha256, @plan_sha256, @shards, @series, @is_whole)
            ON CONFLICT (id) DO UPDATE SET satellites = satellites + excluded.satellites,
                started_utc = min(started_utc, excluded.started_utc), ended_utc = max(ended_utc, excluded.ended_utc)
            RETURNING id
            """,
            run);
    }

    private static void CopyRows(CatalogDatabase catalog, long runId, CatalogDatabase file, Relation table)
    {
        string[] names = [.. table.Columns.Where(column => column != "run_id").Select(column => $"\"{column}\"")];
        SqliteParameter[] values = [.. names.Select((_, index) => new SqliteParameter(FormattableString.Invariant($"@p{index}"), null))];

        // What belongs to the run as a whole, such as its files, is in several shards.
        using SqliteCommand insert = catalog.Connection.CreateCommand();
        insert.CommandText = FormattableString.Invariant($"""
            INSERT INTO "{table.Name}" (run_id, {string.Join(", ", names)})
            VALUES ({runId}, {string.Join(", ", values.Select(value => value.ParameterName))})
            {(table.Columns.Contains("satellite_id") ? "" : "ON CONFLICT DO NOTHING")}
            """);
        insert.Parameters.AddRange(values);

        using System.Data.IDataReader rows = file.Connection.ExecuteReader($"""SELECT {string.Join(", ", names)} FROM "{table.Name}" """);
        while (rows.Read())
        {
            for (int column = 0; column < values.Length; column++)
            {
                values[column].Value = rows.GetValue(column);
            }

            insert.ExecuteNonQuery();
        }
    }
}
