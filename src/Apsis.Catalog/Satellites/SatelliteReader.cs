using System.Text.Json;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Which satellites a run is about.</summary>
/// <param name="Ids">The satellites, or null for every one that has an orbit and is not known to have decayed by the as-of date.</param>
/// <param name="FileIds">The files named with the command. Their typed orbits and properties win over other files'.</param>
internal sealed record SatelliteSelection(IReadOnlyCollection<string>? Ids, IReadOnlyCollection<long> FileIds)
{
    public static SatelliteSelection All { get; } = new(null, []);

    /// <summary>The element sets in those files. A satellite starts from the newest of them, even if the catalog has a later one.</summary>
    public IReadOnlyCollection<ElementSetKey> NamedSets { get; init; } = [];
}

/// <summary>A satellite that is to be analysed, without its orbits, which are read when its turn comes.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Name">Its name.</param>
/// <param name="AsOf">The time from which its analysis looks ahead.</param>
/// <param name="Epoch">The epoch of the orbit that the analysis starts from, or null if it had none by then.</param>
internal sealed record SatelliteEntry(string Id, string? Name, DateTime AsOf, DateTime? Epoch)
{
    /// <summary>The file with its latest properties.</summary>
    public long? PropertyFile { get; init; }

    /// <summary>The file with its typed orbits, if the analysis starts from one of them.</summary>
    public long? OrbitFile { get; init; }

    /// <summary>Which of the element sets at the epoch it starts from, if the user named one.</summary>
    public long? SetDigest { get; init; }

    public DateOnly? Launch { get; init; }
}

internal static class SatelliteReader
{
    /// <summary>The selected satellites in the order of their ids, numbers by value.</summary>
    public static IReadOnlyList<SatelliteEntry> List(CatalogDatabase catalog, SatelliteSelection selection, AsOf asOf)
    {
        static string LastSaved(string table) => $"""
            (SELECT file_id FROM {table} JOIN source_files f ON f.id = file_id WHERE satellite_id = s.id
             ORDER BY file_id IN (SELECT value FROM json_each(@files)) DESC, f.issued_utc DESC, f.sha256 LIMIT 1)
            """;
        var rows = catalog.Connection.Query<
            (string Id, string? Name, string? Launch, string? Decay, string? Tracked, long? PropertyFile, long? OrbitFile, string? Typed,
            bool Named)>(
            $"""
            SELECT *, (SELECT max(epoch_utc) FROM typed_orbits WHERE satellite_id = c.id AND file_id = c.orbit_file),
                   coalesce(c.orbit_file IN (SELECT value FROM json_each(@files)), 0)
            FROM (
                SELECT s.id, s.name, s.launch_date, s.decay_date,
                (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc < @before),
                       {LastSaved("satellite_properties")}, {LastSaved("typed_orbits")} AS orbit_file
                FROM satellites s {(selection.Ids is null ? "" : "WHERE s.id IN (SELECT value FROM json_each(@ids))")}) c
            ORDER BY c.id GLOB '*[^0-9]*', iif(c.id GLOB '*[^0-9]*', 0, length(c.id)), c.id
            """,
            new
            {
                ids = JsonSerializer.Serialize(selection.Ids),
                files = JsonSerializer.Serialize(selection.FileIds),
                before = SqlText.Precise(asOf.Time ?? DateTime.MaxValue),
            }).ToList();
        if (selection.Ids?.Except(rows.Select(row => row.Id)).FirstOrDefault() is { } unknown)
        {
            throw new ApsisException($"The catalog has no satellite '{unknown}'. A catalogued object goes by its number, such as 25544.");
        }

        var named = selection.NamedSets.Where(set => !(set.Epoch >= asOf.Time)).GroupBy(set => set.SatelliteId)
            .ToDictionary(sets => sets.Key, sets => (ElementSetKey?)sets.Reverse().MaxBy(set => set.Epoch));
        var entries = new List<SatelliteEntry>();
        foreach (var row in rows)
        {
            ElementSetKey? set = named.GetValueOrDefault(row.Id);
            bool typed = row.Typed is not null && (row.Named || (set is null && string.CompareOrdinal(row.Typed, row.Tracked) >= 0));
            DateTime? epoch = typed ? SqlText.ToTimeOrNull(row.Typed) : set?.Epoch ?? SqlText.ToTimeOrNull(row.Tracked);
            DateTime time = asOf.Time ?? epoch?.Date.AddDays(1) ?? DateTime.UnixEpoch;
            bool decayed = row.Decay is { } day && SqlText.ToDate(day) < DateOnly.FromDateTime(time);
            if (selection.Ids is not null || (epoch is not null && !decayed))
            {
                long? orbitFile = typed ? row.OrbitFile : null;
                entries.Add(new(row.Id, row.Name, time, epoch)
                {
                    PropertyFile = row.PropertyFile,
                    OrbitFile = orbitFile,
                    SetDigest = typed ? null : set?.Digest,
                    Launch = row.Launch is null ? null : SqlText.ToDate(row.Launch),
                });
            }
        }

        return entries;
    }

