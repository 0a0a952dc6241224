using System.CommandLine;
using Apsis.Catalog;
using Apsis.Cli.Options;
using Apsis.Ingest;
using Apsis.Ingest.Updates;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>Downloads the sources into the catalog, and tells what failed.</summary>
internal static class UpdateStep
{
    public static Option<string> Sources { get; } = Define.Path(
        "--sources", "FILE", "A JSON list of sources in place of the built-in one, which 'apsis update --print-sources' prints.");

    public static (IReadOnlyList<SourceReport> Sources, ExitCode Code) Run(Invocation invocation)
    {
        IReadOnlyList<Source> sources = SourceList.Read(invocation.Get(Sources));
        using var catalog = CatalogDatabase.OpenOrCreate(invocation.CatalogPath);
        var reports = new List<SourceReport>();
        try
        {
            invocation.Terminal.WithProgress("update", sources.Count, progress =>
            {
                foreach (SourceReport report in new Updater(catalog, invocation.Terminal.Clock).Update(sources, invocation.Stop))
                {
                    reports.Add(report);
                    progress?.Invoke(reports.Count);
                }

                return reports;
            });
        }
        catch (OperationCanceledException) when (invocation.Stop.IsCancellationRequested)
        {
            invocation.Terminal.Tell("Interrupted. The sources so far are stored.");
        }

        reports.ForEach(report => Tell(invocation.Terminal, report));
        bool anyGood = reports.Exists(report => report.Status != SourceStatus.Failed);
        bool anyLost = reports.Count < sources.Count
            || reports.Exists(report => report.Status == SourceStatus.Failed || report.Files.Any(file => file.Rejections.Count > 0));
        return (reports, !anyGood ? ExitCode.Failed : anyLost ? ExitCode.DoneInPart : ExitCode.Done);
    }

    private static void Tell(Terminal terminal, SourceReport report)
    {
        if (report.Status == SourceStatus.Failed)
        {
            terminal.Tell($"Source {report.Name}: {report.Message}");
        }

        foreach (string note in report.Files.SelectMany(file => file.Notes))
        {
            terminal.Tell($"Source {report.Name}: {note}");
        }

        foreach (FileReport file in report.Files.Where(file => file.Rejections.Count > 0))
        {
            terminal.Tell(Invariant($"Source {report.Name}: {file.Path}, line {file.Rejections[0].Line}: {file.Rejections[0].Reason}")
                + (file.Rejections.Count > 1 ? Invariant($" The view 'rejections' has all {file.Rejections.Count}.") : ""));
        }
    }
}
