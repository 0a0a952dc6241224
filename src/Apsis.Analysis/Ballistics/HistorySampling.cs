using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// Which element sets a fit takes: about one a day from the recent past, and before that the first of each period of a few months.
/// The periods are fixed in the calendar, so a reader that leaves out the other old sets changes no result.
/// </summary>
internal static class HistorySampling
{
    /// <summary>Sets closer than this were fitted to much the same tracking.</summary>
    private const double MinSpacing = 0.7 * Instant.SecondsPerDay;

    /// <summary>How far back from the newest set every set is looked at.</summary>
    public static TimeSpan Recent { get; } = TimeSpan.FromDays(540);

    /// <summary>How much further back the sparse part goes. In all, the history spans a solar cycle.</summary>
    public static TimeSpan Sparse { get; } = TimeSpan.FromDays(3500);

    public static TimeSpan Period { get; } = TimeSpan.FromDays(128);

    public static DateTime StartOfPeriod(DateTime time) => new(time.Ticks - time.Ticks % Period.Ticks, DateTimeKind.Utc);

    /// <summary>The start of the oldest period that goes with a recent part.</summary>
    public static DateTime SparseStart(DateTime recentStart) =>
        StartOfPeriod(recentStart - DateTime.MinValue > Sparse ? recentStart - Sparse : DateTime.MinValue);

    /// <summary>The points, oldest first.</summary>
    /// <param name="orbits">In order of epoch.</param>
    /// <param name="recentStart">Where the recent part starts.</param>
    /// <param name="oldest">No set before this time is in the sparse part.</param>
    public static List<TrackPoint> Take(IReadOnlyList<Orbit> orbits, Instant recentStart, Instant oldest)
    {
        List<TrackPoint> points = new(orbits.Count);
        for (int index = orbits.Count - 1; index >= 0 && orbits[index].Epoch >= recentStart; index--)
        {
            if (orbits[index].ElementSet is { } set && (points.Count == 0 || points[^1].Time - set.Epoch >= MinSpacing))
            {
                points.Add(new(set));
            }
        }

        points.Reverse();
        var sparseStart = Instant.FromUtc(SparseStart(recentStart.ToUtc()));
        IEnumerable<TrackPoint> sparse = orbits.TakeWhile(orbit => orbit.Epoch < recentStart)
            .Select(orbit => orbit.ElementSet).OfType<Tle>()
            .Where(set => set.Epoch >= sparseStart)
            .DistinctBy(set => StartOfPeriod(set.Epoch.ToUtc()))
            .Where(set => set.Epoch >= oldest && (points.Count == 0 || points[0].Time - set.Epoch >= MinSpacing))
            .Select(set => new TrackPoint(set));
        return [.. sparse, .. points];
    }
}
