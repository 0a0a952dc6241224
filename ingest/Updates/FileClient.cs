using System.Net;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates;

/// <summary>Updates a source that is one file.</summary>
internal sealed class FileClient(UpdateRun run, Source source)
{
    /// <summary>How long an address is left alone after its server has spoken of a rate limit.</summary>
    private static readonly TimeSpan RateLimitHold = TimeSpan.FromHours(1);

    private readonly StrictPublisher? strict = source.IsStrict ? new(run, source) : null;

    public SourceReport Update()
    {
        DownloadState before = DownloadStore.Read(run.Catalog, source.Url);
        if (run.Catalog.Write(Claim) is { } notAsked)
        {
            return notAsked;
        }

        Uri[] addresses = [.. source.Addresses(isFirst: before.Loaded is null, run.Now)];
        using var downloader = new Downloader(source, run.FirstRetryDelay);
        foreach (Uri address in addresses)
        {
            string path = run.PathFor(FileName(address));
            Answer Fetch() => downloader.Fetch(address, before.Loaded, path, run.Stop);
            Answer answer = strict is null ? Fetch() : strict.Ask(address, Fetch);
            if (answer.NeverConnected && address == addresses[0])
            {
                run.Catalog.Write(() => DownloadStore.Unask(run.Catalog, source.Url, before.Asked));
                return run.Fail(source, $"{address}: {answer.Failure}") with { NeverConnected = true };
            }

            if (answer.Status != HttpStatusCode.NotFound || addresses.Length == 1 || source.IsStrict)
            {
                return Report(address, answer, path);
            }
        }

        return run.Fail(source, $"{source.Url}: the server has no issue of the last six months at this address.");
    }

    /// <summary>The name that the catalog knows a download by. Some formats have their date of issue only there.</summary>
    private string FileName(Uri address) =>
        address.Query.Length == 0 && address.Segments[^1] is [.., not '/'] last ? last : source.Name + ".download";

    /// <summary>Notes that the source is being asked, or says why it is not to be. Of two processes, only one gets to ask.</summary>
    private SourceReport? Claim()
    {
        DateTime now = run.Now;
        DownloadState state = DownloadStore.Read(run.Catalog, source.Url);
        DateTime?[] limits = [source.MinInterval > TimeSpan.Zero ? state.Asked + source.MinInterval : null, state.HeldUntil];
        DateTime latest = now + DownloadStore.MaxClockSkew;
        bool clockWasAhead = state.Asked > latest || state.HeldUntil > latest + Answer.MaxRetryAfter;
        DateTime? next = !clockWasAhead && limits.Max() > now ? limits.Max() : null;
        if (next is not null && state.Failure is null)
        {
            return new(source.Name, SourceStatus.Skipped, $"not asked again before {SqlText.Seconds(next.Value)}.");
        }

        if (strict?.Obstacle() is { } obstacle)
        {
            DownloadStore.Fail(run.Catalog, source.Url, source.Name, state.Failure ?? obstacle, state.HeldUntil);
            return new(source.Name, SourceStatus.Failed, obstacle);
        }

        if (next is not null)
        {
            return new(source.Name, SourceStatus.Failed, $"not asked before {SqlText.Seconds(next.Value)}. Earlier: {state.Failure}");
        }

        if (clockWasAhead)
        {
            run.Tell(source, "its last request is dated in the future, so a clock was ahead. That date is set aside.");
        }

        DownloadStore.Ask(run.Catalog, source.Url, source.Name, now);
        return null;
    }

    private SourceReport Report(Uri address, Answer answer, string path)
    {
        switch (answer)
        {
            case { Word: ServiceWord.Repeat }:
                return run.Succeed(source, [], message: "the publisher has nothing newer than this IP address last fetched.");
            case { Word: ServiceWord.UnknownObject }:
                string unknown = $"{address}: the publisher has no element sets of this object or list.";
                run.Tell(source, unknown);
                return run.Succeed(source, [], message: unknown);
            case { Failure: { } failure }:
                TimeSpan? pause = answer.Word == ServiceWord.RateLimit ? answer.PauseOfAtLeast(RateLimitHold) : answer.RetryAfter;
                return run.Fail(source, $"{address}: {failure}", run.Now + pause);
            case { Validators: null }:
                return run.Succeed(source, [], message: answer.Word == ServiceWord.NoRecords ? "the reply has no records." : null);
        }

        LoadedDownload loaded = run.Load(path, source.Url, address.AbsoluteUri);
        if (loaded.Failure is null)
        {
            return run.Succeed(source, loaded.Files, answer.Validators);
        }

        strict?.NoteUnreadable(answer, loaded.Failure);
        return run.Fail(source, loaded.Failure);
    }
}
