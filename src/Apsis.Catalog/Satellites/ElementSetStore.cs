using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Stores each element set once, and notes the other files that carry it.</summary>
internal static class ElementSetStore
{
    public static FileChanges Store(CatalogDatabase catalog, long fileId, IReadOnlyList<ElementSetRecord> sets, DesignatorIds ids)
    {
        if (sets.Count == 0)
        {
            return FileChanges.None;
        }

        using var labels = new Labels(catalog);
        using var insert = BulkStatement.Insert(catalog, """
            INSERT OR IGNORE INTO element_sets (
                satellite_id, epoch_utc, digest, file_id, label_id, created_utc, stated_id,
                mean_motion_rev_day, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg, bstar, mean_motion_dot_rev_day2)
            """);

        // A file that is stored again repeats its own sets only if it adds something: release 1.0 kept no labels.
        using var repeat = new BulkStatement(catalog, """
            INSERT OR REPLACE INTO element_set_repeats (satellite_id, epoch_utc, digest, file_id, label_id, created_utc, stated_id)
            SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7 FROM element_sets
            WHERE (satellite_id, epoch_utc, digest) = (?1, ?2, ?3) AND (file_id <> ?4 OR label_id IS NOT ?5 OR created_utc IS NOT ?6)
            """);
        using var rivals = new BulkStatement(catalog, "SELECT count(*) FROM element_sets WHERE satellite_id = ? AND epoch_utc = ?");
        (long added, long changed) = (0, 0);
        foreach (ElementSetRecord set in sets)
        {
            (string id, string? statedId) = ids.Resolve(set.SatelliteId);
            long? label = labels.Note(id, set);
            string epoch = SqlText.Precise(set.Epoch);
            BulkStatement Bind(BulkStatement statement) => statement.Text(id).Text(epoch).Integer(set.Key.Digest).Integer(fileId)
                .Integer(label).Text(set.Created is { } created ? SqlText.Precise(created) : null).Text(statedId);

            Bind(insert).Reals([set.MeanMotion, set.E, set.I, set.Node, set.Perigee, set.MeanAnomaly, set.BStar, set.MeanMotionDot]).Run();
            if (insert.RowsChanged == 0)
            {
                Bind(repeat).Run();
            }
            else if (rivals.Text(id).Text(epoch).First(row => row.IntegerAt(0)) > 1)
            {
                changed++;
            }
            else
            {
                added++;
            }

            // Few sets have one, and release 1.0 stored them without it.
            if (set.Origin is { } origin)
            {
                catalog.Prepared("UPDATE element_sets SET origin = ? WHERE satellite_id = ? AND epoch_utc = ? AND digest = ?")
                    .Text(SqlText.Of(origin)).Text(id).Text(epoch).Integer(set.Key.Digest).Run();
            }
        }

        AddToCount(catalog, added + changed);
        SatelliteFacts.Derive(catalog, labels.Renamed);
        return new(added, changed, 0);
    }

    public static IEnumerable<string> SatellitesOf(CatalogDatabase catalog, long fileId) => catalog.Connection.Query<string>(
        """
        SELECT satellite_id FROM element_sets WHERE file_id = @fileId
        UNION SELECT satellite_id FROM element_set_repeats WHERE file_id = @fileId
        """,
        new { fileId });

    /// <summary>Gives each set of a file that another file carries too to that file.</summary>
    public static void HandOver(CatalogDatabase catalog, long fileId) => catalog.Connection.Execute(
        """
        DELETE FROM element_set_repeats WHERE file_id = @fileId;
        UPDATE element_sets AS e SET file_id = r.file_id, label_id = r.label_id, created_utc = r.created_utc, stated_id = r.stated_id
        FROM element_set_repeats r
        WHERE (r.satellite_id, r.epoch_utc, r.digest) = (e.satellite_id, e.epoch_utc, e.digest) AND e.file_id = @fileId;
        """,
        new { fileId });

    /// <summary>
    /// Drops the note that a file carried others' sets too. Each night's download repeats thousands, so only the newest keeps that note.
    /// </summary>
    public static void DropRepeats(CatalogDatabase catalog, long fileId) =>
        catalog.Connection.Execute("DELETE FROM element_set_repeats WHERE file_id = @fileId", new { fileId });

    public static void AddToCount(CatalogDatabase catalog, long sets) =>
        catalog.Connection.Execute("UPDATE element_set_count SET sets = sets + @sets", new { sets });

    /// <summary>Adds the satellites and the labels of a file's sets, and finds the satellites whose names may have changed.</summary>
    private sealed class Labels(CatalogDatabase catalog) : IDisposable
    {
        private readonly Dictionary<(string, string?, string?), long?> seen = [];
        private readonly BulkStatement findLabel = new(catalog, "SELECT id FROM labels WHERE name = ? AND designator = ?");
        private readonly BulkStatement addLabel = new(catalog, "INSERT INTO labels (name, designator) VALUES (?, ?) RETURNING id");

        private readonly BulkStatement addSatellite =
            BulkStatement.Insert(catalog, "INSERT OR IGNORE INTO satellites (id, name, designator, named_utc)");

        private readonly BulkStatement agrees = new(
            catalog, "SELECT coalesce(?2, name) IS name AND coalesce(?3, designator) IS designator FROM satellites WHERE id = ?1");

        public HashSet<string> Renamed { get; } = [];

        public long? Note(string id, ElementSetRecord set)
        {
            if (seen.TryGetValue((id, set.Name, set.Designator), out long? known))
            {
                return known;
            }

            addSatellite.Text(id).Text(set.Name).Text(set.Designator).Text(set.Name is null ? null : SqlText.Precise(set.Epoch)).Run();
            if (addSatellite.RowsChanged == 0 && agrees.Text(id).Text(set.Name).Text(set.Designator).First(row => row.IntegerAt(0)) == 0)
            {
                Renamed.Add(id);
            }

            long? IdFrom(BulkStatement query) =>
                query.Text(set.Name ?? "").Text(set.Designator ?? "").First(row => (long?)row.IntegerAt(0));
            return seen[(id, set.Name, set.Designator)] =
                (set.Name ?? set.Designator) is null ? null : IdFrom(findLabel) ?? IdFrom(addLabel);
        }

        public void Dispose() => Array.ForEach([findLabel, addLabel, addSatellite, agrees], statement => statement.Dispose());
    }
}
