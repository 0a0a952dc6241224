using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using static System.FormattableString;

namespace Apsis.Pipeline.Batch;

/// <summary>The satellites of a run, and what the user should know of those that the as-of date hides.</summary>
internal sealed record SelectedSatellites(IReadOnlyList<SatelliteEntry> Entries, IReadOnlyList<string> Notes)
{
    private const int MaxNamed = 5;

    /// <exception cref="ApsisException">There is none.</exception>
    public static SelectedSatellites Read(CatalogDatabase catalog, SatelliteSelection selection, AsOf asOf)
    {
        IReadOnlyList<SatelliteEntry> entries = SatelliteReader.List(catalog, selection, asOf);
        string[] notes = [.. LaterSets(catalog, selection, asOf, entries), .. Overridden(entries)];
        return entries.Count > 0 ? new(entries, notes) : throw new ApsisException(string.Join(' ',
        [
            $"{catalog.Path}: the catalog has no satellite in orbit as of {asOf}.", .. notes, "Ingest element sets or a satellites CSV.",
        ]));
    }

    /// <summary>These notes are the run's and not a satellite's, so that a replay's rows do not depend on what came later.</summary>
    private static IEnumerable<string> LaterSets(
        CatalogDatabase catalog, SatelliteSelection selection, AsOf asOf, IReadOnlyList<SatelliteEntry> entries)
    {
        if (asOf.Time is not { } time)
        {
            yield break;
        }

        var withOrbit = entries.Where(entry => entry.Epoch is not null).Select(entry => entry.Id).ToHashSet();
        ILookup<bool, string> later = SatelliteReader.WithSetsFrom(catalog, selection, time).ToLookup(withOrbit.Contains);
        if (later[true].Any())
        {
            yield return $"Element sets dated after the as-of date, {asOf}, were not used for {Named([.. later[true]])}.";
        }

        if (later[false].Any())
        {
            yield return $"The element sets of {Named([.. later[false]])} are dated after the as-of date, {asOf}, and give no forecast. "
                + "--as-of epoch uses them.";
        }
    }

    private static IEnumerable<string> Overridden(IReadOnlyList<SatelliteEntry> entries) =>
        entries.Where(entry => entry.IsOverridden).Select(entry => entry.Id).ToArray() is { Length: > 0 } ids
            ? [$"The orbit that you named is used for {Named(ids)}, in place of the catalog's tracking. This run is a what-if."]
            : [];

    private static string Named(string[] ids) => ids.Length == 1 ? $"satellite {ids[0]}"
        : ids.Length <= MaxNamed ? $"satellites {string.Join(", ", ids)}"
        : Invariant($"satellites {string.Join(", ", ids[..MaxNamed])} and {ids.Length - MaxNamed} more");
}
