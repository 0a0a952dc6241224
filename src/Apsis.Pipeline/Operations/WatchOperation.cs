using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics.Gravity;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using Apsis.Reports.Frozen;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Watches frozen orbits.</summary>
internal static class WatchOperation
{
    public static Result<FrozenStatus> Run(Call call, WatchRequest request) => BatchOperation.Run(call, request, session =>
    {
        SelectedSatellites satellites = session.Satellites();
        var job = new FrozenJob(session.Snapshot, request with { Model = session.Model }, satellites.Entries, briefUnlessMarked: false);
        StoredRun run = session.Run(job, satellites);
        var watches = new Result(run.Completion) { Source = run.Rows(WatchStore.Read) };
        return new Result<FrozenStatus>(run.Completion, _ => NamedRow.Of(watches).Select(row => new FrozenStatus(row)))
        {
            RunId = run.Id,
            Source = request.Compare ? run.Rows(WatchStore.ReadComparisons) : watches.Source,
            ForPeople = (output, rows) =>
                TextTable.Write(output, request.Compare ? WatchTable.Comparison(rows) : WatchTable.ForPeople(rows)),
            Opm = satellites.Entries is [var only] ? output => OpmWriter.Write(output, BurnsOf(run, only.Id), call.Now) : null,
            Chart = () => Plot(call, run, satellites.Entries.Count),
        };
    });

    /// <summary>The night's watch, of the satellites that are marked as frozen or are near a frozen point. Null if there is none.</summary>
    public static StoredRun? WatchNearlyFrozen(Call call, BatchSession session, SelectedSatellites satellites)
    {
        GravityField field = GravityReader.Read(session.Snapshot, session.Model.Gravity, FrozenJob.DefaultDegree, zonalsOnly: true).Field;
        if (field.J(2) == 0)
        {
            call.Tell("Frozen orbits were not watched: the gravity field has no J2.");
            return null;
        }

        IReadOnlyList<SatelliteEntry> watched = FrozenScreen.Pick(session.Snapshot, field, satellites.Entries, call.Stop);
        call.Stop.ThrowIfCancellationRequested();
        return watched.Count == 0
            ? null
            : session.Run(
                new FrozenJob(session.Snapshot, new() { Model = session.Model }, watched, briefUnlessMarked: true), new(watched, []));
    }

    private static BurnPlan BurnsOf(StoredRun run, string id) => run.Read((catalog, runId) => BurnPlanStore.Read(catalog, runId, id))
        ?? throw new ApsisException($"No burns could be planned for satellite {id}. Run it without --format opm to see why.");

    private static Chart Plot(Call call, StoredRun run, int satellites)
    {
        if (satellites > FrozenPlots.MaxDrawn)
        {
            call.Tell(Invariant($"The plot shows the first {FrozenPlots.MaxDrawn} satellites. Choose others with --satellite."));
        }

        return FrozenPlots.Watch(run.Read((catalog, id) => WatchPaths.Read(catalog, id, FrozenPlots.MaxDrawn)));
    }
}
