using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Satellites;

/// <summary>Reads the element sets that stand: of several with one epoch, the correction.</summary>
internal static class ElementSetReader
{
    /// <summary>A satellite's sets from one time to another, both included, in order of epoch, each with its file.</summary>
    public static List<(ElementSetRecord Set, long FileId)> Read(CatalogDatabase catalog, SatelliteEntry entry, DateTime from, DateTime to)
    {
        var rows = catalog.Prepared("""
            SELECT epoch_utc, mean_motion_rev_day, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg, bstar, file_id, origin FROM element_sets
            WHERE satellite_id = ? AND epoch_utc BETWEEN ? AND ? ORDER BY epoch_utc
            """)
            .Text(entry.Id).Text(SqlText.Precise(from)).Text(SqlText.Precise(to))
            .All(row => (Set: RecordOf(entry.Id, row), FileId: row.IntegerAt(8)));
        for (int index = 0; index + 1 < rows.Count; index++)
        {
            DateTime epoch = rows[index].Set.Epoch;
            if (rows[index + 1].Set.Epoch == epoch)
            {
                long standing = Standing(catalog, entry, epoch);
                var kept = rows.Find(row => row.Set.Epoch == epoch && row.Set.Key.Digest == standing);
                rows.RemoveAll(row => row.Set.Epoch == epoch);
                rows.Insert(index, kept);
            }
        }

        return rows;
    }

    /// <summary>The sparse part of a history: the first set of each of <see cref="HistorySampling"/>'s periods before a time.</summary>
    public static List<(ElementSetRecord Set, long FileId)> ReadSparse(CatalogDatabase catalog, SatelliteEntry entry, DateTime before)
    {
        DateTime? FirstFrom(DateTime time) => catalog
            .Prepared("SELECT epoch_utc FROM element_sets WHERE satellite_id = ? AND epoch_utc >= ? ORDER BY epoch_utc LIMIT 1")
            .Text(entry.Id).Text(SqlText.Precise(time)).First<DateTime?>(row => row.TimeAt(0));
        List<(ElementSetRecord Set, long FileId)> sets = [];
        DateTime from = HistorySampling.SparseStart(before);
        while (FirstFrom(from) is { } epoch && epoch < before)
        {
            sets.AddRange(Read(catalog, entry, epoch, epoch));
            from = HistorySampling.StartOfPeriod(epoch) + HistorySampling.Period;
        }

        return sets;
    }

    private static ElementSetRecord RecordOf(string id, BulkStatement row) =>
        new(id, row.TimeAt(0), row.RealAt(1), row.RealAt(2), row.RealAt(3), row.RealAt(4), row.RealAt(5), row.RealAt(6), row.RealAt(7))
        {
            Origin = row.IsNullAt(9) ? null : SqlText.ToEnum<SetOrigin>(row.TextAt(9)),
        };

    /// <summary>The digest of the set that stands at an epoch, by every file that carried one.</summary>
    private static long Standing(CatalogDatabase catalog, SatelliteEntry entry, DateTime epoch)
    {
        var statements = catalog.Prepared("""
            SELECT digest, created_utc, load_order FROM (
                SELECT digest, created_utc, file_id FROM element_sets WHERE satellite_id = ?1 AND epoch_utc = ?2
                UNION ALL SELECT digest, created_utc, file_id FROM element_set_repeats WHERE satellite_id = ?1 AND epoch_utc = ?2)
            JOIN source_files f ON f.id = file_id ORDER BY digest DESC
            """)
            .Text(entry.Id).Text(SqlText.Precise(epoch))
            .All(row => (Digest: row.IntegerAt(0), Rank: new Rank(row.TextOrNullAt(1), row.IntegerAt(2))));
        bool IsNamed(long digest) => epoch == entry.Epoch && entry.NamedDigests.Contains(digest);
        return Precedence.Best(statements, set => set.Rank with { IsNamed = IsNamed(set.Digest) }).Digest;
    }
}
