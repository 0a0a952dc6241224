using Apsis.Catalog.Sources;
using Apsis.Ingest;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>Loads the paths that were typed, and tells what could not be loaded.</summary>
internal static class IngestStep
{
    private const int MostRejectionsShown = 10;

    public static (IReadOnlyList<FileReport> Files, ExitCode Code) Run(Invocation invocation, IEnumerable<string> paths) =>
        Run(invocation, paths, IngestOptions.None);

    public static (IReadOnlyList<FileReport> Files, ExitCode Code) Run(Invocation invocation, IEnumerable<string> paths, IngestOptions options)
    {
        using var ingester = new Ingester(invocation.CatalogPath, invocation.Terminal.Clock) { Options = options };
        var files = new List<FileReport>();
        foreach (FileReport file in ingester.Load(paths))
        {
            files.Add(file);
            Tell(invocation.Terminal, file);
            if (invocation.Stop.IsCancellationRequested)
            {
                invocation.Terminal.Tell("Interrupted. The files so far are stored.");
                return (files, ExitCode.DoneInPart);
            }
        }

        bool anyStored = files.Count == 0 || files.Any(file => file.FileId is not null);
        bool anyLost = files.Any(file => file.Status == FileStatus.Refused || file.Rejections.Count > 0);
        return (files, !anyStored ? ExitCode.Failed : anyLost ? ExitCode.DoneInPart : ExitCode.Done);
    }

    private static void Tell(Terminal terminal, FileReport file)
    {
        if (file.Message is { } message)
        {
            terminal.Tell(file.Status == FileStatus.Skipped ? $"Skipped {message}" : message);
        }

        foreach (string note in file.Notes)
        {
            terminal.Tell($"{file.Path}: {note}");
        }

        foreach (Rejection rejection in file.Rejections.Take(MostRejectionsShown))
        {
            terminal.Tell(Invariant($"{file.Path}, line {rejection.Line}: {rejection.Reason}"));
        }

        if (file.Rejections.Count > MostRejectionsShown)
        {
            terminal.Tell(Invariant($"{file.Path}: {file.Rejections.Count - MostRejectionsShown} more records were rejected. The view 'rejections' has them all."));
        }
    }
}
