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
    /// <summary>A request that was noted further ahead than this was noted by a wrong clock.</summary>
    public static TimeSpan MaxClockSkew { get; } = TimeSpan.FromMinutes(5);

    /// <summary>Element sets are renewed no more often than this.</summary>
    private static TimeSpan Renewal { get; } = TimeSpan.FromHours(2);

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

    /// <summary>Takes back a request that never left this computer, so that it starts no interval.</summary>
    public static void Unask(CatalogDatabase catalog, string url, DateTime? askedBefore) => catalog.Connection.Execute(
        "UPDATE downloads SET asked_utc = @asked WHERE url = @url",
        new { url, asked = askedBefore is { } time ? SqlText.Seconds(time) : null });

    /// <summary>Notes a success: a download that was loaded, or, without validators, word that there is nothing newer.</summary>
    public static void Succeed(
        CatalogDatabase catalog, string url, string name, Validators? loaded, DateTime now) => catalog.Connection.Execute(
        """
        INSERT INTO downloads (url, name, succeeded_utc) VALUES (@source, @name, @now)
        ON CONFLICT DO UPDATE SET failure = NULL, succeeded_utc = @now;
        UPDATE downloads SET fetched_url = @fetched, etag = @ETag, last_modified = @LastModified
        WHERE url = @source AND @fetched IS NOT NULL;
        """,
        new { source = url, name, fetched = loaded?.Url, loaded?.ETag, loaded?.LastModified, now = SqlText.Seconds(now) });

    public static void Fail(
        CatalogDatabase catalog, string url, string name, string failure, DateTime? heldUntil) => catalog.Connection.Execute(
        """
        INSERT INTO downloads (url, name, failure, held_until_utc) VALUES (@url, @name, @failure, @held)
        ON CONFLICT DO UPDATE SET failure = @failure, held_until_utc = @held
        """,
        new { url, name, failure, held = heldUntil is { } time ? SqlText.Seconds(time) : null });

    /// <summary>Whether an object's newest element set is in the fresh download of some source but one.</summary>
    public static bool HasJustBrought(CatalogDatabase catalog, int number, string exceptUrl, DateTime now) =>
        catalog.Connection.ExecuteScalar<bool>(
            """
            WITH newest (epoch) AS (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = @id)
            SELECT count(*) FROM current_files c JOIN downloads d ON d.url = c.path
            WHERE d.url <> @exceptUrl AND d.succeeded_utc BETWEEN @from AND @to AND c.file_id IN (
                SELECT file_id FROM element_sets, newest WHERE satellite_id = @id AND epoch_utc = epoch
                UNION ALL SELECT file_id FROM element_set_repeats, newest WHERE satellite_id = @id AND epoch_utc = epoch)
            """,
            new
            {
                id = FormattableString.Invariant($"{number}"),
                exceptUrl,
                from = SqlText.Seconds(now - Renewal),
                to = SqlText.Seconds(now + MaxClockSkew),
            });

    /// <summary>The time of the newest decay message that has come from an address.</summary>
    public static DateTime? NewestMessage(CatalogDatabase catalog, string origin, DateTime now) =>
        SqlText.ToTimeOrNull(catalog.Connection.ExecuteScalar<string?>(
            """
            SELECT max(message_utc) FROM decay_messages
            WHERE message_utc <= @now AND file_id IN (SELECT file_id FROM file_loads WHERE path = @origin)
            """,
            new { origin, now = SqlText.Seconds(now) }));

    public static bool HasGravityModel(CatalogDatabase catalog) =>
        catalog.Connection.ExecuteScalar<bool>("SELECT EXISTS (SELECT 1 FROM gravity_models)");
}
