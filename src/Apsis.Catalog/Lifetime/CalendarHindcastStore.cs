using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Lifetime;

/// <summary>Finds the objects whose fate is known, writes their replays from calendar dates, and reads the scores back.</summary>
internal static class CalendarHindcastStore
{
    /// <summary>
    /// The end of the record of falls: the day after the last one in a list that also names objects in orbit, as a SATCAT does, or
    /// failing that in any list. Null if no fall is known.
    /// </summary>
    public static DateTime? RecordEnd(CatalogDatabase catalog) => catalog.Connection.ExecuteScalar<string?>(
        """
        SELECT coalesce(
            (SELECT max(decay_date) FROM satellite_listings
             WHERE file_id IN (SELECT file_id FROM satellite_listings WHERE decay_date IS NULL)),
            (SELECT max(decay_date) FROM satellites))
        """) is { } day ? SqlText.ToTime(day).AddDays(1) : null;

    /// <summary>
    /// The decay date of each object that has one, and null for each that is listed without. Of the rest nothing is known.
    /// </summary>
    public static Dictionary<string, DateOnly?> Fates(CatalogDatabase catalog) => catalog.Connection.Query<(string Id, string? Decay)>(
        "SELECT id, decay_date FROM satellites WHERE decay_date IS NOT NULL OR id IN (SELECT satellite_id FROM satellite_listings)")
        .ToDictionary(row => row.Id, row => row.Decay is null ? (DateOnly?)null : SqlText.ToDate(row.Decay));

    /// <summary>
    /// The selected objects that have an element set from <paramref name="from"/> to <paramref name="until"/>, as of the latter.
    /// </summary>
    public static IReadOnlyList<SatelliteEntry> Tracked(
        CatalogDatabase catalog, SatelliteSelection selection, DateTime from, DateTime until)
    {
        Dictionary<string, string> epochs = catalog.Connection.Query<(string Id, string? Epoch)>(
            """
            SELECT id, (SELECT max(epoch_utc) FROM element_sets WHERE satellite_id = s.id AND epoch_utc >= @from AND epoch_utc < @until)
            FROM satellites s
            """,
            new { from = SqlText.Precise(from), until = SqlText.Precise(until) })
            .Where(row => row.Epoch is not null)
            .ToDictionary(row => row.Id, row => row.Epoch!);
        return
        [
            .. from entry in SatelliteReader.List(catalog, new(selection.Ids ?? epochs.Keys, selection.FileIds), new(until))
               where epochs.ContainsKey(entry.Id)
               select entry with { Epoch = SqlText.ToTime(epochs[entry.Id]), OrbitFile = null },
        ];
    }

    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<(SatelliteEntry Entry, ScoredReplay Replay)> replays)
    {
        using var insert = BulkStatement.Insert(catalog, """
            INSERT INTO hindcast_date_forecasts (
                run_id, satellite_id, as_of, epoch_utc, end_utc, decay_date, real_days, p05_days, median_days, p95_days, interval_score)
            """);
        foreach ((SatelliteEntry entry, ScoredReplay replay) in replays)
        {
            insert.Integer(runId).Text(entry.Id)
                .Text(SqlText.Seconds(replay.AsOf)).Text(SqlText.Precise(replay.Epoch)).Text(SqlText.Seconds(replay.End))
                .Text(replay.Decay is { } day ? SqlText.Of(day) : null)
                .Real(replay.RealDays).Real(replay.Days.P05).Real(replay.Days.Median).Real(replay.Days.P95).Real(replay.IntervalScore)
                .Run();
        }
    }

    /// <summary>The dates from which a run found nothing to score.</summary>
    public static DateOnly[] EmptyDates(CatalogDatabase catalog, long runId, IEnumerable<DateOnly> dates)
    {
        IEnumerable<string> replayed = catalog.Connection.Query<string>(
            "SELECT DISTINCT date(as_of) FROM hindcast_date_forecasts WHERE run_id = @runId", new { runId });
        return [.. dates.Except(replayed.Select(day => SqlText.ToDate(day)))];
    }

    /// <summary>A run's rows of <c>hindcast_years</c>, with that of all years last.</summary>
    public static void ReadScores(CatalogDatabase catalog, long runId, Action<Rows> use) =>
        ReadOnlyQuery.Run(catalog, "SELECT * FROM hindcast_years WHERE run_id = ?1 ORDER BY year NULLS LAST", use, runId);
}
