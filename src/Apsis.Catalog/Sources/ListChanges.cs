using Apsis.Catalog.Runs;
using Dapper;
using static System.FormattableString;

namespace Apsis.Catalog.Sources;

/// <summary>Compares two versions of a user's list, row by row.</summary>
internal static class ListChanges
{
    private const int MaxNamed = 10;

    /// <summary>The columns that say where a row came from, and not what it states.</summary>
    private static readonly string[] Provenance = ["file_id", "forecast_id", "digest", "issued_utc", "also_in", "stated_id"];

    /// <summary>The satellites of a list: as the catalog files them, or as the list names them.</summary>
    public static List<string> SatellitesOf(CatalogDatabase catalog, long fileId, bool asStated = false) =>
        catalog.Connection.Query<string>(
        """
        SELECT DISTINCT iif(@asStated, coalesce(stated_id, satellite_id), satellite_id) FROM (
            SELECT satellite_id, stated_id FROM satellite_properties WHERE file_id = @fileId
            UNION ALL SELECT satellite_id, stated_id FROM satellite_listings WHERE file_id = @fileId)
        """,
        new { fileId, asStated }).AsList();

    public static FileChanges Between(CatalogDatabase catalog, long? earlierId, long fileId, string source)
    {
        Dictionary<string, string> after = RowsOf(catalog, fileId, source);
        if (earlierId is not { } earlier)
        {
            return new(after.Count, 0, 0);
        }

        Dictionary<string, string> before = RowsOf(catalog, earlier, source);
        string[] added = [.. after.Keys.Except(before.Keys)];
        string[] changed = [.. after.Keys.Intersect(before.Keys).Where(key => after[key] != before[key])];
        string[] withdrawn = [.. before.Keys.Except(after.Keys)];
        string?[] parts = [Name("Added", added), Name("Changed", changed), Name("Withdrawn", withdrawn)];
        return new(added.Length, changed.Length, withdrawn.Length)
        {
            Description = string.Join(' ', parts.OfType<string>().Prepend("it replaces its earlier version.")),
        };
    }

    private static string? Name(string what, string[] keys) => keys.Length switch
    {
        0 => null,
        <= MaxNamed => $"{what}: {string.Join(", ", keys)}.",
        _ => Invariant($"{what}: {string.Join(", ", keys[..MaxNamed])} and {keys.Length - MaxNamed} more."),
    };

    /// <summary>What a list states of each satellite, or a scenario of each date, as one text.</summary>
    private static Dictionary<string, string> RowsOf(CatalogDatabase catalog, long fileId, string source)
    {
        var schema = Schema.Of(catalog).ToDictionary(table => table.Name);
        string Select(string key, string table, string condition) =>
            $"SELECT {key}, json_array({string.Join(", ", schema[table].Columns.Except(Provenance))}) FROM {table} WHERE {condition}";

        const string OfFile = "file_id = @fileId";
        const string OfScenario = $"forecast_id IN (SELECT id FROM solar_forecasts WHERE {OfFile} AND source = @source)";
        const string SizeAndOrbit = "format('%g m at %g km', size_m, perigee_km) || coalesce(' and ' || i_deg || '°', '')";
        string sql = $"""
            {Select("satellite_id", "satellite_properties", OfFile)} UNION ALL {Select("satellite_id", "typed_orbits", OfFile)}
            UNION ALL {Select("satellite_id", "satellite_listings", OfFile)} UNION ALL {Select("date", "solar_forecast_values", OfScenario)}
            UNION ALL {Select(SizeAndOrbit, "debris_fluxes", OfFile)}
            UNION ALL {Select("from_deg || '°'", "population_densities", OfFile)}
            ORDER BY 1, 2
            """;
        return catalog.Connection.Query<(string Key, string Values)>(sql, new { fileId, source })
            .GroupBy(row => row.Key, row => row.Values).ToDictionary(rows => rows.Key, rows => string.Concat(rows));
    }
}
