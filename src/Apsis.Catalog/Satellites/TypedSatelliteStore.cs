using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>What one file states of a satellite that a user described.</summary>
/// <param name="FileId">The file.</param>
/// <param name="Rank">How it ranks.</param>
/// <param name="Epoch">The epoch of its newest orbit, if it has one.</param>
/// <param name="IsWhole">Whether it describes the satellite whole, so that nothing of lower rank adds to it.</param>
/// <param name="Loaded">When the file was first loaded.</param>
/// <param name="Name">The name that it gives.</param>
internal sealed record TypedStatement(long FileId, Rank Rank, DateTime? Epoch, bool IsWhole, DateTime Loaded, string? Name);

/// <summary>Stores the orbits and properties that users gave, and reads those that stand.</summary>
internal static class TypedSatelliteStore
{
    /// <summary>
    /// Of several rows for one satellite, the one with the newest orbit gives the properties, amended by any without one.
    /// </summary>
    public static FileChanges Store(CatalogDatabase catalog, long fileId, IReadOnlyList<TypedSatellite> rows, DesignatorIds ids)
    {
        if (rows.Count == 0)
        {
            return FileChanges.None;
        }

        using var orbits = BulkStatement.Insert(catalog, """
            INSERT OR REPLACE INTO typed_orbits (
                satellite_id, stated_id, file_id, epoch_utc, elements, a_km, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg)
            """);
        var stored = ListChanges.SatellitesOf(catalog, fileId).ToHashSet();
        var satellites = rows.OrderBy(row => row.Orbit?.Epoch ?? DateTime.MaxValue).ToLookup(row => ids.Resolve(row.Id).Id);
        int known = satellites.Count(own => !stored.Contains(own.Key) && Read(catalog, own.Key, []).Count > 0);
        foreach (IGrouping<string, TypedSatellite> own in satellites)
        {
            string? statedId = ids.Resolve(own.Last().Id).StatedId;
            SatelliteFacts.Add(catalog, own.Key);
            foreach (TypedOrbit orbit in own.Select(row => row.Orbit).OfType<TypedOrbit>())
            {
                orbits.Text(own.Key).Text(statedId).Integer(fileId).Text(SqlText.Precise(orbit.Epoch)).Text(SqlText.Of(orbit.Kind))
                    .Reals([orbit.AKm, orbit.E, orbit.I, orbit.Node, orbit.Perigee, orbit.MeanAnomaly]).Run();
            }

            TypedSatellite whole = own.Aggregate((earlier, later) => later with
            {
                Name = later.Name ?? earlier.Name,
                Properties = later.Orbit is null ? later.Properties.Amending(earlier.Properties) : later.Properties,
            });
            PropertyStore.Store(catalog, whole with { Id = own.Key }, statedId, fileId);
        }

        SatelliteFacts.Derive(catalog, satellites.Select(own => own.Key));
        return new(satellites.Count(own => !stored.Contains(own.Key)) - known, known, 0);
    }

    /// <summary>The statements that stand or are in a named file, best first.</summary>
    public static List<TypedStatement> Read(CatalogDatabase catalog, string id, IReadOnlyCollection<long> namedFiles)
    {
        var rows = catalog.Prepared("""
            SELECT f.id, p.created_utc, f.load_order, f.stands, f.kind <> 'published', f.loaded_utc, p.name,
                   (SELECT max(epoch_utc) FROM typed_orbits WHERE satellite_id = p.satellite_id AND file_id = f.id)
            FROM satellite_properties p JOIN source_files f ON f.id = p.file_id WHERE p.satellite_id = ?
            """)
            .Text(id).All(row => (Stands: row.IntegerAt(3) == 1, Statement: new TypedStatement(
                row.IntegerAt(0),
                new(row.TextOrNullAt(1), row.IntegerAt(2)) { IsNamed = namedFiles.Contains(row.IntegerAt(0)) },
                row.IsNullAt(7) ? null : row.TimeAt(7),
                IsWhole: row.IntegerAt(4) == 1 && !row.IsNullAt(7),
                row.TimeAt(5),
                row.TextOrNullAt(6))));
        return Precedence.Order(rows.Where(row => row.Stands || row.Statement.Rank.IsNamed).Select(row => row.Statement), row => row.Rank);
    }

    public static TypedOrbit ReadOrbit(CatalogDatabase catalog, string id, long fileId, DateTime epoch)
    {
        var row = catalog.Connection.QuerySingle<(string Kind, double A, double E, double I, double Node, double Perigee, double M)>(
            """
            SELECT elements, a_km, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg FROM typed_orbits
            WHERE satellite_id = @id AND file_id = @fileId AND epoch_utc = @epoch
            """,
            new { id, fileId, epoch = SqlText.Precise(epoch) });
        return new(epoch, SqlText.ToEnum<ElementKind>(row.Kind), row.A, row.E, row.I, row.Node, row.Perigee, row.M);
    }
}
