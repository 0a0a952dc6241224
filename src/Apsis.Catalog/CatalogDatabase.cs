using System.Diagnostics;
using Apsis.Catalog.Storage;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog;

/// <summary>One connection to a catalog at the current schema. It is not safe on several threads at once.</summary>
internal sealed class CatalogDatabase : IDisposable
{
    /// <summary>How long a writer waits for another to finish its transaction.</summary>
    private const int PatienceSeconds = 600;

    private static readonly TimeSpan LockPollInterval = TimeSpan.FromMilliseconds(25);

    /// <summary>
    /// How long a writer that was told to stop still waits, so that a short transaction of another does not cost it its results.
    /// </summary>
    private static readonly TimeSpan PatienceAfterStop = TimeSpan.FromSeconds(1);

    private readonly bool isAtRest;
    private readonly Dictionary<string, BulkStatement> prepared = [];
    private CancellationToken stop;

    static CatalogDatabase()
    {
        DefaultTypeMap.MatchNamesWithUnderscores = true;
    }

    private CatalogDatabase(string path, SqliteOpenMode mode, bool atRest = false)
    {
        (Path, isAtRest) = (path, atRest);
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = mode == SqliteOpenMode.Memory ? "file::memory:" : UriOf(path) + (atRest ? "?immutable=1" : ""),
            // Memory mode would hold for every attached file too.
            Mode = mode == SqliteOpenMode.Memory ? SqliteOpenMode.ReadWriteCreate : mode,
            Pooling = false,
            ForeignKeys = true,
            DefaultTimeout = PatienceSeconds,
        };
        Connection = new(settings.ToString());
    }

    public string Path { get; }

    /// <summary>Whether this is a shard's file, which holds one run and none of its inputs.</summary>
    public bool IsShard { get; private set; }

    public SqliteConnection Connection { get; }

    public long RowsWritten => SQLitePCL.raw.sqlite3_total_changes(Connection.Handle);

    /// <summary>Opens a catalog for writing, creating or migrating it as needed.</summary>
    public static CatalogDatabase OpenOrCreate(string path) => OpenOrCreate(path, CancellationToken.None);

    /// <summary>The same, for a job that gives up waiting for the write lock once it is told to stop.</summary>
    public static CatalogDatabase OpenOrCreate(string path, CancellationToken stop) => Open(path, SqliteOpenMode.ReadWriteCreate, catalog =>
    {
        catalog.stop = stop;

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
        RequireFile(path);
        return Open(path, SqliteOpenMode.ReadOnly, catalog =>
        {
            if (!Migrations.IsCurrent(catalog))
            {
                OpenOrCreate(path).Dispose();
            }
        });
    }

    /// <summary>Opens an existing catalog read-only, at whatever schema it has.</summary>
    public static CatalogDatabase OpenAsItIs(string path)
    {
        RequireFile(path);
        return Open(path, SqliteOpenMode.ReadOnly, catalog => Migrations.IsCurrent(catalog));
    }

    /// <summary>
    /// Opens a snapshot or, where there is no catalog, an empty one in memory: for commands that can run on the defaults.
    /// </summary>
    public static CatalogDatabase OpenSnapshotOrEmpty(string path) => File.Exists(path) ? OpenSnapshot(path) : InMemory();

    /// <summary>Opens a catalog read-only at one moment: it shows nothing that is written after this call.</summary>
    public static CatalogDatabase OpenSnapshot(string path)
    {
        CatalogDatabase catalog = OpenToRead(path);
        try
        {
            // SQLite fixes what a transaction sees at its first read.
            catalog.Connection.Execute("BEGIN DEFERRED; SELECT count(*) FROM sqlite_schema;");
            return catalog;
        }
        catch
        {
            catalog.Dispose();
            throw;
        }
    }

    /// <summary>An empty catalog that is gone when it is closed.</summary>
    public static CatalogDatabase InMemory() => Open("memory", SqliteOpenMode.Memory, Migrations.Apply);

    /// <summary>
    /// Opens a shard's file, creating it as needed, for the results of a run on a snapshot. The file has a rollback journal, because a
    /// write-ahead log is unsafe on the network file systems of clusters.
    /// </summary>
    public static CatalogDatabase OpenShard(string path, string snapshotPath)
    {
        OpenToRead(snapshotPath).Dispose();
        return Open(path, SqliteOpenMode.ReadWriteCreate, shard =>
        {
            Migrations.Apply(shard);
            shard.IsShard = true;
            Runs.ShardFile.CopyLists(shard, snapshotPath);
        });
    }

    /// <summary>Makes another catalog's tables readable as <c>name.table</c>. One from an earlier version is migrated first.</summary>
    public void AttachToRead(string path, string name)
    {
        using CatalogDatabase other = OpenToRead(path);
        Connection.Execute($"ATTACH @uri AS {name}", new { uri = UriOf(path) + (other.isAtRest ? "?immutable=1" : "?mode=ro") });
    }

    /// <summary>Runs work in one transaction that takes the write lock at once: all of it is stored, or none.</summary>
    public T Write<T>(Func<T> work) => Write(work, keep: true);

    /// <summary>The same, but without <paramref name="keep"/> the work is only tried, and then undone.</summary>
    public T Write<T>(Func<T> work, bool keep)
    {
        TakeWriteLock();
        try
        {
            T result = work();
            Connection.Execute(keep ? "COMMIT" : "ROLLBACK");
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

    /// <inheritdoc cref="Write{T}(Func{T})"/>
    public void Write(Action work) => Write(() =>
    {
        work();
        return true;
    });

    /// <summary>A statement that is compiled once and belongs to this connection.</summary>
    public BulkStatement Prepared(string sql) =>
        prepared.TryGetValue(sql, out BulkStatement? statement) ? statement : prepared[sql] = new(this, sql);

    public void Dispose()
    {
        prepared.Values.ToList().ForEach(statement => statement.Dispose());
        Connection.Dispose();
    }

    private static void RequireFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new ApsisException($"{path}: there is no catalog here. Make one with 'apsis ingest', or name another with --db.");
        }
    }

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
                    ? $"{path}: the catalog cannot be opened ({failure.Message.TrimEnd('.')}). Check --db, and your rights to the file."
                    : $"{path}: there is no such folder for the catalog. Make it, or choose another with --db.");
            }

            throw;
        }
    }

    /// <summary>The provider's own wait for the lock cannot be interrupted.</summary>
    private void TakeWriteLock()
    {
        var waited = Stopwatch.StartNew();
        int code;
        while ((code = SQLitePCL.raw.sqlite3_exec(Connection.Handle, "BEGIN IMMEDIATE")) == SQLitePCL.raw.SQLITE_BUSY
            && waited.Elapsed.TotalSeconds < PatienceSeconds)
        {
            if (waited.Elapsed > PatienceAfterStop)
            {
                stop.ThrowIfCancellationRequested();
            }

            Thread.Sleep(LockPollInterval);
        }

        SqliteException.ThrowExceptionForRC(code, Connection.Handle);
    }
}
