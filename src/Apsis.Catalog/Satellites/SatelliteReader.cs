using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Lists satellites with the orbit that stands for each, and loads them.</summary>
internal static class SatelliteReader
{
    /// <summary>The selected satellites in the order of their ids, numbers by value.</summary>
    public static IReadOnlyList<SatelliteEntry> List(CatalogDatabase catalog, SatelliteSelection selection, AsOf asOf)
    {
        string[]? ids = IdsOf(catalog, selection);
        using var query = new BulkStatement(catalog, $"""
            SELECT id, name, named_utc, launch_date, decay_date,
                   (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc < ?1),
                   EXISTS (SELECT 1 FROM satellite_properties WHERE satellite_id = s.id)
            FROM satellites s WHERE {(ids is null ? "?2 IS NOT NULL" : "id IN (SELECT value FROM json_each(?2))")}
            ORDER BY id GLOB '*[^0-9]*', iif(id GLOB '*[^0-9]*', 0, length(id)), id
            """);
        List<Row> rows = query.Text(SqlText.Precise(asOf.Time ?? DateTime.MaxValue)).Text(JsonText.Of(ids)).All(Row.Of);
        if (ids?.Except(rows.Select(row => row.Id)).FirstOrDefault() is { } unknown)
        {
            throw new ApsisException($"The catalog has no satellite '{unknown}'. A catalogued object goes by its number, such as 25544.");
        }

        ILookup<string, ElementSetKey> named = selection.NamedSets.Where(set => !(set.Epoch >= asOf.Time))
            .ToLookup(set => DesignatorIds.Find(catalog, set.SatelliteId));
        return
        [
            .. from row in rows
               let typed = row.IsDescribed ? TypedSatelliteStore.Read(catalog, row.Id, selection.FileIds) : []
               let entry = Enter(row, typed, [.. named[row.Id]], asOf)
               where ids is not null || (entry.Epoch is not null && entry.Fall is null)
               select WithName(catalog, entry, row, typed),
        ];
    }

    /// <summary>The selected satellites that have an element set from a time on.</summary>
    public static IEnumerable<string> WithSetsFrom(CatalogDatabase catalog, SatelliteSelection selection, DateTime time) =>
        catalog.Connection.Query<string>(
            $"""
            SELECT id FROM satellites s WHERE EXISTS (SELECT 1 FROM element_sets WHERE satellite_id = s.id AND epoch_utc >= @from)
            {(selection.Ids is null ? "" : "AND id IN (SELECT value FROM json_each(@ids))")} ORDER BY length(id), id
            """,
            new { from = SqlText.Precise(time), ids = JsonText.Of(IdsOf(catalog, selection)) });

    /// <summary>
    /// A satellite with its orbits of the last <paramref name="history"/> up to its entry's epoch, a sparse choice of its older
    /// element sets, and the files that all this is from.
    /// </summary>
    public static (Satellite Satellite, IReadOnlyCollection<long> FileIds) Load(
        CatalogDatabase catalog, SatelliteEntry entry, TimeSpan history)
    {
        var orbits = new List<Orbit>();
        var files = new HashSet<long>(entry.PropertyFiles);
        if (entry.Epoch is { } epoch)
        {
            DateTime from = history < epoch - DateTime.MinValue ? epoch - history : DateTime.MinValue;
            var sets = ElementSetReader.ReadSparse(catalog, entry, from).Concat(ElementSetReader.Read(catalog, entry, from, epoch));
            foreach ((ElementSetRecord set, long file) in sets)
            {
                if (set.Epoch < entry.AsOf)
                {
                    orbits.Add(set.ToOrbit());
                    files.Add(file);
                }
            }

            if (entry.OrbitFile is { } orbitFile)
            {
                orbits.Add(TypedSatelliteStore.ReadOrbit(catalog, entry.Id, orbitFile, epoch).ToOrbit());
                files.Add(orbitFile);
            }
        }

        SatelliteProperties properties = entry.PropertyFiles.Select(file => PropertyStore.Read(catalog, entry.Id, file))
            .DefaultIfEmpty(new()).Aggregate((later, earlier) => later.Amending(earlier));
        orbits = UntrackedSets.WithoutEarlierOnes(orbits);
        (ObjectListing listed, long? listedIn) = ListingReader.Read(catalog, entry);
        files.UnionWith(listedIn is { } listing ? [listing] : []);
        return (new Satellite(entry.Id, orbits) { Name = entry.Name, Launch = entry.Launch, Properties = properties, Listed = listed },
            files);
    }

