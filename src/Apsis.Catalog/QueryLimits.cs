using Dapper;
using SQLitePCL;
using static System.FormattableString;

namespace Apsis.Catalog;

/// <summary>While it lives, a user's query is refused rather than allowed to exhaust the memory.</summary>
internal sealed class QueryLimits : IDisposable
{
    private const int Megabyte = 1 << 20;
    private const int MaxValueMegabytes = 16, MaxWorkMegabytes = 512, MaxTableMegabytes = 256;

    /// <summary>What a cell of a table costs to hold, besides its text.</summary>
    private const int BytesPerCell = 64;

    public QueryLimits(CatalogDatabase catalog)
    {
        // A sort without end would otherwise fill the disk.
        catalog.Connection.Execute("PRAGMA temp_store = MEMORY");
        raw.sqlite3_limit(catalog.Connection.Handle, raw.SQLITE_LIMIT_LENGTH, MaxValueMegabytes * Megabyte);

        // SQLite has one heap for the whole process, so the limit comes on top of what other connections use.
        raw.sqlite3_hard_heap_limit64(raw.sqlite3_memory_used() + MaxWorkMegabytes * Megabyte);
    }

    public static ApsisException Exceeded() => new(Invariant(
        $"The query was refused: it needs over {MaxWorkMegabytes} MB of memory, or a value of over {MaxValueMegabytes} MB. ")
        + "Narrow it with WHERE or LIMIT, or open a backup in another SQLite client.");

    /// <summary>A table is held whole to align its columns, so its rows end with an error when they grow too many.</summary>
    public static IEnumerable<IReadOnlyList<object?>> FitForTable(IEnumerable<IReadOnlyList<object?>> rows)
    {
        long bytes = 0;
        foreach (IReadOnlyList<object?> row in rows)
        {
            bytes += row.Sum(BytesOf);
            yield return bytes <= MaxTableMegabytes * Megabyte ? row : throw new ApsisException(Invariant(
                $"The query was refused: its table needs over {MaxTableMegabytes} MB. Add LIMIT, or use --format csv."));
        }
    }

    public void Dispose()
    {
        // Two queries can end in either order, and a limit must not outlive both.
        raw.sqlite3_hard_heap_limit64(0);
        raw.sqlite3_soft_heap_limit64(0);
    }

    /// <summary>A blob is shown as two digits for each byte.</summary>
    private static long BytesOf(object? value) =>
        BytesPerCell + sizeof(char) * value switch { string text => text.Length, byte[] blob => 2L * blob.Length, _ => 0 };
}
