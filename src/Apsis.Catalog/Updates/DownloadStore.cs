using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Updates;

/// <summary>What a server said of a download, by which it can later tell whether there is a newer one.</summary>
internal sealed record Validators(string Url, string? ETag, string? LastModified);

/// <summary>What is remembered of a source. The table <c>downloads</c> describes each part.</summary>
internal sealed record DownloadState(DateTime? Asked, DateTime? HeldUntil, string? Failure, Validators? Loaded);

/// <summary>Reads and writes the table <c>downloads</c>.</summary>
internal static class DownloadStore
{
    public static DownloadState Read(CatalogDatabase catalog, string url)
    {
        var row = catalog.Connection.QuerySingleOrDefault<
            (string? Asked, string? Held, string? Failure, string? Url, string? ETag, string? Modified)>(
            "SELECT asked_utc, held_until_utc, failure, fetched_url, etag, last_modified FROM downloads WHERE url = @url", new { url });
        return new(
            SqlText.ToTimeOrNull(row.Asked), SqlText.ToTimeOrNull(row.Held), row.Failure,
            row.Url is null ? null : new(row.Url, row.ETag, row.Modified));
    }

    /// <summary>Notes a request that is about to go out. It counts as failed until its outcome is stored.</summary>
    public static void Ask(CatalogDatabase catalog, string url, string name, DateTime now) => catalog.Connection.Execute(
        """
        INSERT INTO downloads (url, name, asked_utc, failure) VALUES (@url, @name, @now, 'the download has not finished.')
        ON CONFLICT DO UPDATE SET name = @name, asked_utc = @now, held_until_utc = NULL, failure = excluded.failure
        """,
        new { url, name, now = SqlText.Seconds(now) });

    /// <summary>Notes a success: a download that was loaded, or, without validators, word that there is nothing newer.</summary>
    public static void Succeed(CatalogDatabase catalog, string url, Validators? loaded, DateTime now) => catalog.Connection.Execute(
        """
        UPDATE downloads SET failure = NULL, succeeded_utc = @now WHERE url = @source;
        UPDATE downloads SET fetched_url = @fetched, etag = @ETag, last_modified = @LastModified
        WHERE url = @source AND @fetched IS NOT NULL;
        """,
        new { source = url, fetched = loaded?.Url, loaded?.ETag, loaded?.LastModified, now = SqlText.Seconds(now) });

    public static void Fail(
        CatalogDatabase catalog, string url, string name, string failure, DateTime? heldUntil) => catalog.Connection.Execute(
        """
        INSERT INTO downloads (url, name, failure, held_until_utc) VALUES (@url, @name, @failure, @held)
        ON CONFLICT DO UPDATE SET failure = @failure, held_until_utc = @held
        """,
        new { url, name, failure, held = heldUntil is { } time ? SqlText.Seconds(time) : null });

    public static bool HasGravityModel(CatalogDatabase catalog) =>
        catalog.Connection.ExecuteScalar<bool>("SELECT EXISTS (SELECT 1 FROM gravity_models)");
}
