using Apsis.Catalog.Alerts;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Storage;

namespace Apsis.Reports.Html;

/// <summary>What is worth a person's attention in the latest results.</summary>
internal sealed class NightSummary
{
    /// <summary>The rows of a front-page table. The full list has the rest.</summary>
    public const int Shown = 15;

    /// <summary>The static report has pages for this many of the fleet, and as many re-entries. The live site has all.</summary>
    private const int MaxPages = 100;

    private readonly HashSet<string> expected;

    public NightSummary(ReportReader reader, DateTime now)
    {
        Forecasts = reader.Forecasts();
        Frozen = reader.Frozen();
        Verdicts = reader.Verdicts();
        Moved = reader.LargestChanges(Shown);
        Alerts = AlertReader.Open(reader.Catalog);
        Fleet = [.. Forecasts.Where(row => row.IsOwn)];
        FleetShifts = reader.FleetShifts();
        FleetWithoutForecast = [.. reader.FleetInOrbit().Except(Fleet.Select(row => row.SatelliteId))];
        ForecastRow? newest = Forecasts.MaxBy(row => (row.RunId, row.AsOf));
        AsOf = newest is null ? now : SqlText.ToTime(newest.AsOf);
        string[] caution =
            reader.ShowsWhatIfs ? ["These results include what-ifs: the catalog has had no night yet. Run 'apsis nightly'."] : [];
        Notes = [.. caution, .. newest is null ? [] : reader.Notes(newest.RunId)];
        string asOf = SqlText.Seconds(AsOf);

        // A median just past is still to come if its window is open.
        expected = reader.Expected();
        List<ForecastRow> falling = [.. Forecasts.Where(IsExpected)];
        Coming =
        [
            .. falling.Where(row => string.CompareOrdinal(row.ReentryP95Utc ?? row.ReentryUtc, row.AsOf) >= 0)
                .OrderBy(row => !(row.IsOwn && IsSoon(row))).ThenBy(row => !IsSoon(row))
                .ThenBy(row => string.CompareOrdinal(row.ReentryUtc, asOf) < 0),
        ];
        Overdue = falling.Count - Coming.Count;
        Leaving = [.. Frozen.Where(row => IsLeaving(row, asOf))];
    }

    /// <summary>The as-of time of the latest lifetime run.</summary>
    public DateTime AsOf { get; }

    public IReadOnlyList<string> Notes { get; }

    /// <summary>The open ones.</summary>
    public IReadOnlyList<Alert> Alerts { get; }

    public IReadOnlyList<ForecastRow> Forecasts { get; }

    public int Failed => Forecasts.Count(row => row.Outcome == "failed");

    /// <summary>The forecasts of the user's own satellites.</summary>
    public IReadOnlyList<ForecastRow> Fleet { get; }

    /// <summary>The days by which each of their dates has moved since the night before.</summary>
    public IReadOnlyDictionary<string, double?> FleetShifts { get; }

    public IReadOnlyList<string> FleetWithoutForecast { get; }

    /// <summary>
    /// The expected re-entries whose window is still open, by date. Among those of the next 30 days, the user's own come first, and
    /// those whose median is past come last.
    /// </summary>
    public IReadOnlyList<ForecastRow> Coming { get; }

    /// <summary>How many expected re-entries' windows have just closed.</summary>
    public int Overdue { get; }

    public IReadOnlyList<ChangeRow> Moved { get; }

    public IReadOnlyList<VerdictRow> Verdicts { get; }

    public IReadOnlyList<WatchRow> Frozen { get; }

    /// <summary>Frozen orbits that are inside their control box and will leave it, and the user's own that are outside already.</summary>
    public IReadOnlyList<WatchRow> Leaving { get; }

    /// <summary>The satellites that the front page names, and the user's own.</summary>
    public IEnumerable<string> Noteworthy => (Forecasts.Count <= MaxPages ? Forecasts : Fleet.Take(MaxPages)).Select(row => row.SatelliteId)
        .Concat(Alerts.Where(alert => alert.IsOwn).Take(MaxPages).Select(alert => alert.SatelliteId!))
        .Concat(Frozen.Where(row => row.IsOwn || Frozen.Count <= MaxPages).Take(MaxPages).Select(row => row.SatelliteId))
        .Concat(Coming.Where((row, index) => index < Shown || IsSoon(row)).Take(MaxPages).Select(row => row.SatelliteId))
        .Concat(Moved.Select(row => row.SatelliteId))
        .Concat(Leaving.Take(Shown).Select(row => row.SatelliteId))
        .Concat(Verdicts.Select(row => row.SatelliteId).Distinct().Take(Shown));

    public bool IsExpected(ForecastRow row) => expected.Contains(row.SatelliteId);

    public bool IsSoon(ForecastRow row) => IsWithin(row, ForecastSignals.SoonDays);

    public int ComingWithin(int days) => Coming.Count(row => IsWithin(row, days));

    private static bool IsLeaving(WatchRow row, string asOf) =>
        row.BoxExitUtc is { } exit
        && (row is { IsOwn: true, HasBox: true } || (row.Outcome == "frozen" && string.CompareOrdinal(exit, asOf) > 0));

    private bool IsWithin(ForecastRow row, int days) => row.ReentryUtc is { } median && SqlText.ToTime(median) <= AsOf.AddDays(days);
}
