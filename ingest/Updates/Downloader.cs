using System.Net;
using System.Text.RegularExpressions;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Updates;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;
using static System.FormattableString;

namespace Apsis.Ingest.Updates;

/// <summary>Fetches the addresses of one source, by its rules.</summary>
internal sealed partial class Downloader : IDisposable
{
    private const int MaxQuotedLength = 300;

    /// <summary>A server that asks for a longer pause is left until a later run.</summary>
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(60);

    private readonly Source source;
    private readonly ServiceProvider services;
    private readonly HttpClient client;
    private volatile bool hasConnected;

    /// <summary>The pause before the first retry is about <paramref name="firstDelay"/>, and doubles with each.</summary>
    public Downloader(Source source, TimeSpan firstDelay)
    {
        this.source = source;
        var collection = new ServiceCollection();
        IHttpClientBuilder builder = collection.AddHttpClient(nameof(Downloader));
        builder.ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler
        {
            AllowAutoRedirect = !source.IsStrict,
            MaxAutomaticRedirections = 5,
            AutomaticDecompression = DecompressionMethods.GZip,
            UseCookies = false,
            UseProxy = !source.IsLocal,
            PlaintextStreamFilter = NoteConnection,
        });
        builder.AddStandardResilienceHandler(options => Configure(options, firstDelay));
        builder.AddHttpMessageHandler(() => new SavingHandler(source.MaxBytes));
        services = collection.BuildServiceProvider();
        client = services.GetRequiredService<IHttpClientFactory>().CreateClient(nameof(Downloader));
        client.Timeout = Timeout.InfiniteTimeSpan;
        client.DefaultRequestHeaders.UserAgent.Add(new("Apsis", RunStore.Version.Split('+')[0]));
        client.DefaultRequestHeaders.Accept.Add(new("*/*"));
    }

    /// <summary>Takes secrets out of what a server says, before any of it is quoted.</summary>
    public Func<string, string> Conceal { get; init; } = text => text;

    /// <summary>
    /// Saves an address to a file, unless <paramref name="known"/> is of that address and the server says that it is current.
    /// </summary>
    public Answer Fetch(Uri address, Validators? known, string path, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        bool isKnown = known?.Url == address.AbsoluteUri;

        // A strict publisher may count 304 among the errors, so it is not invited to answer so.
        bool mayBeCurrent = isKnown
            && (source.IsStrict || Add(request, "If-None-Match", known!.ETag) | Add(request, "If-Modified-Since", known.LastModified));
        Answer answer = Send(request, path, stop);
        return answer.Status == HttpStatusCode.NotModified && mayBeCurrent ? answer with { Failure = null } : answer;
    }

    /// <summary>Sends a request, and saves the body of a good answer to <paramref name="path"/>, if there is one.</summary>
    public Answer Send(HttpRequestMessage request, string? path, CancellationToken stop)
    {
        var body = new ReplyBody(path);
        request.Options.Set(SavingHandler.Body, body);
        try
        {
            using HttpResponseMessage response =
                client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop).GetAwaiter().GetResult();
            return AnswerOf(response, request.RequestUri!, body);
        }
        catch (Exception failure) when (failure is HttpRequestException or ExecutionRejectedException or TooLargeException)
        {
            bool neverConnected = !hasConnected || (source.IsStrict && IsConnectionFailure(failure));
            return new(null, Conceal(Describe(failure)))
            {
                NeverConnected = neverConnected,
                IsSilence = !neverConnected && failure is TimeoutRejectedException && !body.HasBegun,
            };
        }
    }

    public void Dispose()
    {
        client.Dispose();
        services.Dispose();
    }

    private static bool Add(HttpRequestMessage request, string header, string? value) =>
        value is not null && request.Headers.TryAddWithoutValidation(header, value);

    private static bool IsConnectionFailure(Exception failure) => (failure as HttpRequestException)?.HttpRequestError
        is HttpRequestError.NameResolutionError or HttpRequestError.ConnectionError or HttpRequestError.SecureConnectionError
        or HttpRequestError.ProxyTunnelError;

    private static TimeSpan? RetryAfter(HttpResponseMessage? response) =>
        response?.Headers.RetryAfter is { } pause ? pause.Delta ?? pause.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow) : null;

    /// <summary>Tags, with the head of a page, and white space.</summary>
    [GeneratedRegex(@"(<head.*?(</head>|\z)|<[^>]*(>|\z)|[\s\p{Cc}])+", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Layout();

    [GeneratedRegex(@"(?<=://)[^/\s]*@")]
    private static partial Regex UserInfo();

    /// <summary>A tunnel through a proxy is not yet a connection to the server.</summary>
    private ValueTask<Stream> NoteConnection(SocketsHttpPlaintextStreamFilterContext context, CancellationToken stop)
    {
        hasConnected |= context.InitialRequestMessage.Method != HttpMethod.Connect;
        return ValueTask.FromResult(context.PlaintextStream);
    }

    private Answer AnswerOf(HttpResponseMessage response, Uri address, ReplyBody body)
    {
        ServiceWord word = response.StatusCode == HttpStatusCode.NoContent ? ServiceWord.NoRecords : ServiceText.Of(body.Beginning);
        bool isGood = response.StatusCode is HttpStatusCode.OK or HttpStatusCode.NoContent
            && word is ServiceWord.None or ServiceWord.NoRecords;
        return new(response.StatusCode, isGood ? null : Refusal(response, body.Beginning))
        {
            Text = body.Beginning,
            Word = word,
            Validators = isGood && word == ServiceWord.None
                ? new(address.AbsoluteUri, response.Headers.ETag?.ToString(), response.Content.Headers.LastModified?.ToString("R"))
                : null,
            RetryAfter = RetryAfter(response) is var pause && pause > Answer.MaxRetryAfter ? Answer.MaxRetryAfter : pause,
            ServerTime = response.Headers.Date?.UtcDateTime,
            Cookies = response.Headers.TryGetValues("Set-Cookie", out var cookies)
                ? string.Join("; ", cookies.Select(cookie => cookie.Split(';')[0].Trim()).Reverse().DistinctBy(pair => pair.Split('=')[0]))
                : null,
        };
    }

    private string Refusal(HttpResponseMessage response, string text)
    {
        string status = Conceal(Invariant($"the server answered {(int)response.StatusCode} {response.ReasonPhrase}").TrimEnd());
        string words = Layout().Replace(Conceal(text), " ").Trim();
        return response.Headers.Location is { } moved
                ? $"{status}, pointing to {Conceal(moved.OriginalString)}. If it has moved, change the url in the list of sources."
            : words.Length == 0 ? $"{status}."
            : $"{status}, and said '{(words.Length > MaxQuotedLength ? words[..MaxQuotedLength] + "…" : words)}'.";
    }

    private string Describe(Exception failure) => failure switch
    {
        TimeoutRejectedException when !hasConnected =>
            Invariant($"no connection within {source.Timeout.TotalSeconds} s (timeout_seconds)."),
        TimeoutRejectedException => Invariant($"the download took more than {source.Timeout.TotalSeconds} s (timeout_seconds)."),
        TooLargeException => Invariant($"the download is larger than {source.MaxBytes / 1e6} MB (max_megabytes)."),
        HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
            $"no secure connection ({failure.GetBaseException().Message.TrimEnd('.')}).",

        // The framework quotes a proxy's address whole, with its password.
        _ => UserInfo().Replace(failure.Message, "").TrimEnd('.') + ".",
    };

    private void Configure(HttpStandardResilienceOptions options, TimeSpan firstDelay)
    {
        options.AttemptTimeout.Timeout = source.Timeout;
        options.TotalRequestTimeout.Timeout = (source.Retries + 1) * (source.Timeout + LongestPause);
        options.CircuitBreaker.SamplingDuration = 2 * options.TotalRequestTimeout.Timeout;
        options.Retry.MaxRetryAttempts = Math.Max(source.Retries, 1);
        (options.Retry.Delay, options.Retry.MaxDelay) = (firstDelay, LongestPause);
        options.Retry.ShouldHandle = attempt => ValueTask.FromResult(
            source is { Retries: > 0, IsStrict: false }
            && HttpClientResiliencePredicates.IsTransient(attempt.Outcome)
            && !(RetryAfter(attempt.Outcome.Result) > LongestPause)
            && !SaysRateLimit(attempt.Outcome.Result));
    }

    private static bool SaysRateLimit(HttpResponseMessage? response) =>
        response?.RequestMessage is { } request && request.Options.TryGetValue(SavingHandler.Body, out ReplyBody? body)
        && ServiceText.Of(body.Beginning) == ServiceWord.RateLimit;
}
