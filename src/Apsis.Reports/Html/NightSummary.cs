using Apsis.Catalog.Reports;
using Apsis.Catalog.Storage;

namespace Apsis.Reports.Html;

/// <summary>What is worth a person's attention in the latest results.</summary>
internal sealed class NightSummary
{
    /// <summary>The rows of a front-page table. The full list has the rest.</summary>
    public const int Shown = 15;

    /// <summary>The user's own satellites get pages up to this many; more are had by asking.</summary>
    private const int MaxOwnPages = 100;

    public NightSummary(ReportReader reader, DateTime now)
    {
        Forecasts = reader.Forecasts();
        Frozen = reader.Frozen();
        Verdicts = reader.Verdicts();
        Moved = reader.LargestChanges(Shown);
        ForecastRow? newest = Forecasts.MaxBy(row => (row.RunId, row.AsOf));
        AsOf = newest is null ? now : SqlText.ToTime(newest.AsOf);
        string[] caution =
            reader.ShowsWhatIfs ? ["These results include what-ifs: the catalog has had no night yet. Run 'apsis nightly'."] : [];
        Notes = [.. caution, .. newest is null ? [] : reader.Notes(newest.RunId)];
        string asOf = SqlText.Seconds(AsOf);

        // A median just past is still to come if its window is open; a satellite that thrust holds up is not coming down on that date.
        List<ForecastRow> falling =
            [.. Forecasts.Where(row => row.ReentryUtc is not null && !row.IsHeldUp && !IsDown(row, asOf))];
        Coming = [.. falling.Where(row => string.CompareOrdinal(row.ReentryP95Utc ?? row.ReentryUtc, row.AsOf) >= 0)];
        Overdue = falling.Count - Coming.Count;
        Leaving = [.. Frozen.Where(row => IsLeaving(row, asOf))];
    }

    /// <summary>The as-of time of the latest lifetime run.</summary>
    public DateTime AsOf { get; }

    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<ForecastRow> Forecasts { get; }

    public IReadOnlyList<ForecastRow> Coming { get; }

    /// <summary>How many satellites' whole windows lie before their as-of date.</summary>
    public int Overdue { get; }

    public IReadOnlyList<ChangeRow> Moved { get; }

    public IReadOnlyList<VerdictRow> Verdicts { get; }

    public IReadOnlyList<WatchRow> Frozen { get; }

    /// <summary>Frozen orbits that are inside their control box and will leave it, and the user's own that are outside already.</summary>
    public IReadOnlyList<WatchRow> Leaving { get; }

    /// <summary>The satellites that the front page names, and the user's own.</summary>
    public IEnumerable<string> Noteworthy => Forecasts
        .Where(row => row.IsOwn || Forecasts.Count <= MaxOwnPages).Take(MaxOwnPages).Select(row => row.SatelliteId)
        .Concat(Frozen.Where(row => row.IsOwn || Frozen.Count <= MaxOwnPages).Take(MaxOwnPages).Select(row => row.SatelliteId))
        .Concat(Coming.Take(Shown).Select(row => row.SatelliteId))
        .Concat(Moved.Select(row => row.SatelliteId))
        .Concat(Leaving.Take(Shown).Select(row => row.SatelliteId))
        .Concat(Verdicts.Select(row => row.SatelliteId).Distinct().Take(Shown));

    public int ComingWithin(int days) => Coming.Count(row => SqlText.ToTime(row.ReentryUtc!) < AsOf.AddDays(days));

    private static bool IsDown(ForecastRow row, string asOf) =>
        row.DecayDate is not null && string.CompareOrdinal(row.DecayDate, asOf[..10]) < 0;

    private static bool IsLeaving(WatchRow row, string asOf) =>
        row.BoxExitUtc is { } exit && (row.IsOwn || (row.Outcome == "frozen" && string.CompareOrdinal(exit, asOf) > 0));
}
