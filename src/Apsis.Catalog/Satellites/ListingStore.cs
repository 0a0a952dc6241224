using Apsis.Analysis.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>What a SATCAT, or a user's list of decay dates, says about one object.</summary>
internal sealed record Listing(string SatelliteId, string? Name, string? Designator, ObjectType? Type, DateOnly? Launch, DateOnly? Decay)
{
    /// <summary>CelesTrak's <c>OPS_STATUS_CODE</c>.</summary>
    public string? Status { get; init; }

    public RadarSize? Size { get; init; }
}

/// <summary>Stores listings as published.</summary>
internal static class ListingStore
{
    /// <summary>The source of lists that no publisher issued.</summary>
    public const string User = "user";

    public static void Store(PublishedIssue issue, string source, IReadOnlyList<Listing> listings, DesignatorIds ids)
    {
        if (listings.Count == 0)
        {
            return;
        }

        // Each version of a user's list has rows of its own, so that one can be withdrawn.
        CatalogDatabase catalog = issue.Catalog;
        Digest version = source == User ? Digest.Of(issue.FileId) : default;
        catalog.Connection.Execute("DELETE FROM satellite_listings WHERE file_id = @FileId AND source = @User", new { issue.FileId, User });
        BulkStatement insert = issue.Into(
            "satellite_listings",
            "satellite_id, source, digest, stated_id, name, designator, object_type, launch_date, decay_date, ops_status_code, radar_size");
        foreach (Listing listing in listings)
        {
            (string stated, string? name, string? designator, ObjectType? type, DateOnly? launch, DateOnly? decay) = listing;
            (string id, string? statedId) = ids.Resolve(stated);
            SatelliteFacts.Add(catalog, id);
            Digest digest = version.And((int?)type, launch?.DayNumber, decay?.DayNumber).And(name).And(designator)
                .And(listing.Status).And((int?)listing.Size);
            insert.Text(id).Text(source).Integer(digest.Value).Text(statedId).Text(name).Text(designator)
                .Text(SqlText.Of(type)).Date(launch).Date(decay).Text(listing.Status).Text(SqlText.Of(listing.Size)).Run();
        }

        SatelliteFacts.Derive(catalog, listings.Select(listing => ids.Resolve(listing.SatelliteId).Id));
    }
}
