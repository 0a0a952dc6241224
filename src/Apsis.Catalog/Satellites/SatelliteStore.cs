using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Stores satellites with their orbits and properties.</summary>
internal static class SatelliteStore
{
    private const string NewerName =
        "excluded.name IS NOT NULL AND (name IS NULL OR (excluded.named_utc, excluded.name) > (named_utc, name))";

    public static void Store(CatalogDatabase catalog, long fileId, IReadOnlyList<ElementSetRecord> sets)
    {
        using BulkStatement name = Naming(catalog);
        using var insert = BulkStatement.Insert(catalog, """
            INSERT OR IGNORE INTO element_sets (
                satellite_id, epoch_utc, digest, mean_motion_rev_day, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg, bstar,
                mean_motion_dot_rev_day2, file_id)
            """);
        foreach (ElementSetRecord set in sets)
        {
            string epoch = SqlText.Precise(set.Epoch);
            name.Text(set.SatelliteId).Text(set.Name).Text(set.Name is null ? null : epoch).Text(set.Designator).Run();
            insert.Text(set.SatelliteId).Text(epoch).Integer(set.Key.Digest)
                .Real(set.MeanMotion).Real(set.E).Real(set.I).Real(set.Node).Real(set.Perigee).Real(set.MeanAnomaly).Real(set.BStar)
                .Real(set.MeanMotionDot).Integer(fileId).Run();
        }
    }

    public static void Store(CatalogDatabase catalog, long fileId, IReadOnlyList<TypedSatellite> rows, DateTime saved)
    {
        Name(catalog, rows, saved);
        using var orbits = BulkStatement.Insert(catalog, """
            INSERT INTO typed_orbits (
                satellite_id, file_id, epoch_utc, elements, a_km, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg)
            """);
        foreach (TypedSatellite row in rows)
        {
            if (row.Orbit is { } orbit)
            {
                orbits.Text(row.Id).Integer(fileId).Text(SqlText.Precise(orbit.Epoch)).Text(SqlText.Of(orbit.Kind))
                    .Real(orbit.AKm).Real(orbit.E).Real(orbit.I).Real(orbit.Node).Real(orbit.Perigee).Real(orbit.MeanAnomaly).Run();
            }

            PropertyStore.Store(catalog, row.Id, fileId, row.Properties);
        }
    }

    /// <summary>
    /// A user who undoes an edit saves a file that the catalog already has. It must then replace the edited one in its turn.
    /// </summary>
    public static void Reinstate(CatalogDatabase catalog, long fileId, IReadOnlyList<TypedSatellite> rows, DateTime saved)
    {
        int changed = catalog.Connection.Execute(
            """
            UPDATE source_files SET issued_utc = @saved WHERE id = @fileId AND issued_utc < @saved AND EXISTS (
                SELECT 1 FROM satellite_properties own JOIN satellite_properties other USING (satellite_id)
                    JOIN source_files f ON f.id = other.file_id
                WHERE own.file_id = @fileId AND f.issued_utc > source_files.issued_utc)
            """,
            new { fileId, saved = SqlText.Precise(saved) });
        if (changed > 0)
        {
            Name(catalog, rows, saved);
        }
    }

    /// <summary>
    /// A statement that adds a satellite or updates its name. It takes the id, the name, the name's date and the designator.
    /// </summary>
    public static BulkStatement Naming(CatalogDatabase catalog) => new(catalog, $"""
        INSERT INTO satellites (id, name, named_utc, designator) VALUES (?, ?, ?, ?)
        ON CONFLICT DO UPDATE SET name = iif({NewerName}, excluded.name, name), named_utc = iif({NewerName}, excluded.named_utc, named_utc),
            designator = coalesce(max(designator, excluded.designator), designator, excluded.designator)
        """);

    private static void Name(CatalogDatabase catalog, IReadOnlyList<TypedSatellite> rows, DateTime saved)
    {
        using BulkStatement name = Naming(catalog);
        foreach (TypedSatellite row in rows)
        {
            name.Text(row.Id).Text(row.Name).Text(row.Name is null ? null : SqlText.Precise(saved)).Text(null).Run();
        }
    }
}
