using Apsis.Catalog.Storage;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog;

/// <summary>One connection to a catalog at the current schema. It is not safe on several threads at once.</summary>
internal sealed class CatalogDatabase : IDisposable
{
    /// <summary>How long a writer waits for another to finish its transaction.</summary>
    private const int PatienceSeconds = 600;

    static CatalogDatabase()
    {
        DefaultTypeMap.MatchNamesWithUnderscores = true;
    }

    private CatalogDatabase(string path, SqliteOpenMode mode, bool atRest = false)
    {
        (Path, WrittenPath) = (path, path);
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = mode == SqliteOpenMode.Memory ? path : UriOf(path) + (atRest ? "?immutable=1" : ""),
            Mode = mode,
            Pooling = false,
            ForeignKeys = true,
            DefaultTimeout = PatienceSeconds,
        };
        Connection = new(settings.ToString());
    }

    /// <summary>The file that satellites, indices and gravity models are read from.</summary>
    public string Path { get; private set; }

    /// <summary>The file that results go to. It differs from <see cref="Path"/> only for a shard.</summary>
    public string WrittenPath { get; }

    public bool IsShard => WrittenPath != Path;

    public SqliteConnection Connection { get; }

    public long RowsWritten => SQLitePCL.raw.sqlite3_total_changes(Connection.Handle);

    /// <summary>Opens a catalog for writing, creating or migrating it as needed.</summary>
    public static CatalogDatabase OpenOrCreate(string path) => Open(path, SqliteOpenMode.ReadWriteCreate, catalog =>
    {
        // The file is checked before anything is set, so that one that is not ours is left as it was.
        bool current = Migrations.IsCurrent(catalog);
        catalog.Connection.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -32000;");
        if (!current)
        {
            Migrations.Apply(catalog);
        }
    });

    /// <summary>Opens an existing catalog read-only. One from an earlier version is migrated first.</summary>
    public static CatalogDatabase OpenToRead(string path)
    {
        if (!File.Exists(path))
        {
            throw new ApsisException($"{path}: there is no catalog here. Make one with 'apsis ingest', or name another with --db.");
        }

        return Open(path, SqliteOpenMode.ReadOnly, catalog =>
        {
            if (!Migrations.IsCurrent(catalog))
            {
                OpenOrCreate(path).Dispose();
            }
        });
    }

    /// <summary>
    /// Opens a catalog read-only, or, where there is none, an empty one in memory: for commands that can run on the defaults.
    /// </summary>
    public static CatalogDatabase OpenToReadOrEmpty(string path) => File.Exists(path) ? OpenToRead(path) : InMemory();

    /// <summary>An empty catalog that is gone when it is closed.</summary>
    public static CatalogDatabase InMemory() => Open("memory", SqliteOpenMode.Memory, Migrations.Apply);

    /// <summary>
    /// Opens a shard's file, creating it as needed, as a catalog whose inputs are those of a snapshot that is only read. The file has
    /// a rollback journal, because a write-ahead log is unsafe on the network file systems of clusters.
    /// </summary>
    public static CatalogDatabase OpenShard(string path, string snapshotPath)
    {
        OpenToRead(snapshotPath).Dispose();
        return Open(path, SqliteOpenMode.ReadWriteCreate, shard =>
        {
            Migrations.Apply(shard);
            shard.Connection.Execute("ATTACH @uri AS snapshot", new { uri = UriOf(snapshotPath) + "?mode=ro" });
            Runs.ShardFile.ReadInputsFromSnapshot(shard);
            shard.Path = snapshotPath;
        });
    }

    /// <summary>Runs work in one transaction that takes the write lock at once: all of it is stored, or none.</summary>
    public T Write<T>(Func<T> work)
    {
        Connection.Execute("BEGIN IMMEDIATE");
        try
        {
            T result = work();
            Connection.Execute("COMMIT");
            return result;
        }
        finally
        {
            // SQLite has already rolled back after some errors, such as a full disk.
            if (SQLitePCL.raw.sqlite3_get_autocommit(Connection.Handle) == 0)
            {
                Connection.Execute("ROLLBACK");
            }
        }
    }

    /// <inheritdoc cref="Write{T}"/>
    public void Write(Action work) => Write(() =>
    {
        work();
        return true;
    });

    public void Dispose() => Connection.Dispose();

    /// <summary>A path as SQLite's URI. Only a connection that was opened by one can attach another file read-only.</summary>
    private static string UriOf(string path)
    {
        string full = System.IO.Path.GetFullPath(path).Replace(System.IO.Path.DirectorySeparatorChar, '/');
        return (full.StartsWith('/') ? "file://" : "file:///") + full.Replace("%", "%25").Replace("?", "%3F").Replace("#", "%23");
    }

    private static CatalogDatabase Open(string path, SqliteOpenMode mode, Action<CatalogDatabase> prepare, bool atRest = false)
    {
        var catalog = new CatalogDatabase(path, mode, atRest);
        try
        {
            catalog.Connection.Open();
            prepare(catalog);
            return catalog;
        }
        catch (Exception failure)
        {
            catalog.Dispose();

            // SQLite cannot make its log in a folder that we may only read. Without a log nobody is writing, and the file is complete.
            if (failure is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_CANTOPEN }
                && mode == SqliteOpenMode.ReadOnly && !atRest && !File.Exists(path + "-wal"))
            {
                return Open(path, mode, prepare, atRest: true);
            }

            if (failure is SqliteException)
            {
                throw new ApsisException(Directory.Exists(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)))
                    ? $"{path}: the catalog cannot be opened ({failure.Message.TrimEnd('.')})."
                    : $"{path}: there is no such folder for the catalog.");
            }

            throw;
        }
    }
}
