using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Updates;

/// <summary>What became of a request.</summary>
internal enum RequestOutcome
{
    /// <summary>No whole answer came, or the process ended before it did.</summary>
    Unanswered,
    Answered,

    /// <summary>The service has nothing newer, and said so with an error.</summary>
    Repeat,

    /// <summary>The service does not know the object.</summary>
    Unknown,

    /// <summary>The service did not look at it, as the login had expired or the account was over its limit.</summary>
    TurnedAway,

    /// <summary>The service found fault with it.</summary>
    Refused,

    /// <summary>The service had a fault of its own.</summary>
    ServerError,
}

internal sealed record LoggedRequest(string Subject, DateTime Asked, RequestOutcome Outcome);

/// <summary>The requests to one service, in the table <c>service_requests</c>. Write inside a transaction.</summary>
internal sealed class RequestLog(CatalogDatabase catalog, string service)
{
    /// <summary>Rows go by their number and not by their age, so that a clock which is ahead cannot erase any.</summary>
    private const int KeptRequests = 500;

    /// <summary>Whether any service answered a request for a subject between two times.</summary>
    public static bool WasAnswered(CatalogDatabase catalog, string subject, DateTime from, DateTime to) =>
        catalog.Connection.ExecuteScalar<bool>(
            "SELECT count(*) FROM service_requests WHERE subject = @subject AND outcome = @outcome AND asked_utc BETWEEN @from AND @to",
            new { subject, outcome = SqlText.Of(RequestOutcome.Answered), from = SqlText.Seconds(from), to = SqlText.Seconds(to) });

    /// <summary>The requests for one subject, the last first.</summary>
    public List<LoggedRequest> Of(string subject) => Read("subject = @key", subject);

    public List<LoggedRequest> Since(DateTime time) => Read("asked_utc >= @key", SqlText.Seconds(time));

    /// <summary>Notes a request that is about to go out, and returns its id.</summary>
    public long Begin(string subject, DateTime now) => catalog.Connection.ExecuteScalar<long>(
        """
        DELETE FROM service_requests AS r
        WHERE service = @service
          AND id <= (SELECT id FROM service_requests WHERE service = @service ORDER BY id DESC LIMIT 1 OFFSET @KeptRequests)
          AND id < (SELECT max(id) FROM service_requests WHERE service = @service AND subject = r.subject);
        INSERT INTO service_requests (service, subject, asked_utc, outcome) VALUES (@service, @subject, @now, @outcome) RETURNING id;
        """,
        new { service, subject, now = SqlText.Seconds(now), outcome = SqlText.Of(RequestOutcome.Unanswered), KeptRequests });

    public void End(long id, RequestOutcome outcome, DateTime? serverTime) => catalog.Connection.Execute(
        "UPDATE service_requests SET outcome = @outcome, server_utc = @server WHERE id = @id",
        new { id, outcome = SqlText.Of(outcome), server = serverTime is { } time ? SqlText.Seconds(time) : null });

    /// <summary>Removes a request that never left this computer.</summary>
    public void Cancel(long id) => catalog.Connection.Execute("DELETE FROM service_requests WHERE id = @id", new { id });

    /// <summary>
    /// Gives each request that a wrong clock dated in the future the server's time or, without one, the latest that it can have had.
    /// Returns whether there were any.
    /// </summary>
    public bool MendDates(DateTime now) => 0 < catalog.Connection.Execute(
        "UPDATE service_requests SET asked_utc = min(@now, coalesce(server_utc, @now)) WHERE service = @service AND asked_utc > @limit",
        new { service, now = SqlText.Seconds(now), limit = SqlText.Seconds(now + DownloadStore.MaxClockSkew) });

    private List<LoggedRequest> Read(string condition, string key) =>
    [
        .. catalog.Connection.Query<(string Subject, string Asked, string Outcome)>(
                $"SELECT subject, asked_utc, outcome FROM service_requests WHERE service = @service AND {condition} ORDER BY id DESC",
                new { service, key })
            .Select(row => new LoggedRequest(row.Subject, SqlText.ToTime(row.Asked), SqlText.ToEnum<RequestOutcome>(row.Outcome))),
    ];
}
