using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>A report that an object has fallen, or a prediction of when it will. The table <c>decay_messages</c> has each part.</summary>
internal sealed record DecayMessage(string SatelliteId, string Source, bool IsFall, DateTime? Sent, DateTime Decay)
{
    public double? Precedence { get; init; }

    public double? WindowMinutes { get; init; }

    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public string? Name { get; init; }

    public string? Designator { get; init; }
}

/// <summary>Stores Space-Track's messages on re-entries, and finds the fall that stands.</summary>
internal static class DecayMessageStore
{
    /// <summary>The source of the listings that give a name to an object which only these messages know.</summary>
    public const string NameSource = "space-track decay";

    public static void Store(PublishedIssue issue, IReadOnlyList<DecayMessage> messages)
    {
        if (messages.Count == 0)
        {
            return;
        }

        CatalogDatabase catalog = issue.Catalog;
        List<string> misread = WithdrawAsList(catalog, issue.FileId);
        BulkStatement insert = issue.Into(
            "decay_messages",
            "satellite_id, source, digest, is_fall, precedence, message_utc, decay_utc, window_minutes, latitude_deg, longitude_deg");
        foreach (DecayMessage message in messages)
        {
            string? sent = message.Sent is { } time ? SqlText.Seconds(time) : null;
            string decay = SqlText.Seconds(message.Decay);
            Digest digest =
                Digest.Of(message.IsFall ? 1 : 0, message.Precedence, message.WindowMinutes, message.Latitude, message.Longitude);
            SatelliteFacts.Add(catalog, message.SatelliteId);
            insert.Text(message.SatelliteId).Text(message.Source).Integer(digest.And(sent).And(decay).Value).Flag(message.IsFall)
                .Integer((long?)message.Precedence).Text(sent).Text(decay)
                .Reals([message.WindowMinutes, message.Latitude, message.Longitude]).Run();
        }

        SatelliteFacts.Derive(catalog, misread.Concat(messages.Where(message => message.IsFall).Select(message => message.SatelliteId)));
    }

    /// <summary>A listing for each object that the messages name, and that has no name yet.</summary>
    public static List<Listing> NewNames(CatalogDatabase catalog, IEnumerable<DecayMessage> messages) =>
    [
        .. from message in messages.Where(message => message.Name is not null).DistinctBy(message => message.SatelliteId)
           where catalog.Prepared("SELECT name IS NULL FROM satellites WHERE id = ?")
               .Text(message.SatelliteId).First(row => row.IntegerAt(0)) == 1
           select new Listing(message.SatelliteId, message.Name, message.Designator, null, null, null),
    ];

    /// <summary>The day of the fall with the lowest precedence, and of those the newest message.</summary>
    public static string? FallOf(CatalogDatabase catalog, string id) => catalog.Prepared("""
        SELECT substr(decay_utc, 1, 10) FROM decay_messages m JOIN source_files f ON f.id = m.file_id WHERE satellite_id = ? AND is_fall
        ORDER BY precedence NULLS LAST, message_utc DESC, f.load_order DESC, digest LIMIT 1
        """)
        .Text(id).First(row => row.TextAt(0));

    public static IEnumerable<string> SatellitesOf(CatalogDatabase catalog, long fileId) =>
        catalog.Connection.Query<string>("SELECT DISTINCT satellite_id FROM decay_messages WHERE file_id = @fileId", new { fileId });

    /// <summary>Release 1.0 took such a file for a user's list of falls. Loading it again undoes that. Returns the satellites.</summary>
    private static List<string> WithdrawAsList(CatalogDatabase catalog, long fileId) => catalog.Connection.Query<string>(
        """
        UPDATE source_files SET kind = 'published' WHERE id = @fileId;
        DELETE FROM satellite_listings WHERE file_id = @fileId AND source = @User RETURNING satellite_id;
        """,
        new { fileId, ListingStore.User }).AsList();
}
