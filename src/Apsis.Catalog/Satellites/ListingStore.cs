using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

internal enum ObjectType
{
    Payload,
    RocketBody,
    Debris,
}

/// <summary>What a SATCAT, or a user's list of decay dates, says about one object.</summary>
internal sealed record Listing(string SatelliteId, string? Name, string? Designator, ObjectType? Type, DateOnly? Launch, DateOnly? Decay);

/// <summary>Stores listings as published, and derives each satellite's type and dates from all of them.</summary>
internal static class ListingStore
{
    /// <summary>The source of lists that no publisher issued.</summary>
    public const string User = "user";

    public static void Store(CatalogDatabase catalog, long fileId, string source, DateTime issued, IReadOnlyList<Listing> listings)
    {
        if (listings.Count == 0)
        {
            return;
        }

        // A name in a user's list is only a label, and gives way to any other.
        string named = SqlText.Precise(source == User ? DateTime.MinValue : issued);
        using BulkStatement naming = SatelliteStore.Naming(catalog);
        using var published = new Published(
            catalog, "satellite_listings", fileId, issued,
            "satellite_id, source, digest, name, object_type, launch_date, decay_date");
        foreach ((string id, string? name, string? designator, ObjectType? type, DateOnly? launch, DateOnly? decay) in listings)
        {
            naming.Text(id).Text(name).Text(name is null ? null : named).Text(designator).Run();
            Digest digest = (name ?? "").Aggregate(Digest.Of((int?)type, launch?.DayNumber, decay?.DayNumber), (sum, c) => sum.And(c));
            published.Row.Text(id).Text(source).Integer(digest.Value).Text(name).Text(SqlText.Of(type)).Date(launch).Date(decay).Run();
        }

        catalog.Connection.Execute(
            $"""
            UPDATE satellites SET object_type = {Best("object_type")}, launch_date = {Best("launch_date")},
                decay_date = {Best("decay_date")}
            WHERE id IN (SELECT satellite_id FROM satellite_listings WHERE file_id = @fileId)
            """,
            new { fileId });
    }

    /// <summary>
    /// A publisher can withdraw a decay date with a newer issue, but a blank in one source does not undo another's value.
    /// </summary>
    private static string Best(string column) => $"""
        (SELECT l.{column} FROM satellite_listings l
         WHERE l.satellite_id = satellites.id AND l.{column} IS NOT NULL AND (l.source = '{User}' OR l.issued_utc = (
             SELECT max(issued_utc) FROM satellite_listings WHERE satellite_id = l.satellite_id AND source = l.source))
         ORDER BY l.issued_utc DESC, l.source, l.digest LIMIT 1)
        """;
}
