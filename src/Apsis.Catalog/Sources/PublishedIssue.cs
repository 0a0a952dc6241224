using Apsis.Catalog.Storage;
using Dapper;
using static System.FormattableString;

namespace Apsis.Catalog.Sources;

/// <summary>
/// Adds one file's rows to the tables of what was published: those with the columns <c>issued_utc</c>, <c>file_id</c> and
/// <c>also_in</c>. A record is stored once, under the file that ranks highest, with a chain of the other files that carried it.
/// </summary>
internal sealed class PublishedIssue : IDisposable
{
    private readonly string issued;
    private readonly long firstLink;
    private readonly Dictionary<(long FileId, long? Next), long> links = [];
    private readonly List<(string Table, string Key, string Subject, BulkStatement Statement)> tables = [];

    public PublishedIssue(CatalogDatabase catalog, long fileId, DateTime issued)
    {
        (Catalog, FileId) = (catalog, fileId);
        this.issued = SqlText.Precise(issued);
        firstLink = catalog.Connection.ExecuteScalar<long>("SELECT coalesce(max(id), 0) + 1 FROM file_chains");
        catalog.Connection.CreateFunction<long, long?, long>("link", Link);
    }

    public CatalogDatabase Catalog { get; }

    public long FileId { get; }

    /// <summary>
    /// The statement that adds a row to a table. The columns before <c>digest</c> say what the row is about; without one, the first.
    /// </summary>
    public BulkStatement Into(string table, string columns)
    {
        long load = Catalog.Connection.ExecuteScalar<long>("SELECT load_order FROM source_files WHERE id = @FileId", new { FileId });
        string outranks = Invariant($"('{issued}', {load}) > (issued_utc, (SELECT load_order FROM source_files WHERE id = file_id))");
        var statement = new BulkStatement(Catalog, Invariant($"""
            INSERT INTO {table} ({columns}, issued_utc, file_id) VALUES ({BulkStatement.ParametersFor(columns)}, '{issued}', {FileId})
            ON CONFLICT DO UPDATE SET also_in = link(iif({outranks}, file_id, {FileId}), also_in),
                issued_utc = max(issued_utc, '{issued}'), file_id = iif({outranks}, {FileId}, file_id)
            WHERE file_id <> {FileId}
            """));
        string[] names = columns.Split(',', StringSplitOptions.TrimEntries);
        tables.Add((table, names[0], string.Join(", ", names[..Math.Max(1, Array.IndexOf(names, "digest"))]), statement));
        return statement;
    }

    /// <summary>Counts the days or objects of which this file alone says something: changed if its source had said otherwise.</summary>
    public FileChanges Changes()
    {
        StoreLinks();
        string[] counted =
        [
            .. from table in tables
               where table.Statement.HasRun
               let own = string.Join(", ", table.Subject.Split(", ").Select(column => "own." + column))
               select $"""
                   SELECT {table.Key} AS key, EXISTS (
                       SELECT 1 FROM {table.Table} WHERE ({table.Subject}) = ({own}) AND file_id <> @FileId) AS differs
                   FROM {table.Table} own WHERE file_id = @FileId AND also_in IS NULL
                   """,
        ];
        (long all, long changed) = counted.Length == 0 ? default : Catalog.Connection.QuerySingle<(long, long)>(
            $"SELECT count(DISTINCT key), count(DISTINCT key) FILTER (WHERE differs) FROM ({string.Join(" UNION ALL ", counted)})",
            new { FileId });
        return new(all - changed, changed, 0);
    }

    public void Dispose() => tables.ForEach(table => table.Statement.Dispose());

    /// <summary>Stores the chains that the rows point to. Call this or <see cref="Changes"/>, once, after the last row.</summary>
    public void StoreLinks()
    {
        using var insert = BulkStatement.Insert(Catalog, "INSERT INTO file_chains (id, file_id, rest)");
        foreach (((long fileId, long? next), long id) in links)
        {
            insert.Integer(id).Integer(fileId).Integer(next).Run();
        }
    }

    private long Link(long fileId, long? next)
    {
        links.TryAdd((fileId, next), firstLink + links.Count);
        return links[(fileId, next)];
    }
}
