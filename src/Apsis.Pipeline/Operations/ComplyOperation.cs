using Apsis.Catalog;
using Apsis.Catalog.Rules;
using Apsis.Catalog.Runs;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Filings;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>Checks satellites against the disposal rules, and writes the document if one is asked for.</summary>
internal static class ComplyOperation
{
    /// <summary>Each satellite takes about five pages.</summary>
    private const int MaxInDocument = 50;

    public static Result<RuleCheck> Run(Call call, ComplyRequest request)
    {
        // A document needs more of each satellite than is stored, so it cannot take up an unfinished run.
        request = request with { Restart = request.Restart || (request.Document is not null && request.Shard is null) };
        return BatchOperation.Run(call, request, session =>
        {
            SelectedSatellites satellites = session.Satellites();
            if (request.Document is not null && satellites.Entries.Count > MaxInDocument)
            {
                throw new ApsisException($"A document holds at most {MaxInDocument} satellites. Choose some with --satellite.");
            }

            ComplyRequest dated = request with { Model = session.Model };
            var job = new ComplianceJob(session.Snapshot, dated, satellites.Entries, session.Selection.FileIds);
            StoredRun run = session.Run(job, satellites);
            Completion written = request.Document is { } path ? WriteDocument(call, path, dated, job, satellites, run) : run.Completion;
            return new Result<RuleCheck>(run.Completion.And(written), result => NamedRow.Of(result).Select(row => new RuleCheck(row)))
            {
                RunId = run.Id,
                Source = run.Rows(ComplianceStore.Read),
                ForPeople = ComplianceTable.Write,
            };
        });
    }

    private static Completion WriteDocument(
        Call call, string path, ComplyRequest request, ComplianceJob job, SelectedSatellites satellites, StoredRun run)
    {
        string[] ids = [.. satellites.Entries.Select(entry => entry.Id).OrderBy(id => id.Length).ThenBy(id => id, StringComparer.Ordinal)];
        if (call.Stop.IsCancellationRequested || job.Filings.IsEmpty)
        {
            call.Tell($"{path} was not written: {(job.Filings.IsEmpty ? "no satellite was assessed" : "the run was stopped")}.");
            return Completion.Failed;
        }

        // The command names no particular file, so that a document does not depend on where it is put.
        var provenance = new Provenance(
            RunStore.Version, $"apsis {request.Command} --document filing.html", job.Options, [.. job.Inputs.Notes, .. satellites.Notes],
            run.Read(ComplianceStore.Sources));
        Dictionary<string, string> failures = run.Read(ComplianceStore.Failures);
        string document = FilingDocument.Of(
            [.. ids.Where(job.Filings.ContainsKey).Select(id => job.Filings[id])],
            [.. ids.Where(id => !job.Filings.ContainsKey(id)).Select(id => (id, failures.GetValueOrDefault(id, "It was not stored.")))],
            provenance);
        try
        {
            File.WriteAllText(path, document);
            call.Tell($"Wrote {path}.");
            return Completion.Done;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            call.Tell($"{path} was not written: {failure.Message} The results are stored.");
            return Completion.Failed;
        }
    }
}
