using System.Globalization;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Satellites;

/// <summary>Reads what the public catalogues say about an object, for the fit of its drag.</summary>
internal static class ListingReader
{
    /// <summary>A SATCAT has no date of its own, so one that seems a little newer than the as-of time may still be of that time.</summary>
    private static readonly TimeSpan Leeway = TimeSpan.FromDays(30);

    /// <summary>The listing, and the file that its status or its radar size is from.</summary>
    public static (ObjectListing Listing, long? FileId) Read(CatalogDatabase catalog, SatelliteEntry entry)
    {
        ObjectListing listing = catalog.Prepared("SELECT object_type, designator FROM satellites WHERE id = ?").Text(entry.Id)
            .First(row => new ObjectListing
            {
                Type = row.TextOrNullAt(0) is { } type ? SqlText.ToEnum<ObjectType>(type) : null,
                LaunchYear = YearOf(row.TextOrNullAt(1)),
            }) ?? ObjectListing.None;
        List<Row> rows = catalog.Prepared("""
            SELECT l.issued_utc, l.ops_status_code, l.radar_size, l.file_id
            FROM satellite_listings l JOIN source_files f ON f.id = l.file_id
            WHERE l.satellite_id = ? AND f.stands AND coalesce(l.ops_status_code, l.radar_size) IS NOT NULL
            ORDER BY l.issued_utc DESC, f.load_order DESC, l.digest
            """)
            .Text(entry.Id).All(row => new Row(row.TimeAt(0), row.TextOrNullAt(1), row.TextOrNullAt(2), row.IntegerAt(3)));

        // What works later worked then too, but a later failure says nothing of the as-of time.
        Row? status = rows.Find(row => row.Status is not null && (row.Issued - entry.AsOf <= Leeway || IsWorking(row.Status) == true));
        Row? sized = rows.Find(row => row.Size is not null);
        RadarSize? size = sized?.Size is { } text ? SqlText.ToEnum<RadarSize>(text) : null;
        return (listing with { IsWorking = IsWorking(status?.Status), Size = size, Fall = entry.Fall }, (status ?? sized)?.FileId);
    }

    /// <summary>Operational, partly so, backup, spare or on an extended mission; nonoperational; or else decayed or unknown.</summary>
    private static bool? IsWorking(string? code) => code switch
    {
        "+" or "P" or "B" or "S" or "X" => true,
        "-" => false,
        _ => null,
    };

    private static int? YearOf(string? designator) =>
        designator is [_, _, _, _, '-', ..] && int.TryParse(designator.AsSpan(0, 4), CultureInfo.InvariantCulture, out int year)
            ? year
            : null;

    private sealed record Row(DateTime Issued, string? Status, string? Size, long FileId);
}
