using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>
/// A shard's file. It is a catalog with one run, and of the inputs only the lists of satellites and files that results refer to.
/// </summary>
internal sealed record ShardFile(string Path, long RunId, Shard Shard, string PlanDigest, bool IsFinished)
{
    /// <summary>What a file holds, or null if its shard has not begun its run.</summary>
    public static ShardFile? Read(string path)
    {
        using CatalogDatabase? file = Open(path);
        return file is null ? null : Read(file);
    }

    /// <summary>Opens the file read-only. One whose shard was killed before it was set up, or while it wrote, gives null.</summary>
    public static CatalogDatabase? Open(string path) =>
        !File.Exists(path) || new FileInfo(path).Length == 0 || File.Exists(path + "-journal") ? null : CatalogDatabase.OpenToRead(path);

    /// <summary>Gives a new shard's file the snapshot's lists of files and satellites.</summary>
    public static void CopyLists(CatalogDatabase shard, string snapshotPath)
    {
        shard.AttachToRead(snapshotPath, "snapshot");
        shard.Write(() =>
        {
            IEnumerable<Relation> lists = Schema.Of(shard).Where(table => table.Name is "source_files" or "satellites");
            foreach (Relation list in Read(shard) is null ? lists : [])
            {
                shard.Connection.Execute(
                    $"INSERT OR IGNORE INTO main.{list.Name} ({list.ColumnList}) SELECT {list.ColumnList} FROM snapshot.{list.Name}");
            }
        });
        shard.Connection.Execute("DETACH snapshot");
    }

    /// <summary>The run that the file already has, which must be this shard of this plan.</summary>
    public static long? RunOf(CatalogDatabase file, string planDigest, Shard shard) => Read(file) switch
    {
        null => null,
        { } held when held.PlanDigest == planDigest && held.Shard == shard => held.RunId,
        { } held => throw new ApsisException(
            $"{held.Path}: the file holds shard {held.Shard} of another run. Delete it, or name another file with --shard-file."),
    };

    private static ShardFile? Read(CatalogDatabase file)
    {
        var (id, number, count, digest, status) = file.Connection.QueryFirstOrDefault<(long, int, int, string?, string)>(
            "SELECT id, shard, shards, plan_sha256, status FROM main.runs WHERE shard IS NOT NULL");
        if (digest is null && file.Connection.ExecuteScalar<string>("PRAGMA main.journal_mode") == "wal")
        {
            throw new ApsisException($"{file.Path}: this is a catalog, not the file of a shard. Name the catalog with --db.");
        }

        return digest is null ? null : new(file.Path, id, new(number, count), digest, status == "finished");
    }
}
