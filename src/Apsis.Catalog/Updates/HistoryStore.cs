using Apsis.Catalog.Storage;
using Dapper;
using static System.FormattableString;

namespace Apsis.Catalog.Updates;

/// <summary>A numbered object's newest element set, with the mean motion in revolutions a day.</summary>
internal sealed record TrackedObject(int Number, DateTime Epoch, double MeanMotion, double E);

/// <summary>The days from the midnight that begins one to the midnight that begins another.</summary>
internal readonly record struct DayRange(DateOnly First, DateOnly Last)
{
    public int Days => Last.DayNumber - First.DayNumber;
}

/// <summary>Tells which objects lack past element sets, and keeps the table <c>history_downloads</c>.</summary>
internal static class HistoryStore
{
    /// <summary>The numbered objects that are not known to have fallen.</summary>
    public static List<TrackedObject> Tracked(CatalogDatabase catalog, DateTime now)
    {
        using var query = new BulkStatement(catalog, """
            SELECT s.id, e.epoch_utc, e.mean_motion_rev_day, e.e FROM satellites s CROSS JOIN element_sets e
            WHERE s.decay_date IS NULL AND e.satellite_id = s.id
              AND e.epoch_utc = (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc <= ?)
            """);
        var objects = query.Text(SqlText.Precise(now)).All(row => OwnSatellites.NumberOf(row.TextAt(0)) is { } number
            ? new TrackedObject(number, row.TimeAt(1), row.RealAt(2), row.RealAt(3))
            : null);
        return [.. objects.OfType<TrackedObject>().DistinctBy(tracked => tracked.Number)];
    }

    /// <summary>For each object whose past has been fetched, the day on which that begins.</summary>
    public static Dictionary<int, DateOnly> FirstDays(CatalogDatabase catalog) =>
        catalog.Connection.Query<(int Number, string First)>("SELECT catalog_number, first_date FROM history_downloads")
            .ToDictionary(row => row.Number, row => SqlText.ToDate(row.First));

    public static long DaysWithSets(CatalogDatabase catalog, int number, DayRange range) => catalog
        .Prepared("SELECT count(DISTINCT substr(epoch_utc, 1, 10)) FROM element_sets WHERE satellite_id = ? AND epoch_utc BETWEEN ? AND ?")
        .Text(Invariant($"{number}")).Date(range.First).Date(range.Last).First(row => row.IntegerAt(0));

    public static void NoteFetched(CatalogDatabase catalog, IEnumerable<int> numbers, DayRange range) => catalog.Connection.Execute(
        """
        INSERT INTO history_downloads (catalog_number, first_date, last_date) VALUES (@number, @first, @last)
        ON CONFLICT DO UPDATE SET first_date = min(first_date, @first), last_date = max(last_date, @last)
        """,
        numbers.Select(number => new { number, first = SqlText.Of(range.First), last = SqlText.Of(range.Last) }));
}
