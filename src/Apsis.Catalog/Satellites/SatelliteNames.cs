using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Satellites;

/// <summary>Finds what a satellite was called at a time. A set's name dates from its epoch, and a SATCAT's from its issue.</summary>
internal static class SatelliteNames
{
    /// <summary>The date of a name that holds at every time, as a user's own does.</summary>
    private static readonly string Always = SqlText.Precise(DateTime.MinValue);

    private enum Authority
    {
        /// <summary>A name in a user's list of decay dates is only a label.</summary>
        Label,
        Undated,
        Published,
        User,
    }

    /// <summary>The name that stood before a time, and its date.</summary>
    public static (string? Name, string? Date) NameBefore(CatalogDatabase catalog, string id, DateTime time) =>
        TypedSatelliteStore.Read(catalog, id, []).Find(row => row.Name is not null) is { } own
            ? (own.Name, Always)
            : Find(catalog, "name", id, time);

    public static string? Designator(CatalogDatabase catalog, string id) => Find(catalog, "designator", id, DateTime.MaxValue).Value;

    /// <summary>The newest name or designator that did not come from a user's own description.</summary>
    public static (string? Value, string? Date) Find(CatalogDatabase catalog, string column, string id, DateTime before)
    {
        string OfSets(string table) => $"""
            SELECT * FROM (
                SELECT l.{column}, s.epoch_utc, f.load_order, {(int)Authority.Published}
                FROM {table} s CROSS JOIN labels l ON l.id = s.label_id CROSS JOIN source_files f ON f.id = s.file_id
                WHERE s.satellite_id = ?1 AND s.epoch_utc < ?2 AND l.{column} <> '' ORDER BY s.epoch_utc DESC, f.load_order DESC LIMIT 1)
            """;

        var statements = catalog.Prepared($"""
            {OfSets("element_sets")} UNION ALL {OfSets("element_set_repeats")}
            UNION ALL
            SELECT l.{column}, iif(f.kind = 'list', '{Always}', l.issued_utc), f.load_order,
                   iif(f.kind = 'list', {(int)Authority.Label}, {(int)Authority.Published})
            FROM satellite_listings l JOIN source_files f ON f.id = l.file_id
            WHERE l.satellite_id = ?1 AND l.{column} IS NOT NULL AND f.stands AND (f.kind = 'list' OR l.issued_utc < ?2)
            UNION ALL
            SELECT l.{column}, '{Always}', 0, {(int)Authority.Undated} FROM satellites s JOIN labels l ON l.id = s.undated_label_id
            WHERE s.id = ?1 AND l.{column} <> ''
            """)
            .Text(id).Text(SqlText.Precise(before))
            .All(row => (Value: row.TextAt(0), Rank: new Rank(row.TextAt(1), row.IntegerAt(2)) { Authority = (int)row.IntegerAt(3) }));
        (string? value, Rank rank) = Precedence.Best(statements, statement => statement.Rank);
        return (value, rank.Issued);
    }
}
