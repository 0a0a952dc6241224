using Apsis.Catalog.Sources;
using Apsis.Ingest;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>Loads the paths that were typed, and tells what could not be loaded.</summary>
internal static class IngestStep
{
    private const int MostRejectionsShown = 10;
    private const int FewestForProgress = 5;

    public static (IReadOnlyList<FileReport> Files, ExitCode Code) Run(Invocation invocation, IEnumerable<string> paths) =>
        Run(invocation, paths, IngestOptions.None);

    public static (IReadOnlyList<FileReport> Files, ExitCode Code) Run(
        Invocation invocation, IEnumerable<string> paths, IngestOptions options)
    {
        using var ingester = new Ingester(invocation.CatalogPath, invocation.Terminal.Clock) { Options = options };
        IReadOnlyList<FoundFile> found = ingester.Find(paths);
        List<FileReport> files = found.Count < FewestForProgress
            ? Load(invocation, ingester, found, null)
            : invocation.Terminal.WithProgress("ingest", found.Count, progress => Load(invocation, ingester, found, progress));
        files.ForEach(file => Tell(invocation.Terminal, file));
        if (invocation.Stop.IsCancellationRequested && files.Count > 0)
        {
            invocation.Terminal.Tell("Interrupted. The files so far are stored.");
            return (files, ExitCode.DoneInPart);
        }

        bool anyStored = files.Count == 0 || files.Any(file => file.FileId is not null);
        bool anyLost = files.Any(file => file.Status == FileStatus.Refused || file.Rejections.Count > 0);
        return (files, !anyStored ? ExitCode.Failed : anyLost ? ExitCode.DoneInPart : ExitCode.Done);
    }

    /// <summary>Loads until the user interrupts. Messages wait for the end, as they would tear the progress bar.</summary>
    private static List<FileReport> Load(Invocation invocation, Ingester ingester, IReadOnlyList<FoundFile> found, Action<int>? progress)
    {
        var files = new List<FileReport>();
        foreach ((int index, FileReport file) in found.SelectMany((next, index) => ingester.Load(next).Select(file => (index, file))))
        {
            files.Add(file);
            progress?.Invoke(index + 1);
            if (invocation.Stop.IsCancellationRequested)
            {
                break;
            }
        }

        return files;
    }

    private static void Tell(Terminal terminal, FileReport file)
    {
        if (file.Message is { } message)
        {
            terminal.Tell(file.Status == FileStatus.Skipped ? $"Skipped {message}" : message);
        }

        foreach (string note in file.Notes.Distinct())
        {
            terminal.Tell($"{file.Path}: {note}");
        }

        foreach (Rejection rejection in file.Rejections.Take(MostRejectionsShown))
        {
            terminal.Tell(Invariant($"{file.Path}, line {rejection.Line}: {rejection.Reason}"));
        }

        if (file.Rejections.Count > MostRejectionsShown)
        {
            int more = file.Rejections.Count - MostRejectionsShown;
            terminal.Tell(Invariant($"{file.Path}: {more} more records were rejected. The view 'rejections' has them all."));
        }
    }
}
