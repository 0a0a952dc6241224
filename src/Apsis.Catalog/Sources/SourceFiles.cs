using Apsis.Analysis.Solar;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Risk;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Time;
using Apsis.Catalog.Updates;
using Dapper;

namespace Apsis.Catalog.Sources;

/// <summary>A file as it came: what identifies it in the catalog.</summary>
internal sealed record FileIdentity(string Name, string Sha256, long SizeBytes, string Format)
{
    /// <summary>Its full path, if it has one.</summary>
    public string? Path { get; init; }

    /// <summary>Whether <c>update</c> fetched it. Its <see cref="Path"/> is then an address.</summary>
    public bool IsDownload { get; init; }

    /// <summary>What its versions have in common: its name, or that of the scenario in it.</summary>
    public string VersionName { get; init; } = Name;
}

/// <summary>A file that is in the catalog.</summary>
internal sealed record StoredFile(long Id, string Format, long Records);

/// <summary>What loading a file did. <paramref name="Changes"/> is null if the catalog had all of it already.</summary>
internal sealed record LoadedFile(long Id, FileChanges? Changes);

/// <summary>Stores what was read from a file, in one transaction.</summary>
internal static class SourceFiles
{
    /// <summary>
    /// A publisher's file that need not be read again: it has no orbits, all of it is stored, and it is the newest version at its path.
    /// </summary>
    public static StoredFile? FindSettled(CatalogDatabase catalog, string sha256, string path) =>
        catalog.Connection.QuerySingleOrDefault<StoredFile>(
            """
            SELECT id AS Id, format AS Format, records AS Records FROM source_files f
            WHERE sha256 = @sha256 AND kind = 'published' AND satellites = 0 AND is_complete
              AND EXISTS (SELECT 1 FROM current_files WHERE file_id = f.id AND path = @path)
            """,
            new { sha256, path });

    /// <summary>Stores a file. The same bytes change nothing, unless another version of the file has come between.</summary>
    public static LoadedFile Store(CatalogDatabase catalog, FileIdentity file, FileContents contents, DateTime now) => catalog.Write(() =>
    {
        if (contents.Source.StartsWith(Publishers.UserPrefix, StringComparison.Ordinal))
        {
            file = file with { VersionName = contents.Source, Path = null };
        }

        StandInNumbers.Separate(catalog, contents);
        (long knownId, bool isComplete, bool isForgotten, long records) = catalog.Connection.QuerySingleOrDefault<(long, bool, bool, long)>(
            "SELECT id, is_complete, forgotten_utc IS NOT NULL, records FROM source_files WHERE sha256 = @Sha256", new { file.Sha256 });
        bool isNew = knownId == 0 || isForgotten;
        long id = knownId == 0 ? Add(catalog, file, contents, now) : knownId;
        (FileVersion? earlier, bool isNews) = NoteLoad(catalog, id, file, contents, isNew);
        long rowsBefore = RowsOfSatellites(catalog, id);
        FileChanges changes = FileChanges.None;
        if (isNews || !isComplete || records != contents.Records)
        {
            changes = StoreStatements(catalog, id, contents, now);
        }

        if (!file.IsDownload)
        {
            OwnSatellites.Note(catalog, id, contents);
        }
        else if (earlier is not null && earlier.FileId != id && earlier.Path == file.Path && contents.ElementSets.Count > 0)
        {
            ElementSetStore.DropRepeats(catalog, earlier.FileId);
        }

        bool reinterpreted = StoreAsNamed(catalog, id, contents, now);
        SettleSatellites(catalog);
        if (contents.Kind == FileKind.List && isNews)
        {
            changes = ListChanges.Between(catalog, earlier?.FileId, id, contents.Source);
        }

        // A file that is stored again in full, as one from release 1.0 is, is news only if that brings something.
        bool isChanged = isNews || reinterpreted || records != contents.Records || RowsOfSatellites(catalog, id) > rowsBefore;
        return new LoadedFile(id, isChanged ? changes : null);
    });

    /// <summary>Brings the satellites up to date after lists have been replaced or have come to stand again.</summary>
    public static void SettleSatellites(CatalogDatabase catalog)
    {
        foreach (long list in FileVersions.SettleLists(catalog))
        {
            SatelliteFacts.Derive(catalog, ListChanges.SatellitesOf(catalog, list));
        }

        DesignatorIds.Settle(catalog);
    }

