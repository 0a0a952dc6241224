using Apsis.Analysis.Lifetime;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Replays the forecasts of objects that have come down, and scores them.</summary>
internal static class HindcastOperation
{
    public static Result<HindcastScore> Run(Call call, HindcastRequest request) => BatchOperation.Run(
        call,
        request,
        session => request.Dates.Count > 0 ? CalendarHindcastOperation.Run(call, session, request) : AtLeads(call, session, request));

    /// <summary>The rows that <paramref name="read"/> gives, with a chart of their coverage against <paramref name="place"/>.</summary>
    public static Result<HindcastScore> ResultOf(
        StoredRun run, Action<CatalogDatabase, long, Action<Rows>> read, string placeLabel, Func<HindcastScore, int?> place)
    {
        static IEnumerable<HindcastScore> Scores(Result result) => NamedRow.Of(result).Select(row => new HindcastScore(row));
        IEnumerable<(double, double)> Coverage() =>
            from score in Scores(new Result(run.Completion) { Source = run.Rows(read) })
            where place(score) is not null
            select ((double)place(score)!.Value, score.CoveragePercent ?? 0);
        return new(run.Completion, Scores)
        {
            RunId = run.Id,
            Source = run.Rows(read),
            Chart = () => CoverageChart.Of(placeLabel, [.. Coverage()]),
        };
    }

    private static Result<HindcastScore> AtLeads(Call call, BatchSession session, HindcastRequest request)
    {
        IReadOnlyList<SatelliteEntry> fallen = Fallen(call, session);
        StoredRun run = session.Run(new HindcastJob(session.Snapshot, request with { Model = session.Model }, fallen), new(fallen, []));
        foreach (int lead in run.Read((catalog, id) => HindcastStore.EmptyLeads(catalog, id, request.LeadDays)))
        {
            call.Tell(Invariant($"No object has an element set from {lead} to {Hindcast.EarliestFor(lead):F0} days before its fall."));
        }

        return ResultOf(run, HindcastStore.ReadScores, "Days before the fall", score => score.LeadDays);
    }

    private static IReadOnlyList<SatelliteEntry> Fallen(Call call, BatchSession session)
    {
        IReadOnlyList<SatelliteEntry> fallen = HindcastStore.Fallen(session.Snapshot, session.Selection, session.AsOf.Time ?? call.Now);
        if (fallen.Count == 0)
        {
            throw new ApsisException(
                $"{call.CatalogPath}: no selected object has both a decay date and element sets. Ingest a SATCAT and histories.");
        }

        if (session.Selection.Ids?.Count - fallen.Count is > 0 and int others)
        {
            call.Tell(Invariant($"Left out for want of a decay date or an element set: {others} of the selected objects."));
        }

        return fallen;
    }
}
