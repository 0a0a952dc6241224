using Apsis.Catalog.Runs;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Reports;

/// <summary>A view that the site hands out.</summary>
internal sealed record SiteView(string Name, bool IsBySatellite);

/// <summary>What the live site reads besides the report's results.</summary>
internal static class SiteReader
{
    /// <summary>Only views, because the tables of downloads hold addresses that may be private.</summary>
    public static List<SiteView> Views(CatalogDatabase catalog) =>
    [
        .. Schema.Of(catalog).Where(relation => !relation.IsTable).OrderBy(view => view.Name, StringComparer.Ordinal)
            .Select(view => new SiteView(view.Name, view.Columns.Contains("satellite_id"))),
    ];

    public static void Read(CatalogDatabase catalog, SiteView view, string? satellite, Action<Rows> use, CancellationToken stop) =>
        ReadOnlyQuery.Run(
            catalog, $"SELECT * FROM \"{view.Name}\"{(satellite is null ? "" : " WHERE satellite_id = ?1")}", use,
            satellite is null ? [] : [satellite], stop);

    /// <summary>The id of the satellite with this id or designator, or null.</summary>
    public static string? Find(CatalogDatabase catalog, string typed) => catalog.Connection.ExecuteScalar<string?>(
        "SELECT coalesce((SELECT id FROM satellites WHERE id = @typed), (SELECT min(id) FROM satellites WHERE designator = @typed))",
        new { typed });

    /// <summary>The satellites whose name, id or designator has all of some words: an exact match first, then the user's own.</summary>
    public static List<(string Id, string? Name, string? Designator)> Search(CatalogDatabase catalog, string text, int most) =>
        catalog.Connection.Query<(string, string?, string?)>(
            """
            SELECT id, name, designator FROM satellites s
            WHERE NOT EXISTS (
                SELECT 1 FROM json_each(@words) w WHERE NOT instr(lower(concat_ws(' ', s.id, s.name, s.designator)), lower(w.value)))
            ORDER BY lower(@text) NOT IN (lower(id), lower(coalesce(name, ''))), id NOT IN (SELECT id FROM own_satellites),
                     decay_date IS NOT NULL, length(id), id
            LIMIT @most
            """,
            new { text = text.Trim(), most, words = JsonText.Of(text.Split(' ', StringSplitOptions.RemoveEmptyEntries)) })
        .AsList();

    /// <summary>A few satellites with results, whose pages have every kind of chart between them.</summary>
    public static List<string> Samples(CatalogDatabase catalog) => catalog.Connection.Query<string>("""
        SELECT * FROM (SELECT satellite_id FROM lifetime_current WHERE outcome = 'reentry' LIMIT 1)
        UNION SELECT * FROM (SELECT satellite_id FROM lifetime_current WHERE perigee_km > 35000 LIMIT 1)
        UNION SELECT * FROM (SELECT satellite_id FROM frozen_current LIMIT 1)
        """).AsList();

    /// <summary>A text that changes when a run ends, a file is loaded or forgotten, or an alert changes.</summary>
    public static string State(CatalogDatabase catalog) => catalog.Connection.ExecuteScalar<string>("""
        SELECT concat_ws(' ', (SELECT count(*) || ' ' || total(length(notes)) FROM runs WHERE status <> 'running'),
                         (SELECT count(forgotten_utc) || ' ' || total(load_order) || ' ' || total(is_complete) FROM source_files),
                         (SELECT count(*) || ' ' || count(cleared_utc) || ' ' || coalesce(max(last_seen_utc), '') FROM alert_log))
        """)!;
}
