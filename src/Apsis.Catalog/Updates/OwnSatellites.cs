using System.Globalization;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Updates;

/// <summary>
/// The satellites that the user cares for: those that the user described, or loaded in a small file of element sets, unless their column
/// <c>own</c> says no.
/// </summary>
internal static class OwnSatellites
{
    /// <summary>A file with more satellites than this is a publisher's list.</summary>
    private const int MaxInOwnFile = 50;

    /// <summary>Notes the satellites of a file that the user loaded.</summary>
    public static void Note(CatalogDatabase catalog, long fileId, FileContents contents)
    {
        string[] ids = [.. contents.ElementSets.Select(set => set.SatelliteId).Distinct().Take(MaxInOwnFile + 1)];
        if (ids.Length is > 0 and <= MaxInOwnFile)
        {
            catalog.Connection.Execute(
                """
                INSERT OR IGNORE INTO followed_satellites (satellite_id, file_id)
                SELECT id, @fileId FROM satellites WHERE id IN (SELECT value FROM json_each(@ids)) AND id NOT GLOB '*[^0-9]*'
                """,
                new { fileId, ids = JsonText.Of(ids) });
        }
    }

    /// <summary>The catalogue numbers of those, and of the <paramref name="named"/> ones, that are not known to have fallen.</summary>
    public static List<int> InOrbit(CatalogDatabase catalog, IEnumerable<string> named, DateTime now) =>
    [
        .. catalog.Connection.Query<string>(
                """
                SELECT satellite_id FROM followed_satellites
                EXCEPT SELECT satellite_id FROM satellite_properties JOIN source_files f ON f.id = file_id WHERE f.stands
                UNION SELECT id FROM own_satellites
                UNION SELECT value FROM json_each(@named)
                EXCEPT SELECT id FROM satellites WHERE decay_date < @today
                """,
                new
                {
                    named = JsonText.Of(named.Select(id => DesignatorIds.Find(catalog, id))),
                    today = SqlText.Of(DateOnly.FromDateTime(now)),
                })
            .Select(NumberOf).OfType<int>().Order(),
    ];

    /// <summary>The catalogue number that an id is, unless it is a name or one of the usual placeholders, 0 and 99999.</summary>
    public static int? NumberOf(string id) =>
        int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number is not (0 or 99_999) ? number : null;
}
