using Apsis.Catalog.Runs;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Keeps the table <c>satellites</c>: each one's name, type and dates, from the statements that stand.</summary>
internal static class SatelliteFacts
{
    /// <summary>The tables of results whose key begins with the satellite. Every other table of a run's rows follows one of them.</summary>
    public static IReadOnlyList<string> ResultTables { get; } =
        ["lifetime_forecasts", "frozen_watches", "compliance_checks", "propagations"];

    public static void Add(CatalogDatabase catalog, string id) =>
        catalog.Prepared("INSERT OR IGNORE INTO satellites (id) VALUES (?)").Text(id).Run();

    public static void Derive(CatalogDatabase catalog, IEnumerable<string> ids)
    {
        foreach (string id in ids.Distinct())
        {
            (string? name, string? named) = SatelliteNames.NameBefore(catalog, id, DateTime.MaxValue);
            List<ListedFacts> listings = StandingListings(catalog, id);
            string? Best(Func<ListedFacts, string?> fact) => listings.Select(fact).FirstOrDefault(value => value is not null);
            string? decay = Best(listing => listing.Decay) ?? DecayMessageStore.FallOf(catalog, id);

            // Old results go on showing the name of a satellite that has lost its orbit.
            catalog.Prepared("""
                UPDATE satellites SET name = iif(?2 IS NULL AND NOT EXISTS (SELECT 1 FROM standing_satellites o WHERE o.id = ?1), name, ?2),
                                      named_utc = ?3, designator = ?4, object_type = ?5, launch_date = ?6, decay_date = ?7
                WHERE id = ?1
                """)
                .Text(id).Text(name).Text(named).Text(SatelliteNames.Designator(catalog, id))
                .Text(Best(listing => listing.Type)).Text(Best(listing => listing.Launch)).Text(decay).Run();
        }
    }

    /// <summary>Removes those of some satellites that no statement and no result refers to.</summary>
    public static void RemoveUnused(CatalogDatabase catalog, IEnumerable<string> ids)
    {
        // Few are left after the tables that can be searched by satellite, so the others come last.
        IEnumerable<string> unused = Schema.Of(catalog)
            .Where(table => table is { IsTable: true, Name: not "designator_ids" } && table.Columns.Contains("satellite_id"))
            .OrderBy(table => table.Columns[0] != "satellite_id")
            .Select(table => table.Columns[0] == "satellite_id"
                ? $"NOT EXISTS (SELECT 1 FROM {table.Name} WHERE satellite_id = satellites.id)"
                : $"id NOT IN (SELECT satellite_id FROM {table.Name} WHERE satellite_id IS NOT NULL)");
        catalog.Connection.Execute(
            $"DELETE FROM satellites WHERE id IN (SELECT value FROM json_each(@ids)) AND {string.Join(" AND ", unused)}",
            new { ids = JsonText.Of(ids) });
    }

    /// <summary>
    /// A user's own lists, then each publisher's newest listing. So a publisher can withdraw a decay date with a newer issue, but a
    /// blank in one source does not undo another's value.
    /// </summary>
    private static List<ListedFacts> StandingListings(CatalogDatabase catalog, string id)
    {
        var listings = catalog.Prepared("""
            SELECT l.source, l.issued_utc, f.load_order, l.object_type, l.launch_date, l.decay_date
            FROM satellite_listings l JOIN source_files f ON f.id = l.file_id WHERE l.satellite_id = ? AND f.stands
            """)
            .Text(id).All(row => new ListedFacts(
                row.TextAt(0),
                row.TextAt(0) == ListingStore.User
                    ? new(null, row.IntegerAt(2)) { Authority = 1 }
                    : new(row.TextAt(1), row.IntegerAt(2)) { Authority = row.TextAt(0) == IncidentalListings.OfElementSets ? -1 : 0 },
                row.TextOrNullAt(3), row.TextOrNullAt(4), row.TextOrNullAt(5)));
        List<ListedFacts> ordered = Precedence.Order(listings, listing => listing.Rank);
        return ordered.FindAll(listing =>
            listing.Source == ListingStore.User || listing.Rank == ordered.Find(other => other.Source == listing.Source)?.Rank);
    }

    private sealed record ListedFacts(string Source, Rank Rank, string? Type, string? Launch, string? Decay);
}
