using Apsis.Catalog.Rules;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>Checks satellites against the disposal rules.</summary>
internal static class ComplyOperation
{
    public static Result<RuleCheck> Run(Call call, ComplyRequest request) => BatchOperation.Run(call, request, session =>
    {
        SelectedSatellites satellites = session.Satellites();
        var job = new ComplianceJob(
            session.Snapshot, request with { Model = session.Model }, satellites.Entries, session.Selection.FileIds);
        StoredRun run = session.Run(job, satellites);
        return new Result<RuleCheck>(run.Completion, result => NamedRow.Of(result).Select(row => new RuleCheck(row)))
        {
            RunId = run.Id,
            Source = run.Rows(ComplianceStore.Read),
            ForPeople = ComplianceTable.Write,
        };
    });
}