    /// <summary>A count that rises when a file brings back a satellite that was forgotten.</summary>
    private static long RowsOfSatellites(CatalogDatabase catalog, long id) => catalog.Connection.ExecuteScalar<long>(
        "SELECT sets + (SELECT count(*) FROM satellite_properties WHERE file_id = @id) FROM element_set_count", new { id });

    private static long Add(CatalogDatabase catalog, FileIdentity file, FileContents contents, DateTime now) =>
        catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO source_files (name, sha256, size_bytes, format, loaded_utc, records, satellites, kind)
            VALUES (@Name, @Sha256, @SizeBytes, @Format, @loaded, 0, 0, @kind) RETURNING id
            """,
            new { file.Name, file.Sha256, file.SizeBytes, file.Format, loaded = SqlText.Seconds(now), kind = SqlText.Of(contents.Kind) });

    /// <summary>Finds the version that the file replaces, and whether it now counts as the last one loaded.</summary>
    private static (FileVersion? Earlier, bool IsNews) NoteLoad(
        CatalogDatabase catalog, long id, FileIdentity file, FileContents contents, bool isNew)
    {
        if (contents.Kind == FileKind.Question)
        {
            return (null, isNew);
        }

        HashSet<string> listed = contents.Kind == FileKind.List
            ? [.. contents.SatelliteIds, .. contents.Listings.Select(listing => listing.SatelliteId)]
            : [];
        FileVersion? earlier = FileVersions.Find(
            catalog, file, other => listed.Count > 0 && listed.Overlaps(ListChanges.SatellitesOf(catalog, other, asStated: true)));
        bool stands = catalog.Connection.ExecuteScalar<bool>("SELECT stands FROM source_files WHERE id = @id", new { id });
        bool isNews = isNew || !stands || (earlier is not null && earlier.FileId != id);
        if (isNews || earlier is null || (earlier.Name, earlier.Path) != (file.VersionName, file.Path))
        {
            FileVersions.Add(catalog, id, file, earlier, isNews);
        }

        return (earlier, isNews);
    }

    private static FileChanges StoreStatements(CatalogDatabase catalog, long id, FileContents contents, DateTime now)
    {
        DateTime? issued = contents.DateOfIssue(now);
        catalog.Connection.Execute(
            """
            UPDATE source_files SET issued_utc = @issued, records = @Records, satellites = @satellites, stands = kind <> 'question',
                                    forgotten_utc = NULL, is_complete = @isComplete
            WHERE id = @id;
            DELETE FROM rejected_records WHERE file_id = @id;
            """,
            new
            {
                id,
                issued = issued is { } time ? SqlText.Precise(time) : null,
                contents.Records,
                satellites = contents.SatelliteIds.Count(),
                isComplete = !contents.HasFutureRecords,
            });
        using var reject = BulkStatement.Insert(catalog, "INSERT INTO rejected_records (file_id, line, reason, text)");
        contents.Rejections.ForEach(bad => reject.Integer(id).Integer(bad.Line).Text(bad.Reason).Text(bad.Text).Run());

        var ids = new DesignatorIds(catalog);
        FileChanges changes = ElementSetStore.Store(catalog, id, contents.ElementSets, ids)
            + TypedSatelliteStore.Store(catalog, id, contents.TypedSatellites, ids);
        TypedSatelliteStore.Store(catalog, id, [.. contents.PropertiesOfSets], ids);
        if (issued is { } date)
        {
            using var issue = new PublishedIssue(catalog, id, date);
            ObservationStore.Store(issue, contents);
            ListingStore.Store(issue, contents.Source, contents.Listings, ids);
            TimeStore.Store(issue, contents);
            DecayMessageStore.Store(issue, contents.DecayMessages);
            changes += issue.Changes();
            IncidentalListings.Store(catalog, id, date, contents, ids);
        }

        int modelled = contents.Forecasts.Sum(forecast => forecast.Values.Count) + (contents.Gravity?.Terms.Count ?? 0);
        return changes + new FileChanges(modelled + RiskTableStore.Store(catalog, id, contents), 0, 0);
    }

    /// <summary>The same bytes can mean something new under another name or date of issue. Returns whether they did.</summary>
    private static bool StoreAsNamed(CatalogDatabase catalog, long id, FileContents contents, DateTime now)
    {
        bool changed = contents.Gravity is { } model && GravityStore.Store(catalog, id, model);
        if (contents.Forecasts.Count > 0 && contents.DateOfIssue(now) is { } date)
        {
            contents.Forecasts.ForEach(forecast => changed |= ForecastStore.Store(catalog, id, contents.Source, date, forecast));
        }

        return changed;
    }
}
