namespace Apsis.Catalog.Storage;

/// <summary>
/// Adds one file's rows to a table of what was published, which has the columns <c>issued_utc</c> and <c>file_id</c>. A row that is
/// there already moves to this file if it is the newer issue.
/// </summary>
internal sealed class Published(CatalogDatabase catalog, string table, long fileId, DateTime issued, string columns) : IDisposable
{
    /// <summary>The statement on which to bind the other <c>columns</c>, and run.</summary>
    public BulkStatement Row { get; } = new(catalog, FormattableString.Invariant($"""
        INSERT INTO {table} ({columns}, issued_utc, file_id)
        VALUES ({BulkStatement.ParametersFor(columns)}, '{SqlText.Precise(issued)}', {fileId})
        ON CONFLICT DO UPDATE SET issued_utc = excluded.issued_utc, file_id = excluded.file_id WHERE excluded.issued_utc > issued_utc
        """));

    public void Dispose() => Row.Dispose();
}
