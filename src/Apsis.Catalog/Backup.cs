using Apsis.Catalog.Runs;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog;

/// <summary>Copies a catalog at one moment into a single file. The copy appears whole or not at all.</summary>
internal static class Backup
{
    /// <summary>Makes the copy, and returns its size in bytes. A catalog of an earlier version is copied as it is, not migrated.</summary>
    public static long Take(string catalogPath, string target, CancellationToken stop)
    {
        using var catalog = CatalogDatabase.OpenAsItIs(catalogPath);
        RequireFree(catalogPath, target);
        using IDisposable alone = FileLock.TryTake(target, "backup")
            ?? throw new ApsisException($"{target}: another 'apsis backup' is writing this file. Wait for it, or choose another.");
        string draft = Path.GetFullPath(target) + ".partial";
        try
        {
            DeleteDraft(draft);
            using (stop.Register(() => SQLitePCL.raw.sqlite3_interrupt(catalog.Connection.Handle)))
            {
                catalog.Connection.Execute("VACUUM INTO @draft", new { draft });
            }

            using (var written = new FileStream(draft, FileMode.Open, FileAccess.ReadWrite))
            {
                written.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
            return new FileInfo(target).Length;
        }
        catch (SqliteException failure)
        {
            stop.ThrowIfCancellationRequested();
            throw new ApsisException(
                $"{target}: the backup could not be written ({failure.Message.TrimEnd('.')}). Check the folder and its space.");
        }
        finally
        {
            DeleteDraft(draft);
        }
    }

    private static void DeleteDraft(string draft) => Array.ForEach([draft, draft + "-journal"], File.Delete);

    /// <summary>
    /// Only an earlier backup may be replaced. One that has been written to since has a write-ahead log, as every catalog has.
    /// </summary>
    private static void RequireFree(string catalogPath, string target)
    {
        if (Directory.Exists(target))
        {
            throw new ApsisException($"{target}: this is a folder. Name the file to write.");
        }

        if (File.Exists(target) && (RealPath(target) == RealPath(catalogPath) || !IsBackup(target)))
        {
            throw new ApsisException($"{target}: the file is there already, and is not an unused backup. Name another, or delete it.");
        }
    }

    private static string RealPath(string path) =>
        File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);

    private static bool IsBackup(string path)
    {
        try
        {
            using var other = CatalogDatabase.OpenAsItIs(path);
            return other.Connection.ExecuteScalar<string>("PRAGMA journal_mode") != "wal";
        }
        catch (ApsisException)
        {
            return false;
        }
    }
}
