using System.Text.RegularExpressions;
using Apsis.Catalog.Runs;
using Dapper;

namespace Apsis.Catalog.Satellites;

/// <summary>Files what is stated under an international designator with the numbered satellite that has it, once there is one.</summary>
internal sealed partial class DesignatorIds(CatalogDatabase catalog)
{
    private readonly Dictionary<string, string> known = [];

    /// <summary>The satellite that an id stands for: itself, unless it is the designator of a numbered one.</summary>
    public static string Find(CatalogDatabase catalog, string id)
    {
        if (!Designator().IsMatch(id))
        {
            return id;
        }

        // A catalogue number settles it. Stand-in numbers often come with a made-up designator that several objects share.
        List<string> holders = catalog.Prepared("SELECT id FROM satellites WHERE designator = upper(?1) AND id <> ?1")
            .Text(id).All(row => row.TextAt(0));
        return holders.FindAll(holder => holder.All(char.IsAsciiDigit) && !StandInNumbers.IsStandIn(holder)) is [var numbered] ? numbered
            : holders is [var only] ? only
            : id;
    }

    /// <summary>Moves the rows of each designator whose satellite has become known, or has been forgotten.</summary>
    public static void Settle(CatalogDatabase catalog)
    {
        var filed = catalog.Connection.Query<(string, string)>("SELECT designator, satellite_id FROM designator_ids");
        foreach ((string designator, string from) in filed)
        {
            if (Find(catalog, designator) is var to && to != from)
            {
                Move(catalog, designator, from, to);
            }
        }
    }

    /// <summary>The id to file a row under, and the designator if the file gave one in place of a number.</summary>
    public (string Id, string? StatedId) Resolve(string id)
    {
        if (!Designator().IsMatch(id))
        {
            return (id, null);
        }

        if (!known.TryGetValue(id, out string? satellite))
        {
            satellite = known[id] = catalog.Connection.QuerySingle<string>(
                """
                INSERT OR IGNORE INTO designator_ids (designator, satellite_id) VALUES (@id, @found);
                SELECT satellite_id FROM designator_ids WHERE designator = @id;
                """,
                new { id, found = Find(catalog, id) });
        }

        return (satellite, id);
    }

    private static void Move(CatalogDatabase catalog, string designator, string from, string to)
    {
        var move = new { designator, from, to };
        long Sets() => catalog.Connection.ExecuteScalar<long>("SELECT count(*) FROM element_sets WHERE satellite_id IN (@from, @to)", move);
        long before = Sets();
        SatelliteFacts.Add(catalog, to);
        foreach (Relation table in Schema.Of(catalog).Where(table => table.IsTable && table.Columns.Contains("stated_id")))
        {
            catalog.Connection.Execute(
                $"UPDATE OR REPLACE {table.Name} SET satellite_id = @to WHERE satellite_id = @from AND stated_id = @designator", move);
        }

        catalog.Connection.Execute("UPDATE designator_ids SET satellite_id = @to WHERE designator = @designator", move);
        ElementSetStore.AddToCount(catalog, Sets() - before);
        SatelliteFacts.Derive(catalog, [from, to]);
        SatelliteFacts.RemoveUnused(catalog, [from, to]);
    }

    [GeneratedRegex(@"\A[0-9]{4}-[0-9]{3}[A-Za-z]{1,3}\z")]
    private static partial Regex Designator();
}
