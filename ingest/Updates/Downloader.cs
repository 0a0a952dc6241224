using System.Net;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Updates;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;
using static System.FormattableString;

namespace Apsis.Ingest.Updates;

/// <summary>The last answer to a request. Without a status there was none, or none that was whole.</summary>
internal sealed record Answer(HttpStatusCode? Status, string? Failure)
{
    public Validators? Validators { get; init; }

    /// <summary>How long the server asked to be left alone.</summary>
    public TimeSpan? RetryAfter { get; init; }
}

/// <summary>Fetches the addresses of one source, by its rules.</summary>
internal sealed class Downloader : IDisposable
{
    /// <summary>A server that asks for a longer pause is left until a later run.</summary>
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(60);

    private readonly Source source;
    private readonly ServiceProvider services;
    private readonly HttpClient client;

    /// <summary>The pause before the first retry is about <paramref name="firstDelay"/>, and doubles with each.</summary>
    public Downloader(Source source, TimeSpan firstDelay)
    {
        this.source = source;
        var collection = new ServiceCollection();
        IHttpClientBuilder builder = collection.AddHttpClient(nameof(Downloader));
        builder.ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler
        {
            AllowAutoRedirect = !source.StopOnRefusal,
            MaxAutomaticRedirections = 5,
            AutomaticDecompression = DecompressionMethods.GZip,
            UseCookies = false,
            UseProxy = !new Uri(source.Url).IsLoopback,
        });
        builder.AddStandardResilienceHandler(options => Configure(options, firstDelay));
        builder.AddHttpMessageHandler(() => new SavingHandler(source.MaxBytes));
        services = collection.BuildServiceProvider();
        client = services.GetRequiredService<IHttpClientFactory>().CreateClient(nameof(Downloader));
        client.Timeout = Timeout.InfiniteTimeSpan;
        client.DefaultRequestHeaders.UserAgent.Add(new("Apsis", RunStore.Version.Split('+')[0]));
    }

    /// <summary>
    /// Saves an address to a file, unless <paramref name="known"/> is of that address and the server says that it is current.
    /// </summary>
    public Answer Fetch(Uri address, Validators? known, string path, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        request.Options.Set(SavingHandler.Destination, path);
        bool conditional = known?.Url == address.AbsoluteUri
            && (Add(request, "If-None-Match", known.ETag) | Add(request, "If-Modified-Since", known.LastModified));
        try
        {
            using HttpResponseMessage response =
                client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop).GetAwaiter().GetResult();
            return response.StatusCode switch
            {
                HttpStatusCode.OK => new(response.StatusCode, null)
                {
                    Validators = new(
                        address.AbsoluteUri, response.Headers.ETag?.ToString(), response.Content.Headers.LastModified?.ToString("R")),
                },
                HttpStatusCode.NotModified when conditional => new(response.StatusCode, null),
                _ => new(response.StatusCode, Refusal(response)) { RetryAfter = RetryAfter(response) },
            };
        }
        catch (Exception failure) when (failure is HttpRequestException or ExecutionRejectedException or TooLargeException)
        {
            return new(null, failure switch
            {
                TimeoutRejectedException => Invariant($"the download took more than {source.Timeout.TotalSeconds} s (timeout_seconds)."),
                TooLargeException => Invariant($"the download is larger than {source.MaxBytes / 1e6} MB (max_megabytes)."),
                HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
                    $"no secure connection ({failure.GetBaseException().Message.TrimEnd('.')}).",
                _ => failure.Message.TrimEnd('.') + ".",
            });
        }
    }

    public void Dispose()
    {
        client.Dispose();
        services.Dispose();
    }

    private static bool Add(HttpRequestMessage request, string header, string? value) =>
        value is not null && request.Headers.TryAddWithoutValidation(header, value);

    private static TimeSpan? RetryAfter(HttpResponseMessage? response) =>
        response?.Headers.RetryAfter is { } pause ? pause.Delta ?? pause.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow) : null;

    private static string Refusal(HttpResponseMessage response) =>
        Invariant($"the server answered {(int)response.StatusCode} {response.ReasonPhrase}").TrimEnd()
        + (response.Headers.Location is { } moved
            ? $", pointing to {moved}. If it has moved, change the url in the list of sources."
            : ".");

    private void Configure(HttpStandardResilienceOptions options, TimeSpan firstDelay)
    {
        options.AttemptTimeout.Timeout = source.Timeout;
        options.TotalRequestTimeout.Timeout = (source.Retries + 1) * (source.Timeout + LongestPause);
        options.CircuitBreaker.SamplingDuration = 2 * options.TotalRequestTimeout.Timeout;
        options.Retry.MaxRetryAttempts = Math.Max(source.Retries, 1);
        (options.Retry.Delay, options.Retry.MaxDelay) = (firstDelay, LongestPause);
        options.Retry.ShouldHandle = attempt => ValueTask.FromResult(
            source is { Retries: > 0, StopOnRefusal: false }
            && HttpClientResiliencePredicates.IsTransient(attempt.Outcome)
            && !(RetryAfter(attempt.Outcome.Result) > LongestPause));
    }
}