    /// <summary>A loaded satellite with the name and the listed status that it had at an earlier time than its entry's.</summary>
    public static Satellite DescribedAt(CatalogDatabase catalog, SatelliteEntry entry, Satellite satellite, DateTime asOf) => satellite with
    {
        Name = SatelliteNames.NameBefore(catalog, entry.Id, asOf).Name,
        Listed = ListingReader.Read(catalog, entry with { AsOf = asOf }).Listing,
    };

    private static string[]? IdsOf(CatalogDatabase catalog, SatelliteSelection selection) =>
        selection.Ids?.Select(id => DesignatorIds.Find(catalog, id)).ToArray();

    private static SatelliteEntry Enter(Row row, List<TypedStatement> typed, ElementSetKey[] namedSets, AsOf asOf)
    {
        TypedStatement? plan = typed.Find(statement => statement.Epoch is not null);
        DateTime? namedEpoch = namedSets.Max(set => (DateTime?)set.Epoch);
        DateTime? tracked = namedEpoch ?? row.Tracked;
        bool planStands = plan is not null
            && (plan.Rank.IsNamed == namedEpoch is not null ? IsAhead(plan, tracked, asOf) : plan.Rank.IsNamed);
        DateTime? epoch = planStands ? plan?.Epoch : tracked;
        int whole = typed.FindIndex(statement => statement.IsWhole);
        DateTime time = asOf.Time ?? epoch?.Date.AddDays(1) ?? DateTime.UnixEpoch;
        return new(row.Id, row.Name, time, epoch)
        {
            PropertyFiles = [.. typed.Take(whole < 0 ? typed.Count : whole + 1).Select(statement => statement.FileId)],
            OrbitFile = planStands ? plan?.FileId : null,
            NamedDigests = [.. namedSets.Where(set => !planStands && set.Epoch == epoch).Select(set => set.Digest)],
            IsOverridden = plan is not null && planStands ? !IsAhead(plan, row.Tracked, asOf) : tracked != row.Tracked,
            Launch = row.Launch,
            Fall = row.Decay < DateOnly.FromDateTime(time) ? row.Decay : null,
        };
    }

    /// <summary>A typed orbit stands until the object is tracked, and after that only as a newer state whose time has come.</summary>
    private static bool IsAhead(TypedStatement plan, DateTime? tracked, AsOf asOf) =>
        tracked is null || (plan.Epoch >= tracked && plan.Epoch <= (asOf.Time ?? plan.Loaded));

    private static SatelliteEntry WithName(CatalogDatabase catalog, SatelliteEntry entry, Row row, List<TypedStatement> typed)
    {
        string? name = typed.Find(statement => statement.Name is not null)?.Name
            ?? (row.Name is null || row.Named < entry.AsOf ? row.Name : SatelliteNames.NameBefore(catalog, row.Id, entry.AsOf).Name);
        return name == row.Name ? entry : entry with { Name = name, HasOtherName = true };
    }

    private sealed record Row(
        string Id, string? Name, DateTime? Named, DateOnly? Launch, DateOnly? Decay, DateTime? Tracked, bool IsDescribed)
    {
        public static Row Of(BulkStatement row) => new(
            row.TextAt(0),
            row.TextOrNullAt(1),
            row.IsNullAt(2) ? null : row.TimeAt(2),
            row.IsNullAt(3) ? null : row.DateAt(3),
            row.IsNullAt(4) ? null : row.DateAt(4),
            row.IsNullAt(5) ? null : row.TimeAt(5),
            IsDescribed: row.IntegerAt(6) == 1);
    }
}
