using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates.SpaceTrack;

/// <summary>The objects and the days of one request for past element sets.</summary>
internal sealed record HistoryBatch(IReadOnlyList<int> Numbers, DayRange Days);

/// <summary>Orders the history that the drag fit still lacks: the user's own satellites first, and then the lowest objects.</summary>
internal static class HistoryPlan
{
    /// <summary>At three sets a day, a batch of either kind is about 30,000 sets.</summary>
    private const int OwnDays = 540, OwnBatch = 20, OtherDays = 90, OtherBatch = 100;

    /// <summary>A shorter stretch is not worth a request.</summary>
    private const int MinDays = 30;

    /// <summary>An object with no set for so long is not tracked any more.</summary>
    private const int MaxAgeDays = 30;

    private const int MaxHalvings = 4;

    /// <summary>WGS 72, in kilometres and seconds, as element sets use it.</summary>
    private const double Gm = 398_600.8, EarthRadiusKm = 6378.135;

    /// <summary>The batches in order. Each of the latest <paramref name="failures"/> halves them, in case they were too large.</summary>
    public static IEnumerable<HistoryBatch> Batches(UpdateRun run, Source source, int failures)
    {
        List<TrackedObject> tracked = HistoryStore.Tracked(run.Catalog, run.Now);
        if (tracked.Count == 0)
        {
            return [];
        }

        // History ends where the current sets do. By a clock that is ahead it would be empty, and never be asked for again.
        DateTime newest = tracked.Max(one => one.Epoch);
        var end = DateOnly.FromDateTime(newest);
        Dictionary<int, DateOnly> fetched = HistoryStore.FirstDays(run.Catalog);
        IEnumerable<int> lowest = tracked
            .Where(one => one.Epoch > newest.AddDays(-MaxAgeDays) && !fetched.ContainsKey(one.Number))
            .Where(one => PerigeeKm(one) < source.HistoryBelowKm)
            .OrderBy(PerigeeKm).Select(one => one.Number).Except(run.Own);

        bool Lacks(int number, DayRange days) =>
            days.Days >= MinDays && HistoryStore.DaysWithSets(run.Catalog, number, days) < days.Days / 2;
        IEnumerable<HistoryBatch> Split(IEnumerable<int> numbers, DayRange days, int size) => numbers
            .Where(number => Lacks(number, days))
            .Chunk(Math.Max(1, size >> Math.Min(failures, MaxHalvings)))
            .Select(chunk => new HistoryBatch(chunk, days));

        // A satellite that was fetched as a low object, before it became the user's own, lacks only the older part.
        return run.Own.GroupBy(number => fetched.GetValueOrDefault(number, end))
            .SelectMany(own => Split(own, new(end.AddDays(-OwnDays), own.Key), OwnBatch))
            .Concat(Split(lowest, new(end.AddDays(-OtherDays), end), OtherBatch));
    }

    private static double PerigeeKm(TrackedObject one)
    {
        double radiansPerSecond = one.MeanMotion * Math.Tau / TimeSpan.SecondsPerDay;
        return Math.Cbrt(Gm / (radiansPerSecond * radiansPerSecond)) * (1 - one.E) - EarthRadiusKm;
    }
}
