using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Time;
using Dapper;

namespace Apsis.Catalog.Sources;

/// <summary>A file as it came: what identifies it in the catalog.</summary>
internal sealed record FileIdentity(string Name, string Sha256, long SizeBytes, string Format);

/// <summary>A file that is in the catalog.</summary>
internal sealed record StoredFile(long Id, string Format, long Records, long Satellites);

/// <summary>Stores what was read from a file, in one transaction.</summary>
internal static class SourceFiles
{
    public static StoredFile? Find(CatalogDatabase catalog, string sha256) => catalog.Connection.QuerySingleOrDefault<StoredFile>(
        "SELECT id AS Id, format AS Format, records AS Records, satellites AS Satellites FROM source_files WHERE sha256 = @sha256",
        new { sha256 });

    /// <summary>Stores a file unless the same bytes are there already. Returns its id, and whether the catalog changed.</summary>
    public static (long Id, bool IsNew) Store(CatalogDatabase catalog, FileIdentity file, FileContents contents, DateTime now)
    {
        DateTime? issued = contents.DateOfIssue();
        return catalog.Write(() => Find(catalog, file.Sha256) is { } known
            ? (known.Id, StoreAgain(catalog, known.Id, contents, issued))
            : (StoreNew(catalog, file, contents, issued, now), true));
    }

    private static long StoreNew(CatalogDatabase catalog, FileIdentity file, FileContents contents, DateTime? issued, DateTime now)
    {
        long id = catalog.Connection.ExecuteScalar<long>(
            """
            INSERT INTO source_files (name, sha256, size_bytes, format, loaded_utc, issued_utc, records, satellites)
            VALUES (@Name, @Sha256, @SizeBytes, @Format, @loaded, @issued, @Records, @satellites) RETURNING id
            """,
            new
            {
                file.Name,
                file.Sha256,
                file.SizeBytes,
                file.Format,
                contents.Records,
                loaded = SqlText.Seconds(now),
                issued = issued is { } time ? SqlText.Precise(time) : null,
                satellites = contents.SatelliteIds.Count(),
            });

        using var reject = BulkStatement.Insert(catalog, "INSERT INTO rejected_records (file_id, line, reason, text)");
        contents.Rejections.ForEach(bad => reject.Integer(id).Integer(bad.Line).Text(bad.Reason).Text(bad.Text).Run());
        if (issued is { } date)
        {
            ObservationStore.Store(catalog, id, date, contents);
            contents.Forecasts.ForEach(forecast => ForecastStore.Store(catalog, id, contents.Source, date, forecast));
            SatelliteStore.Store(catalog, id, contents.TypedSatellites, date);
            ListingStore.Store(catalog, id, contents.Source, date, contents.Listings);
            TimeStore.Store(catalog, id, date, contents);
        }

        SatelliteStore.Store(catalog, id, contents.ElementSets);
        if (contents.Gravity is { } model)
        {
            GravityStore.Store(catalog, id, model);
        }

        return id;
    }

    /// <summary>The same bytes can mean something new: under another name or date of issue, or as an edit that was undone.</summary>
    private static bool StoreAgain(CatalogDatabase catalog, long id, FileContents contents, DateTime? issued)
    {
        bool changed = contents.Gravity is { } model && GravityStore.Store(catalog, id, model);
        if (issued is { } date)
        {
            contents.Forecasts.ForEach(forecast => changed |= ForecastStore.Store(catalog, id, contents.Source, date, forecast));
            if (contents.TypedSatellites.Count > 0)
            {
                SatelliteStore.Reinstate(catalog, id, contents.TypedSatellites, date);
            }
        }

        return changed;
    }
}
