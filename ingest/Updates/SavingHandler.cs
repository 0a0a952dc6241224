using System.Net;
using System.Text;

namespace Apsis.Ingest.Updates;

/// <summary>The body is larger than its source allows. Asking again would not help.</summary>
internal sealed class TooLargeException : Exception;

/// <summary>Where the body of a good answer goes, if anywhere, and what came of any answer's body.</summary>
internal sealed class ReplyBody(string? path)
{
    /// <summary>The services' own texts are shorter than this many bytes.</summary>
    public const int BeginningBytes = 4096;

    public string? Path => path;

    /// <summary>Whether the headers have come.</summary>
    public bool HasBegun { get; set; }

    public string Beginning { get; set; } = "";
}

/// <summary>
/// Saves the body of a good answer to a file, and keeps the beginning of any. It lies inside the resilience handler, so that time-outs
/// and retries cover a body that stalls or breaks off, and not only the headers.
/// </summary>
internal sealed class SavingHandler(long mostBytes) : DelegatingHandler
{
    public static HttpRequestOptionsKey<ReplyBody> Body { get; } = new("body");

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        HttpResponseMessage response = await base.SendAsync(request, cancellationToken);
        try
        {
            if (request.Options.TryGetValue(Body, out ReplyBody? body))
            {
                body.HasBegun = true;
                await Take(response, body, cancellationToken);
            }

            return response;
        }
        catch
        {
            response.Dispose();
            throw;
        }
    }

    private static async Task<int> Read(Stream stream, Memory<byte> buffer, CancellationToken stop)
    {
        try
        {
            return await stream.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, stop);
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            throw new HttpRequestException("the download broke off before its end", failure);
        }
    }

    private async Task Take(HttpResponseMessage response, ReplyBody body, CancellationToken stop)
    {
        string? path = response.StatusCode == HttpStatusCode.OK ? body.Path : null;
        if (path is not null && response.Content.Headers.ContentLength > mostBytes)
        {
            throw new TooLargeException();
        }

        await using Stream stream = await response.Content.ReadAsStreamAsync(stop);
        var buffer = new byte[1 << 16];
        int length = 0;
        try
        {
            length = await Read(stream, buffer.AsMemory(0, ReplyBody.BeginningBytes), stop);
        }
        catch (HttpRequestException) when (response.StatusCode != HttpStatusCode.OK)
        {
            // The status of a refusal counts, even without its text.
        }

        body.Beginning = Encoding.UTF8.GetString(buffer, 0, length).TrimStart('\uFEFF');
        if (path is null)
        {
            return;
        }

        await using FileStream file = File.Create(path);
        for (; length > 0; length = await Read(stream, buffer, stop))
        {
            if (file.Position + length > mostBytes)
            {
                throw new TooLargeException();
            }

            await file.WriteAsync(buffer.AsMemory(0, length), stop);
        }
    }
}
