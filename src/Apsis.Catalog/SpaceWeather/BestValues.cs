using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.SpaceWeather;

internal sealed record BestFlux(FluxOfDay Day, double? Adjusted, string Source, long File);

/// <summary>A day's Ap or sunspot number, and the record that it is from.</summary>
internal sealed record BestIndex(double Value, bool Definitive, string Source, long Digest, long File);

/// <summary>Chooses, for each day of a span, among all that was published for it.</summary>
/// <remarks>Each query follows its table's key, and the few rows of a day are ranked here, so SQLite has nothing to sort.</remarks>
internal sealed class BestValues(CatalogDatabase catalog, DateOnly from, DateOnly to)
{
    private const int WorstSource = 3;

    private readonly Dictionary<long, long> loadOrders = FileVersions.LoadOrders(catalog);

    /// <summary>For each day, the readings of the best source's newest issue. A publisher's interpolation is the last resort.</summary>
    public Dictionary<DateOnly, BestFlux> Fluxes() => OfEachDay<Reading, BestFlux>(
        FormattableString.Invariant($"""
        SELECT date, source, issued_utc, interpolated, derived IS 'observed', time_of_day_s, repeat, f107_observed_sfu,
            f107_adjusted_sfu, file_id
        FROM flux_readings WHERE date BETWEEN ? AND ? AND f107_observed_sfu >= {FluxOfDay.Least} ORDER BY date, source, digest
        """),
        row => new Reading(
            new(row.TextAt(1), row.TextAt(2), row.IntegerAt(3) == 1, row.IntegerAt(4) == 1, loadOrders[row.IntegerAt(9)]),
            row.IsNullAt(5) ? null : (int)row.IntegerAt(5), row.IntegerAt(6), row.RealAt(7), row.RealAt(8), row.IntegerAt(9)),
        ChooseFlux);

    public Dictionary<DateOnly, BestIndex> Aps() => Indices("ap", "geomagnetic_days", "ap IS NOT NULL");

    public Dictionary<DateOnly, BestIndex> Sunspots() => Indices("sunspot_number", "sunspot_days", "version = 2");

    /// <summary>The observatories that make each index come before those who pass it on.</summary>
    private static int SourceOrder(string source) => source switch
    {
        "drao" or "silso" => 0,
        "gfz" => 1,
        "celestrak" => 2,
        _ => WorstSource,
    };

    private static BestFlux ChooseFlux(List<Reading> readings, BestFlux? dayBefore)
    {
        Issue best = Precedence.Best(readings, reading => reading.Issue.Rank)!.Issue;
        readings.RemoveAll(reading => reading.Issue != best);
        readings.Sort((a, b) => (a.Second, a.Repeat, a.Observed, a.Adjusted).CompareTo((b.Second, b.Repeat, b.Observed, b.Adjusted)));
        var chosen = FluxOfDay.Choose(readings.ConvertAll(reading => (reading.Second, reading.Observed)), dayBefore?.Day.Value);
        double? adjusted = readings.FindLast(reading => reading.Observed == chosen.Published)?.Adjusted;
        return new(best.Interpolated ? chosen with { Quality = FluxQuality.Filled } : chosen, adjusted, best.Source, readings[0].File);
    }

    /// <summary>Definitive before provisional, then the newer issue. Of two sources' issues of one date, the better source's.</summary>
    private BestIndex ChooseIndex(List<(BestIndex Index, string Issued)> records) => Precedence.Best(
        records,
        record => new Rank($"{record.Issued} {WorstSource - SourceOrder(record.Index.Source)}", loadOrders[record.Index.File])
        {
            Authority = record.Index.Definitive ? 1 : 0,
        }).Index;

    private Dictionary<DateOnly, BestIndex> Indices(string column, string table, string condition)
    {
        string sql = $"""
            SELECT date, {column}, definitive, source, digest, file_id, issued_utc FROM {table}
            WHERE date BETWEEN ? AND ? AND {condition} ORDER BY date, source, digest
            """;
        return OfEachDay<(BestIndex, string), BestIndex>(
            sql,
            row => (new(row.RealAt(1), row.IntegerAt(2) == 1, row.TextAt(3), row.IntegerAt(4), row.IntegerAt(5)), row.TextAt(6)),
            (records, _) => ChooseIndex(records));
    }

    /// <summary>Chooses from each day's rows in turn, knowing what was chosen for the day before.</summary>
    private Dictionary<DateOnly, TBest> OfEachDay<TRow, TBest>(
        string sql, Func<BulkStatement, TRow> read, Func<List<TRow>, TBest?, TBest> choose)
    {
        using var query = new BulkStatement(catalog, sql);
        var (best, rows) = (new Dictionary<DateOnly, TBest>(), new List<TRow>());
        for (bool more = query.Date(from).Date(to).Next(); more; rows.Clear())
        {
            DateOnly day = query.DateAt(0);
            do
            {
                rows.Add(read(query));
            }
            while ((more = query.Next()) && query.DateAt(0) == day);

            best[day] = choose(rows, best.GetValueOrDefault(day.AddDays(-1)));
        }

        return best;
    }

    /// <summary>
    /// The readings that are judged together. Derived is true where the observed flux was not published, only the adjusted.
    /// </summary>
    private readonly record struct Issue(string Source, string Issued, bool Interpolated, bool Derived, long Load)
    {
        /// <summary>A reading before an interpolation, then the better source, then a published flux before a derived one.</summary>
        public Rank Rank => new(Issued, Load)
        {
            Authority = -(2 * ((Interpolated ? WorstSource + 1 : 0) + SourceOrder(Source)) + (Derived ? 1 : 0)),
        };
    }

    private sealed record Reading(Issue Issue, int? Second, long Repeat, double Observed, double Adjusted, long File);
}
