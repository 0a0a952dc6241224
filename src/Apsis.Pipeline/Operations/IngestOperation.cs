using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Apsis.Ingest;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>The files that a call loaded, and how that went.</summary>
internal sealed record LoadedFiles(IReadOnlyList<FileReport> Files, Completion Completion)
{
    public bool AnyIsNew => Files.Any(file => file.Status == FileStatus.Loaded);

    /// <summary>The satellites that the files give an orbit or properties for.</summary>
    public string[] SatelliteIds { get; } = [.. Files.SelectMany(file => file.SatelliteIds).Distinct()];

    /// <summary>The named satellites, else those in the files, else all. What the files state wins over the rest of the catalog.</summary>
    public SatelliteSelection Select(SatelliteRequest request) =>
        new(request.NamedIds ?? (SatelliteIds.Length > 0 ? SatelliteIds : null), [.. Files.Select(file => file.FileId).OfType<long>()])
        {
            NamedSets = [.. Files.SelectMany(file => file.ElementSets)],
        };
}

/// <summary>Loads files, and tells what could not be loaded.</summary>
internal static class IngestOperation
{
    private const int MaxRejectionsShown = 10;
    private const int MinFilesForProgress = 5;

    public static Result<FileReport> Run(Call call, IngestRequest request)
    {
        using var ingester = new Ingester(call.CatalogPath, call.Clock, call.Stop) { Options = request.Options };
        (IReadOnlyList<FileReport> files, Completion completion) = Load(call, ingester, request.Paths);
        var rows = new Rows(
            ["file", "status", "format", "records", "rejected", "added", "changed", "withdrawn"],
            files.Select(file => (IReadOnlyList<object?>)
            [
                file.Path, SqlText.Of(file.Status), file.Format, file.Records, file.Rejections.Count,
                file.Added, file.Changed, file.Withdrawn,
            ]));
        return new(completion, _ => files) { Source = completion == Completion.Failed ? null : use => use(rows) };
    }

    /// <summary>Loads the paths that come with a question, and remembers which element sets they name.</summary>
    public static LoadedFiles LoadNamed(Call call, IReadOnlyList<string> paths)
    {
        using var ingester = new Ingester(call.CatalogPath, call.Clock, call.Stop) { ListsElementSets = true };
        return Load(call, ingester, paths);
    }

    /// <summary>Loads until the call is stopped.</summary>
    public static LoadedFiles Load(Call call, Ingester ingester, IReadOnlyList<string> paths)
    {
        IReadOnlyList<FoundFile> found = ingester.Find(paths);
        var files = new List<FileReport>();
        foreach ((int index, FileReport file) in found.SelectMany((next, index) => ingester.Load(next).Select(file => (index, file))))
        {
            files.Add(file);
            if (found.Count >= MinFilesForProgress)
            {
                call.Advance("ingest", index + 1, found.Count);
            }

            if (call.Stop.IsCancellationRequested)
            {
                break;
            }
        }

        files.ForEach(file => Tell(call, file));
        if (call.Stop.IsCancellationRequested && files.Count > 0)
        {
            call.Tell("Interrupted. The files so far are stored.");
            return new(files, Completion.DoneInPart);
        }

        bool anyStored = files.Count == 0 || files.Any(file => file.FileId is not null);
        bool anyLost = files.Any(file => file.Status == FileStatus.Refused || file.Rejections.Count > 0);
        return new(files, !anyStored ? Completion.Failed : anyLost ? Completion.DoneInPart : Completion.Done);
    }

    private static void Tell(Call call, FileReport file)
    {
        if (file.Message is { } message)
        {
            call.Tell(file.Status == FileStatus.Skipped ? $"Skipped {message}" : message);
        }

        foreach (string note in file.Notes.Distinct())
        {
            call.Tell($"{file.Path}: {note}");
        }

        foreach (Rejection rejection in file.Rejections.Take(MaxRejectionsShown))
        {
            call.Tell(Invariant($"{file.Path}, line {rejection.Line}: {rejection.Reason}"));
        }

        if (file.Rejections.Count - MaxRejectionsShown is > 0 and int more)
        {
            call.Tell(Invariant($"{file.Path}: {more} more records were rejected. The view 'rejections' has them all."));
        }
    }
}
