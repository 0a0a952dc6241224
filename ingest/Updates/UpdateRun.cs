using Apsis.Catalog;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates;

/// <summary>What was loaded from a download, or why nothing was.</summary>
internal sealed record LoadedDownload(IReadOnlyList<FileReport> Files, string? Failure);

/// <summary>What the clients of one update share: the catalog, the clock, and a folder for downloads that goes with it.</summary>
internal sealed class UpdateRun(CatalogDatabase catalog, TimeProvider clock, List<string> notes, CancellationToken stop) : IDisposable
{
    private const int MaxNameLength = 100;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("apsis-");

    public CatalogDatabase Catalog => catalog;

    public CancellationToken Stop => stop;

    public DateTime Now => clock.GetUtcNow().UtcDateTime;

    public required TimeSpan FirstRetryDelay { get; init; }

    /// <summary>The catalogue numbers of the user's own satellites.</summary>
    public required IReadOnlyList<int> Own { get; init; }

    /// <summary>The strict hosts that could not be reached in this round. Each of their sources would wait out a whole time-out.</summary>
    public Dictionary<string, Answer> Unreached { get; } = [];

    /// <summary>Says what a hold means to the user.</summary>
    public static string Describe(Hold hold) => hold.NeedsPerson
        ? $"not asked until you have looked into this and run 'apsis update --retry'. Earlier: {hold.Reason}"
        : $"not asked before {SqlText.Seconds(hold.Until)}. Earlier: {hold.Reason}";

    public void Tell(Source source, string note) => notes.Add($"Source {source.Name}: {note}");

    /// <summary>Where to save a download. The catalog will know it by this name.</summary>
    public string PathFor(string name) => Path.Combine(
        folder.FullName,
        string.Concat(name.TakeLast(MaxNameLength).Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' ? c : '_')));

    /// <summary>Loads a download through the ordinary readers, and deletes it.</summary>
    /// <param name="path">Where it is saved.</param>
    /// <param name="origin">What all of its versions have in common.</param>
    /// <param name="address">What messages call it.</param>
    public LoadedDownload Load(string path, string origin, string address)
    {
        using var ingester = new Ingester(catalog, clock) { Origin = origin };
        List<FileReport> files =
        [
            .. ingester.Load([path])
                .Select(file => file with { Path = file.Path.Replace(path, address), Message = file.Message?.Replace(path, address) }),
        ];
        File.Delete(path);
        bool noneRead = files.TrueForAll(file => file.FileId is null);
        return files.Find(file => noneRead || file.Status == FileStatus.Refused) is { Message: { } cause }
            ? new([], cause)
            : new(files, null);
    }

    /// <summary>Notes that a source was asked with success.</summary>
    public SourceReport Succeed(Source source, IReadOnlyList<FileReport> files, Validators? download = null, string? message = null)
    {
        catalog.Write(() => DownloadStore.Succeed(catalog, source.Url, source.Name, download, Now));
        bool anyNew = files.Any(file => file.Status == FileStatus.Loaded);
        return new(source.Name, anyNew ? SourceStatus.Loaded : SourceStatus.Unchanged, message) { Files = files };
    }

    public SourceReport Fail(Source source, string failure, DateTime? heldUntil = null)
    {
        catalog.Write(() => DownloadStore.Fail(catalog, source.Url, source.Name, failure, heldUntil));
        return new(source.Name, SourceStatus.Failed, failure);
    }

    /// <summary>Opens a service's log, with any dates that a wrong clock gave it mended.</summary>
    public RequestLog OpenLog(Source source, string service)
    {
        var log = new RequestLog(catalog, service);
        if (catalog.Write(() => log.MendDates(Now)))
        {
            Tell(source, "earlier requests are dated in the future, so a clock was ahead. They still count towards the service's limits.");
        }

        return log;
    }

    public void Wait(TimeSpan time) => Task.Delay(time, stop).GetAwaiter().GetResult();

    public void Dispose() => folder.Delete(recursive: true);
}
