using Apsis.Catalog.Sources;

namespace Apsis.Catalog.Satellites;

/// <summary>
/// Stores what element sets and decay messages say of their objects in passing. None of it counts among a file's records.
/// </summary>
internal static class IncidentalListings
{
    /// <summary>The source of the types and dates that come with element sets. They are copied from a SATCAT, which ranks higher.</summary>
    public const string OfElementSets = "element sets";

    public static void Store(CatalogDatabase catalog, long fileId, DateTime issued, FileContents contents, DesignatorIds ids)
    {
        List<Listing> described =
        [
            .. contents.ElementSets.Where(set => set.Listing is not null).GroupBy(set => set.SatelliteId)
                .Select(sets => sets.MaxBy(set => (set.Listing!.Decay, set.Epoch))!.Listing! with { SatelliteId = sets.Key }),
        ];

        using var issue = new PublishedIssue(catalog, fileId, issued);
        ListingStore.Store(issue, OfElementSets, described, ids);
        ListingStore.Store(issue, DecayMessageStore.NameSource, DecayMessageStore.NewNames(catalog, contents.DecayMessages), ids);
        issue.StoreLinks();
    }
}