    /// <summary>The selected satellites that have an element set from a time on.</summary>
    public static IEnumerable<string> WithSetsFrom(CatalogDatabase catalog, SatelliteSelection selection, DateTime time) =>
        catalog.Connection.Query<string>(
            $"""
            SELECT id FROM satellites s WHERE EXISTS (SELECT 1 FROM element_sets WHERE satellite_id = s.id AND epoch_utc >= @from)
            {(selection.Ids is null ? "" : "AND id IN (SELECT value FROM json_each(@ids))")} ORDER BY length(id), id
            """,
            new { from = SqlText.Precise(time), ids = JsonSerializer.Serialize(selection.Ids) });

    /// <summary>
    /// A satellite with its orbits of the last <paramref name="history"/> up to its entry's epoch, and the files that all this is from.
    /// </summary>
    public static (Satellite Satellite, IReadOnlyCollection<long> FileIds) Load(
        CatalogDatabase catalog, SatelliteEntry entry, TimeSpan history)
    {
        var orbits = new List<Orbit>();
        var files = new HashSet<long>();
        if (entry.Epoch is { } epoch)
        {
            foreach ((ElementSetRecord set, long file) in ElementSets(catalog, entry, epoch, history))
            {
                orbits.Add(set.ToOrbit());
                files.Add(file);
            }

            if (entry.OrbitFile is { } orbitFile)
            {
                orbits.Add(Typed(catalog, entry.Id, orbitFile, epoch).ToOrbit());
                files.Add(orbitFile);
            }
        }

        var satellite = new Satellite(entry.Id, orbits) { Name = entry.Name, Launch = entry.Launch };
        if (entry.PropertyFile is { } propertyFile)
        {
            List<long> stated = PropertyStore.FilesAmendedBy(catalog, entry.Id, propertyFile);
            IEnumerable<SatelliteProperties> rows = stated.Select(file => PropertyStore.Read(catalog, entry.Id, file));
            satellite = satellite with { Properties = rows.Aggregate((later, earlier) => later.Amending(earlier)) };
            files.UnionWith(stated);
        }

        return (satellite, files);
    }

    private static IEnumerable<(ElementSetRecord Set, long FileId)> ElementSets(
        CatalogDatabase catalog, SatelliteEntry entry, DateTime epoch, TimeSpan history)
    {
        var rows = catalog.Connection.Query<
            (string Epoch, double N, double E, double I, double Node, double Perigee, double M, double BStar, long File)>(
            """
            SELECT epoch_utc, mean_motion_rev_day, e, i_deg, raan_deg, argp_deg, mean_anomaly_deg, bstar, file_id FROM element_sets
            WHERE satellite_id = @Id AND epoch_utc BETWEEN @from AND @to AND epoch_utc < @before
            ORDER BY epoch_utc, digest IS NOT @SetDigest, digest
            """,
            new
            {
                entry.Id,
                entry.SetDigest,
                from = SqlText.Precise(history < epoch - DateTime.MinValue ? epoch - history : DateTime.MinValue),
                to = SqlText.Precise(epoch),
                before = SqlText.Precise(entry.AsOf),
            });
        foreach (var row in rows.DistinctBy(row => row.Epoch))
        {
            DateTime time = SqlText.ToTime(row.Epoch);
            yield return (new(entry.Id, time, row.N, row.E, row.I, row.Node, row.Perigee, row.M, row.BStar), row.File);
        }
    }

    private static TypedOrbit Typed(CatalogDatabase catalog, string id, long fileId, DateTime epoch)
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
