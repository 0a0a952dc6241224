using Apsis.Analysis.Risk;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Time;

namespace Apsis.Catalog.Risk;

/// <summary>Reads all that a run's risks rest on.</summary>
internal static class RiskReader
{
    /// <summary>Element sets from <paramref name="asOf"/> on are not used. A table in a named file goes before the others.</summary>
    public static RiskEnvironment Read(CatalogDatabase catalog, DateTime? asOf, IReadOnlyCollection<long> namedFiles) => new(
        new(CatalogFlux.Of(TrackedObjects(catalog, asOf ?? DateTime.MaxValue)), RiskTableStore.ReadDebris(catalog, namedFiles)),
        RiskTableStore.ReadPopulation(catalog, namedFiles));

    private static List<TrackedObject> TrackedObjects(CatalogDatabase catalog, DateTime asOf)
    {
        using var query = new BulkStatement(catalog, """
            SELECT s.id, e.mean_motion_rev_day, e.e, e.i_deg, e.epoch_utc, e.file_id, s.name, s.object_type, s.decay_date,
                   (SELECT manoeuvrable FROM satellite_properties p JOIN source_files f ON f.id = p.file_id
                    WHERE p.satellite_id = s.id AND f.stands AND manoeuvrable IS NOT NULL ORDER BY f.load_order DESC LIMIT 1),
                   EXISTS (SELECT 1 FROM satellite_listings WHERE satellite_id = s.id AND ops_status_code IS NOT NULL)
            FROM satellites s CROSS JOIN element_sets e ON e.satellite_id = s.id
             AND e.epoch_utc = (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc < ?)
            ORDER BY s.id
            """);
        List<TrackedObject> objects = [];
        string? previous = null;
        foreach ((string id, TrackedObject found, bool hasStatus) in query.Text(SqlText.Precise(asOf)).All(RowOf))
        {
            var entry = new SatelliteEntry(id, found.Name, asOf, found.Epoch);
            if (id == previous)
            {
                // One of the sets at this epoch corrects the other.
                (ElementSetRecord set, long fileId) = ElementSetReader.Read(catalog, entry, found.Epoch, found.Epoch)[0];
                (_, _, double meanMotion, double e, double inclinationDeg, _, _, _, _) = set;
                objects[^1] = objects[^1] with { Orbit = SizeOf(meanMotion, e, inclinationDeg), FileId = fileId };
                continue;
            }

            (ObjectListing listed, long? listedIn) =
                hasStatus && !found.IsScrap ? ListingReader.Read(catalog, entry) : (found.Listed, null);
            objects.Add(found with { Listed = listed, ListedIn = listedIn });
            previous = id;
        }

        return objects;
    }

    private static (string Id, TrackedObject Object, bool HasStatus) RowOf(BulkStatement row) => (
        row.TextAt(0),
        new(SizeOf(row.RealAt(1), row.RealAt(2), row.RealAt(3)), row.TimeAt(4), row.IntegerAt(5))
        {
            Name = row.TextOrNullAt(6),
            Listed = row.TextOrNullAt(7) is { } type ? new() { Type = SqlText.ToEnum<ObjectType>(type) } : ObjectListing.None,
            Decay = row.IsNullAt(8) ? null : row.DateAt(8),
            Manoeuvrable = row.IsNullAt(9) ? null : row.IntegerAt(9) == 1,
        },
        row.IntegerAt(10) == 1);

    /// <summary>Kepler's law on an element set's mean motion is good to 3 km, a small part of a shell.</summary>
    private static OrbitSize SizeOf(double revolutionsPerDay, double e, double inclinationDeg)
    {
        double meanMotion = revolutionsPerDay * Math.Tau / Instant.SecondsPerDay;
        double a = Math.Cbrt(Earth.Gm / (meanMotion * meanMotion));
        return new(a * (1 - e) - Earth.Radius, a * (1 + e) - Earth.Radius, inclinationDeg * Angle.Degree);
    }
}
