using System.Net;

namespace Apsis.Ingest.Updates;

/// <summary>The body is larger than its source allows. Asking again would not help.</summary>
internal sealed class TooLargeException : Exception;

/// <summary>
/// Saves the body of a good answer to a file. It lies inside the resilience handler, so that time-outs and retries cover a body
/// that stalls or breaks off, and not only the headers.
/// </summary>
internal sealed class SavingHandler(long mostBytes) : DelegatingHandler
{
    /// <summary>The file that a request's body goes to.</summary>
    public static HttpRequestOptionsKey<string> Destination { get; } = new("destination");

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        HttpResponseMessage response = await base.SendAsync(request, cancellationToken);
        try
        {
            if (response.StatusCode == HttpStatusCode.OK && request.Options.TryGetValue(Destination, out string? path))
            {
                await Save(response.Content, path, cancellationToken);
            }

            return response;
        }
        catch
        {
            response.Dispose();
            throw;
        }
    }

    private static async Task<int> Read(Stream body, byte[] buffer, CancellationToken stop)
    {
        try
        {
            return await body.ReadAsync(buffer, stop);
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            throw new HttpRequestException("the download broke off before its end", failure);
        }
    }

    private async Task Save(HttpContent content, string path, CancellationToken stop)
    {
        if (content.Headers.ContentLength > mostBytes)
        {
            throw new TooLargeException();
        }

        await using Stream body = await content.ReadAsStreamAsync(stop);
        await using FileStream file = File.Create(path);
        var buffer = new byte[1 << 16];
        for (int length; (length = await Read(body, buffer, stop)) > 0;)
        {
            if (file.Position + length > mostBytes)
            {
                throw new TooLargeException();
            }

            await file.WriteAsync(buffer.AsMemory(0, length), stop);
        }
    }
}
