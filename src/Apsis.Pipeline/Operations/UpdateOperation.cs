using Apsis.Catalog;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Updates;
using Apsis.Ingest;
using Apsis.Ingest.Updates;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Downloads the sources into the catalog, and tells what failed.</summary>
internal static class UpdateOperation
{
    public static Result<SourceReport> Run(Call call, UpdateRequest request)
    {
        request.Validate();
        IReadOnlyList<Source> sources = SourceList.Read(request.SourcesFile);
        List<SourceReport> reports = Download(call, request, sources);
        reports.ForEach(report => Tell(call, report));

        bool anyGood = reports.Exists(report => report.Files.Count > 0 || report is { Status: not SourceStatus.Failed, IsIdle: false })
            || reports.Count(report => report.IsIdle) == sources.Count;
        bool anyLost = reports.Count < sources.Count
            || reports.Exists(report => report.Status == SourceStatus.Failed || report.Files.Any(file => file.Rejections.Count > 0));
        var rows = new Rows(["source", "status", "records", "rejected", "message"], reports.Select(RowOf));
        return new(!anyGood ? Completion.Failed : anyLost ? Completion.DoneInPart : Completion.Done, _ => reports)
        {
            Source = use => use(rows),
        };
    }

    private static List<SourceReport> Download(Call call, UpdateRequest request, IReadOnlyList<Source> sources)
    {
        using var catalog = call.OpenOrCreate();
        var reports = new List<SourceReport>();
        var updater = new Updater(catalog, call.Clock)
        {
            Variable = call.Variable,
            NamedSatellites = request.Satellites,
            NetworkWait = TimeSpan.FromMinutes(request.WaitForNetworkMinutes),
        };
        if (request.Retry)
        {
            catalog.Write(() => HoldStore.Lift(catalog));
        }

        try
        {
            call.Advance("update", 0, sources.Count);
            foreach (SourceReport report in updater.Update(sources, call.Stop))
            {
                reports.Add(report);
                call.Advance("update", reports.Count, sources.Count);
            }
        }
        catch (OperationCanceledException) when (call.Stop.IsCancellationRequested)
        {
            call.Tell("Interrupted. The sources so far are stored.");
        }

        call.TellOnce(updater.Notes);
        return reports;
    }

    private static IReadOnlyList<object?> RowOf(SourceReport source) =>
    [
        source.Name, SqlText.Of(source.Status), source.Files.Sum(file => file.Records),
        source.Files.Sum(file => file.Rejections.Count), source.Message,
    ];

    private static void Tell(Call call, SourceReport report)
    {
        if (report.Status == SourceStatus.Failed)
        {
            call.Tell($"Source {report.Name}: {report.Message}");
        }

        foreach (string note in report.Files.SelectMany(file => file.Notes))
        {
            call.Tell($"Source {report.Name}: {note}");
        }

        foreach (FileReport file in report.Files.Where(file => file.Rejections.Count > 0))
        {
            call.Tell(Invariant($"Source {report.Name}: {file.Path}, line {file.Rejections[0].Line}: {file.Rejections[0].Reason}")
                + (file.Rejections.Count > 1 ? Invariant($" The view 'rejections' has all {file.Rejections.Count}.") : ""));
        }
    }
}
