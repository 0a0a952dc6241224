using System.Net;
using Apsis.Catalog.Updates;
using static System.FormattableString;

namespace Apsis.Ingest.Updates;

/// <summary>
/// Keeps to CelesTrak's usage policy: stop after an error, and tell a person. Its firewall takes an address that causes 50 errors in
/// two hours, and only its staff can undo that. A repeat and an unknown object stop nothing, but count among those errors.
/// </summary>
internal sealed class StrictPublisher(UpdateRun run, Source source)
{
    /// <summary>Twelve such periods also stay under the limit of 1,000 errors a day.</summary>
    private const int MaxErrors = 40;

    /// <summary>An address that is refused so many times in a row will not mend by itself.</summary>
    private const int MaxRefusalsInRow = 3;

    private static readonly TimeSpan Period = TimeSpan.FromHours(2);

    public RequestLog Log { get; } = run.OpenLog(source, source.Host);

    /// <summary>The errors that the publisher may have counted in the last two hours.</summary>
    public int RecentErrors => Log.Since(run.Now - Period).Count(request => request.Outcome != RequestOutcome.Answered);

    /// <summary>Why the source must not be asked now, or null. Call it inside a transaction.</summary>
    public string? Obstacle() =>
        (HoldStore.Find(run.Catalog, source.Url, run.Now) ?? HoldStore.Find(run.Catalog, source.Host, run.Now)) is { } hold
            ? UpdateRun.Describe(hold)
            : RecentErrors >= MaxErrors
                ? Invariant($"not asked, as {source.Host} has answered with {MaxErrors} errors in two hours. It blocks an address at 50.")
                : null;

    /// <summary>Makes a request, notes it, and keeps away for as long as its answer calls for.</summary>
    public Answer Ask(Uri address, Func<Answer> fetch)
    {
        if (run.Unreached.TryGetValue(source.Host, out Answer? unreached))
        {
            return unreached;
        }

        long id = run.Catalog.Write(() => Log.Begin(address.AbsoluteUri, run.Now));
        Answer answer = fetch();
        return run.Catalog.Write(() =>
        {
            if (answer.NeverConnected)
            {
                Log.Cancel(id);
                return run.Unreached[source.Host] = answer;
            }

            RequestOutcome outcome = OutcomeOf(answer);
            Log.End(id, outcome, answer.ServerTime);
            bool isStop = outcome is RequestOutcome.Refused or RequestOutcome.ServerError || answer.IsSilence;
            return isStop && KeepAway(address, answer)
                ? answer with { Failure = $"{answer.Failure} It is not asked again until you run 'apsis update --retry'." }
                : answer;
        });
    }

    /// <summary>A page or a few lines in place of data are a refusal too, whatever their status.</summary>
    public void NoteUnreadable(Answer answer, string failure)
    {
        if (answer.IsHtml || answer.Text.Length is > 0 and < ReplyBody.BeginningBytes / 4)
        {
            run.Catalog.Write(() => HoldStore.Put(run.Catalog, source.Host, new(run.Now + Period, false, failure), run.Now));
        }
    }

    private static RequestOutcome OutcomeOf(Answer answer) => answer switch
    {
        { Word: ServiceWord.Repeat } => RequestOutcome.Repeat,
        { Word: ServiceWord.UnknownObject } => RequestOutcome.Unknown,
        { Failure: null } => RequestOutcome.Answered,
        { Status: null } => RequestOutcome.Unanswered,
        { Status: >= HttpStatusCode.InternalServerError } => RequestOutcome.ServerError,
        _ => RequestOutcome.Refused,
    };

    /// <summary>Holds the host, the source or both. Returns whether a person must lift that.</summary>
    private bool KeepAway(Uri address, Answer answer)
    {
        bool persists = Log.Of(address.AbsoluteUri).TakeWhile(past => past.Outcome == RequestOutcome.Refused).Count() >= MaxRefusalsInRow;
        bool isBlock = answer.Status == HttpStatusCode.Forbidden && (persists || answer.Text.Trim().Length > 0);
        bool hasMoved = answer.Status is HttpStatusCode.MovedPermanently or HttpStatusCode.PermanentRedirect;
        bool isWrongAddress = !isBlock && (persists || hasMoved || answer.Word == ServiceWord.InvalidQuery);
        string reason = $"{address}: {answer.Failure}";
        if (isWrongAddress)
        {
            HoldStore.Put(run.Catalog, source.Url, new(run.Now, NeedsPerson: true, reason), run.Now);
        }

        // A withdrawn group says nothing against the publisher's other lists.
        if (answer.Word != ServiceWord.InvalidQuery)
        {
            HoldStore.Put(run.Catalog, source.Host, new(run.Now + answer.PauseOfAtLeast(Period), isBlock, reason), run.Now);
        }

        return isBlock || isWrongAddress;
    }
}
