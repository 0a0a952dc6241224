using System.Data.Common;
using System.Net;
using Apsis.Catalog;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates;

/// <summary>Downloads sources and loads them. A download reaches the catalog only whole, and only through the ordinary readers.</summary>
internal sealed class Updater(CatalogDatabase catalog, TimeProvider clock)
{
    /// <summary>How long a publisher that wants no request after a refusal is left alone, at least, and how long any is at most.</summary>
    private static readonly TimeSpan ShortestHold = TimeSpan.FromHours(2), LongestHold = TimeSpan.FromDays(7);

    /// <summary>A request that was noted further ahead than this was noted by a wrong clock.</summary>
    private static readonly TimeSpan MaxClockSkew = TimeSpan.FromMinutes(5);

    public TimeSpan FirstRetryDelay { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>What was set aside.</summary>
    public List<string> Notes { get; } = [];

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>Updates the sources as the sequence is read. One that fails does not stop the others.</summary>
    public IEnumerable<SourceReport> Update(IReadOnlyList<Source> sources, CancellationToken stop)
    {
        foreach (Source source in sources)
        {
            stop.ThrowIfCancellationRequested();
            SourceReport report;
            try
            {
                report = catalog.Write(() => Claim(source)) ?? Fetch(source, sources, stop);
            }
            catch (Exception failure) when (failure is DbException or IOException or UnauthorizedAccessException)
            {
                report = new(source.Name, SourceStatus.Failed, $"it could not be stored. {failure.Message}");
            }

            yield return report;
        }
    }

    /// <summary>The name that the catalog knows a download by. Some formats have their date of issue only there.</summary>
    private static string FileName(Source source, Uri address)
    {
        string name = address.Query.Length == 0 && address.Segments[^1] is [.., not '/'] last ? last : source.Name + ".download";
        return string.Concat(name.TakeLast(100).Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' ? c : '_'));
    }

    /// <summary>Notes that the source is being asked, or says why it is not to be. Of two processes, only one gets to ask.</summary>
    private SourceReport? Claim(Source source)
    {
        if (source.OnlyWithoutGravityModel && DownloadStore.HasGravityModel(catalog))
        {
            return new(source.Name, SourceStatus.Skipped, "the catalog has a gravity model.");
        }

        DownloadState state = DownloadStore.Read(catalog, source.Url);
        DateTime?[] limits = [source.MinInterval > TimeSpan.Zero ? state.Asked + source.MinInterval : null, state.HeldUntil];
        bool clockWasAhead = state.Asked > Now + MaxClockSkew || state.HeldUntil > Now + LongestHold + MaxClockSkew;
        if (clockWasAhead)
        {
            Notes.Add($"Source {source.Name}: its last request is dated in the future, so a clock was ahead. That date is set aside.");
        }
        else if (limits.Max() is { } next && next > Now)
        {
            return state.Failure is null
                ? new(source.Name, SourceStatus.Skipped, $"not asked again before {SqlText.Seconds(next)}.")
                : new(source.Name, SourceStatus.Failed, $"not asked before {SqlText.Seconds(next)}. Earlier: {state.Failure}");
        }

        DownloadStore.Ask(catalog, source.Url, source.Name, Now);
        return null;
    }

    private SourceReport Fetch(Source source, IReadOnlyList<Source> all, CancellationToken stop)
    {
        Validators? known = DownloadStore.Read(catalog, source.Url).Loaded;
        Uri[] addresses = [.. source.Addresses(isFirst: known is null, Now)];
        using var downloader = new Downloader(source, FirstRetryDelay);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("apsis-");
        try
        {
            foreach (Uri address in addresses)
            {
                string path = Path.Combine(folder.FullName, FileName(source, address));
                Answer answer = downloader.Fetch(address, known, path, stop);
                if (answer.Failure is null)
                {
                    return Load(source, answer.Validators, path);
                }

                if (answer.Status != HttpStatusCode.NotFound || addresses.Length == 1 || source.StopOnRefusal)
                {
                    return Refused(source, all, $"{address}: {answer.Failure}", answer);
                }
            }

            return Fail(source, $"{source.Url}: the server has no issue of the last six months at this address.", null);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Loads a download. Without validators there is none, as the server said that the last one is current.</summary>
    private SourceReport Load(Source source, Validators? download, string path)
    {
        List<FileReport> files = [];
        if (download is not null)
        {
            using var ingester = new Ingester(catalog, clock) { Origin = source.Url };
            files.AddRange(ingester.Load([path]).Select(file =>
                file with { Path = file.Path.Replace(path, download.Url), Message = file.Message?.Replace(path, download.Url) }));
        }

        bool noneRead = files.TrueForAll(file => file.FileId is null);
        if (files.Find(file => noneRead || file.Status == FileStatus.Refused) is { Message: { } cause })
        {
            return Fail(source, cause, null);
        }

        catalog.Write(() => DownloadStore.Succeed(catalog, source.Url, download, Now));
        bool anyNew = files.Exists(file => file.Status == FileStatus.Loaded);
        return new(source.Name, anyNew ? SourceStatus.Loaded : SourceStatus.Unchanged) { Files = files };
    }

    /// <summary>Notes a failed request, and keeps away from the server for as long as it or its publisher's rules ask.</summary>
    private SourceReport Refused(Source source, IReadOnlyList<Source> all, string failure, Answer answer)
    {
        bool stopsHost = source.StopOnRefusal && answer.Status is not null;
        TimeSpan?[] pauses = [answer.RetryAfter > LongestHold ? LongestHold : answer.RetryAfter, stopsHost ? ShortestHold : null];
        DateTime? heldUntil = Now + pauses.Max();
        foreach (Source other in all.Where(other => stopsHost && other != source && other.StopOnRefusal && other.Host == source.Host))
        {
            Fail(other, $"{source.Host} refused the request for {source.Name}.", heldUntil);
        }

        return Fail(source, failure, heldUntil);
    }

    private SourceReport Fail(Source source, string failure, DateTime? heldUntil)
    {
        catalog.Write(() => DownloadStore.Fail(catalog, source.Url, source.Name, failure, heldUntil));
        return new(source.Name, SourceStatus.Failed, failure);
    }
}
