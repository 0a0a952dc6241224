using Apsis.Analysis.Lifetime;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Replays forecasts from calendar dates, and scores them year by year.</summary>
internal static class CalendarHindcastOperation
{
    public static Result<HindcastScore> Run(Call call, BatchSession session, HindcastRequest request)
    {
        DateTime recordEnd = RecordEnd(call, session, request);
        Dictionary<string, DateOnly?> fates = CalendarHindcastStore.Fates(session.Snapshot);
        IReadOnlyList<SatelliteEntry> entries = WithKnownFates(call, session, request, fates);
        var job = new CalendarHindcastJob(session.Snapshot, request with { Model = session.Model }, entries, fates, recordEnd);
        StoredRun run = session.Run(job, new(entries, []));
        call.Tell(Invariant($"Real and forecast lives are cut off at {recordEnd:yyyy-MM-dd}, where the record of falls ends."));
        foreach (DateOnly date in run.Read((catalog, id) => CalendarHindcastStore.EmptyDates(catalog, id, request.Dates)))
        {
            call.Tell(Invariant(
                $"Nothing to score from {date:O}: it needs element sets of the {CalendarHindcast.MaxSetAgeDays} days before."));
        }

        return HindcastOperation.ResultOf(run, CalendarHindcastStore.ReadScores, "Year of the forecast", score => score.Year);
    }

    private static DateTime RecordEnd(Call call, BatchSession session, HindcastRequest request)
    {
        DateTime known = CalendarHindcastStore.RecordEnd(session.Snapshot)
            ?? throw new ApsisException($"{call.CatalogPath}: no decay date is known. Ingest a SATCAT.");
        DateTime end = session.AsOf.Time < known ? session.AsOf.Time.Value : known;
        return request.Times[^1] < end
            ? end
            : throw new ApsisException(
                Invariant($"--dates: {request.Dates[^1]:O} is not before {end:yyyy-MM-dd}, where the record of falls ends."));
    }

    private static SatelliteEntry[] WithKnownFates(
        Call call, BatchSession session, HindcastRequest request, Dictionary<string, DateOnly?> fates)
    {
        DateTime from = request.Times[0].AddDays(-CalendarHindcast.MaxSetAgeDays);
        IReadOnlyList<SatelliteEntry> tracked = CalendarHindcastStore.Tracked(session.Snapshot, session.Selection, from, request.Times[^1]);
        SatelliteEntry[] known = [.. tracked.Where(entry => fates.ContainsKey(entry.Id))];
        if (known.Length == 0)
        {
            throw new ApsisException(
                $"{call.CatalogPath}: no selected object is in a SATCAT and has element sets from before those dates. Ingest both.");
        }

        if ((session.Selection.Ids?.Count ?? tracked.Count) - known.Length is > 0 and int others)
        {
            call.Tell(Invariant($"Left out for want of a row in a SATCAT or an element set: {others} of the selected objects."));
        }

        return known;
    }
}
