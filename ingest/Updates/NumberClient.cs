using Apsis.Catalog.Runs;
using Apsis.Catalog.Updates;
using static System.FormattableString;

namespace Apsis.Ingest.Updates;

/// <summary>
/// Asks for each of the user's own satellites by its number, unless another source has just brought it. The replies are loaded as one
/// file, so that a night adds one source to the catalog and not one for each satellite.
/// </summary>
internal sealed class NumberClient(UpdateRun run, Source source)
{
    /// <summary>A larger fleet takes turns over the runs.</summary>
    private const int MaxRequests = 100;

    /// <summary>Unknown objects may use half of the errors that the publisher allows, and leave the rest to its other sources.</summary>
    private const int MaxErrors = 20;

    private const int MaxNamed = 10;

    private static readonly TimeSpan UnknownInterval = TimeSpan.FromHours(20);

    private readonly StrictPublisher publisher = new(run, source);
    private readonly List<int> unknown = [];
    private readonly string path = run.PathFor(source.Name + ".download");
    private int asked;

    public SourceReport Update()
    {
        using IDisposable? alone = FileLock.TryTake(run.Catalog.Path, "numbers");
        List<int> due = alone is null ? [] : Due();
        if (due.Count == 0)
        {
            string reason = run.Own.Count == 0 ? "none of your own satellites has a catalogue number." : "none of your satellites is due.";
            return new(source.Name, SourceStatus.Skipped, reason) { IsIdle = run.Own.Count == 0 };
        }

        Answer? refusal = Fetch(due);
        LoadedDownload loaded = File.Exists(path) ? run.Load(path, source.Url, source.Url) : new([], null);
        string? remarks = Remarks(left: refusal is null ? due.Count - asked : 0);
        if (remarks is not null)
        {
            run.Tell(source, remarks);
        }

        return (refusal?.Failure ?? loaded.Failure) is { } failure
            ? run.Fail(source, failure) with { Files = loaded.Files, NeverConnected = asked == 0 && refusal is { NeverConnected: true } }
            : run.Succeed(source, loaded.Files, message: remarks);
    }

    /// <summary>The numbers to ask for: those that have waited longest first, and those that the publisher did not know last.</summary>
    private List<int> Due() =>
    [
        .. from number in run.Own
           let last = publisher.Log.Of(source.AddressOf(number).AbsoluteUri).FirstOrDefault()
           let isUnknown = last?.Outcome == RequestOutcome.Unknown
           let interval = isUnknown && source.MinInterval < UnknownInterval ? UnknownInterval : source.MinInterval
           where interval == TimeSpan.Zero || !(last?.Asked + interval > run.Now)
           where !DownloadStore.HasJustBrought(run.Catalog, number, source.Url, run.Now)
           orderby isUnknown, last?.Asked
           select number,
    ];

    /// <summary>Gathers the replies in one file. Returns what ended that early, if anything did.</summary>
    private Answer? Fetch(List<int> numbers)
    {
        using var downloader = new Downloader(source, run.FirstRetryDelay);
        string replyPath = path + ".part";
        foreach (Uri address in numbers.Take(MaxRequests).Select(source.AddressOf))
        {
            if (run.Catalog.Write(publisher.Obstacle) is { } obstacle)
            {
                return new(null, obstacle);
            }

            if (publisher.RecentErrors >= MaxErrors)
            {
                break;
            }

            Answer answer = publisher.Ask(address, () => downloader.Fetch(address, null, replyPath, run.Stop));
            if (answer.Word == ServiceWord.UnknownObject)
            {
                unknown.Add(numbers[asked]);
            }
            else if (answer.Failure is not null && answer.Word != ServiceWord.Repeat)
            {
                return answer with { Failure = $"{address}: {answer.Failure}" };
            }
            else if (answer.Validators is not null && Keep(answer, replyPath, address) is { } unreadable)
            {
                publisher.NoteUnreadable(answer, unreadable);
                return answer with { Failure = unreadable };
            }

            asked++;
        }

        return null;
    }

    /// <summary>Adds a reply to the others, or says why it cannot be read. One bad reply must not cost the rest.</summary>
    private string? Keep(Answer answer, string replyPath, Uri address)
    {
        if (answer.Text.Trim().Length == 0)
        {
            return null;
        }

        try
        {
            Formats.Read(Text.InputFile.Open(replyPath));
            File.AppendAllText(path, File.ReadAllText(replyPath).TrimEnd() + "\n");
            return null;
        }
        catch (InputException refusal)
        {
            return refusal.Message.Replace(replyPath, address.AbsoluteUri);
        }
    }

    private string? Remarks(int left)
    {
        string more = unknown.Count > MaxNamed ? Invariant($" and {unknown.Count - MaxNamed} more") : "";
        string?[] remarks =
        [
            unknown.Count > 0 ? $"the publisher has no element sets of {string.Join(", ", unknown.Take(MaxNamed))}{more}." : null,
            left > 0 ? Invariant($"{left} of your satellites wait for a later run, to keep within the publisher's limits.") : null,
        ];
        return string.Join(' ', remarks.OfType<string>()) is { Length: > 0 } text ? text : null;
    }
}
