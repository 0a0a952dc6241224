using System.Net;
using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates.SpaceTrack;

/// <summary>No further request may go to the service in this run. The message says why.</summary>
internal sealed class ServiceStopException(string message, bool neverConnected = false) : Exception(message)
{
    public bool NeverConnected => neverConnected;
}

/// <summary>
/// One login to Space-Track, made when the first query needs it. Every request is counted before it goes out, and none is redirected,
/// so neither the password nor the cookie reaches another host.
/// </summary>
internal sealed class SpaceTrackSession(UpdateRun run, Source source, Credentials credentials, SpaceTrackBudget budget) : IDisposable
{
    /// <summary>How long the service is left alone after it has been in trouble. A minute is the least that it asks for.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMinutes(15);

    private static readonly TimeSpan LogoutTimeout = TimeSpan.FromSeconds(10);

    private readonly Downloader downloader = new(source, run.FirstRetryDelay) { Conceal = credentials.Conceal };
    private readonly string root = source.Url.TrimEnd('/');

    /// <summary>Kept by hand: the cookie is marked secure, and a server on this computer may speak plain HTTP.</summary>
    private string? cookies;

    /// <summary>The address of a class, without its filters.</summary>
    public string AddressOf(string subject) => $"{root}/basicspacedata/query/class/{subject}";

    /// <summary>
    /// Saves the reply to a query, and gives it to <paramref name="use"/>, which says why it was of no use, if so. Returns the same.
    /// </summary>
    /// <exception cref="ServiceStopException">The login failed, or the service is to be left alone.</exception>
    public string? Query(string subject, string filters, string path, Func<Answer, string?> use)
    {
        string address = $"{AddressOf(subject)}/{filters}format/json/emptyresult/show";
        for (int attempt = 1; ; attempt++)
        {
            cookies ??= LogIn();
            using var request = new HttpRequestMessage(HttpMethod.Get, address);
            (long id, Answer answer) = Send(subject, request, path, run.Stop);
            string? failure = answer.Failure is null ? use(answer) : $"{AddressOf(subject)}: {answer.Failure}";
            bool isLoggedOut = IsLoggedOut(answer);
            End(id, answer, isLoggedOut ? RequestOutcome.TurnedAway : OutcomeOf(answer, failure));
            if (isLoggedOut && attempt == 1)
            {
                cookies = null;
                continue;
            }

            return failure is not null && (isLoggedOut || CallsForPause(answer)) ? throw Hold(answer, failure) : failure;
        }
    }

    /// <summary>Ends the login, which the service prefers to its expiry. Nothing is lost if that fails.</summary>
    public void LogOut()
    {
        if (cookies is null)
        {
            return;
        }

        using var soon = CancellationTokenSource.CreateLinkedTokenSource(run.Stop);
        soon.CancelAfter(LogoutTimeout);
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{root}/ajaxauth/logout");
        try
        {
            (long id, Answer answer) = Send(SpaceTrackBudget.Logout, request, null, soon.Token);
            End(id, answer, OutcomeOf(answer, answer.Failure));
        }
        catch (Exception failure) when (failure is OperationCanceledException or ServiceStopException)
        {
            cookies = null;
        }
    }

    public void Dispose() => downloader.Dispose();

    private static bool IsLoggedOut(Answer answer) => answer.Status == HttpStatusCode.Unauthorized
        || (answer.Word == ServiceWord.OtherError && answer.Text.Contains("must be logged in", StringComparison.OrdinalIgnoreCase));

    private static bool IsOverLimit(Answer answer) =>
        answer.Word == ServiceWord.RateLimit || answer.Status == HttpStatusCode.TooManyRequests;

    private static bool CallsForPause(Answer answer) => IsOverLimit(answer) || answer.IsSilence || answer.RetryAfter is not null
        || answer.Status is HttpStatusCode.Forbidden or > HttpStatusCode.InternalServerError;

    private static RequestOutcome OutcomeOf(Answer answer, string? failure) =>
        failure is null ? RequestOutcome.Answered
        : IsOverLimit(answer) ? RequestOutcome.TurnedAway
        : answer.Status is null ? RequestOutcome.Unanswered
        : RequestOutcome.ServerError;

    /// <summary>Logs in, and returns the cookies. A wrong password comes with status 200 too.</summary>
    private string LogIn()
    {
        string account = $"{budget.Service} login {credentials.Fingerprint()}";
        if (run.Catalog.Write(() => HoldStore.Find(run.Catalog, account, run.Now)) is { } refusal)
        {
            throw new ServiceStopException(refusal.Reason);
        }

        if (!budget.MayLogIn)
        {
            throw new ServiceStopException("several logins were refused in the last hour, and more could lock the account. Try later.");
        }

        string address = $"{root}/ajaxauth/login";
        using var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = credentials.LoginForm() };
        (long id, Answer answer) = Send(SpaceTrackBudget.Login, request, null, run.Stop);
        bool isRefused = answer.Word == ServiceWord.LoginRefused || answer.Status == HttpStatusCode.Unauthorized
            || (answer.Word == ServiceWord.OtherError && answer.Status < HttpStatusCode.InternalServerError && !IsOverLimit(answer));
        string? failure = answer.Failure ?? (answer.Cookies is null || answer.IsHtml ? "the reply is not that of a login." : null);
        End(id, answer, isRefused ? RequestOutcome.Refused : OutcomeOf(answer, failure));
        if (isRefused)
        {
            string reason = $"the login was refused: {failure} Correct {Credentials.UserVariable} or {Credentials.PasswordVariable}. "
                + "The same pair is not tried again until you run 'apsis update --retry'.";
            run.Catalog.Write(() => HoldStore.Put(run.Catalog, account, new(run.Now, NeedsPerson: true, reason), run.Now));
            throw new ServiceStopException(reason);
        }

        return failure is null ? answer.Cookies! : throw Hold(answer, $"{address}: {failure}");
    }

    private (long Id, Answer Answer) Send(string subject, HttpRequestMessage request, string? path, CancellationToken stop)
    {
        long id = run.Catalog.Write(() => budget.HasRoomFor(1)
            ? budget.Log.Begin(subject, run.Now)
            : throw new ServiceStopException("the account is close to its limit of requests. The rest waits for the next run."));
        if (cookies is not null)
        {
            request.Headers.TryAddWithoutValidation("Cookie", cookies);
        }

        Answer answer = downloader.Send(request, path, stop);
        if (answer.NeverConnected)
        {
            run.Catalog.Write(() => budget.Log.Cancel(id));
            throw new ServiceStopException($"{root}: {answer.Failure}", neverConnected: true);
        }

        cookies = cookies is null ? null : Renewed(cookies, answer.Cookies);
        return (id, answer);
    }

    private static string Renewed(string old, string? renewed) => renewed is null
        ? old
        : string.Join("; ", $"{renewed}; {old}".Split("; ").DistinctBy(pair => pair.Split('=')[0]));

    private void End(long id, Answer answer, RequestOutcome outcome) =>
        run.Catalog.Write(() => budget.Log.End(id, outcome, answer.ServerTime));

    private ServiceStopException Hold(Answer answer, string failure)
    {
        var hold = new Hold(run.Now + answer.PauseOfAtLeast(Pause), NeedsPerson: false, failure);
        run.Catalog.Write(() => HoldStore.Put(run.Catalog, budget.Service, hold, run.Now));
        return new(failure);
    }
}
