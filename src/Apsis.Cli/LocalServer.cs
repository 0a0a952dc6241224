using System.Net;
using System.Net.Sockets;
using System.Text;
using Apsis.Pipeline;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using static System.FormattableString;

namespace Apsis.Cli;

/// <summary>Puts a <see cref="ReportSite"/> on Kestrel, for this machine alone.</summary>
internal sealed class LocalServer(ReportSite site, Terminal terminal)
{
    /// <summary>Each request holds a thread while it reads the catalog, and a long download must not make the pages wait.</summary>
    private const int MinThreads = 32;

    /// <summary>A web page can point a name of its own at 127.0.0.1, but its requests then carry that name.</summary>
    private static readonly string[] OwnHosts = ["127.0.0.1", "localhost"];

    private static readonly TimeSpan ShutdownTime = TimeSpan.FromSeconds(2);

    public async Task RunAsync(int port, CancellationToken stop)
    {
        ThreadPool.GetMinThreads(out int workers, out int ports);
        ThreadPool.SetMinThreads(Math.Max(workers, MinThreads), ports);

        // The empty builder reads no settings, so no file or variable can move the site to another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.AllowSynchronousIO = true;
        });
        await using WebApplication server = builder.Build();
        server.Run(AnswerAsync);
        try
        {
            await server.StartAsync(stop);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            throw new IOException(Invariant($"Port {port} is in use, or not allowed. Choose another with --port."), failure);
        }

        terminal.Tell($"Serving {server.Urls.Single()}/ until Ctrl-C.");
        _ = Task.Run(site.Prepare, stop);
        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        using var patience = new CancellationTokenSource(ShutdownTime);
        await server.StopAsync(patience.Token);
    }

    private static Task RefuseAsync(HttpResponse response, int status, string reason)
    {
        (response.StatusCode, response.ContentType) = (status, "text/plain; charset=utf-8");
        return response.WriteAsync(reason + "\n");
    }

    private Task AnswerAsync(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.XFrameOptions = "DENY";
        response.Headers.CacheControl = "no-store";
        if (!OwnHosts.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase))
        {
            return RefuseAsync(response, StatusCodes.Status403Forbidden, "This site answers only as 127.0.0.1 or localhost.");
        }

        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            response.Headers.Allow = "GET, HEAD";
            return RefuseAsync(response, StatusCodes.Status405MethodNotAllowed, "This site is read-only.");
        }

        try
        {
            SiteReply reply = site.Get(context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget, context.RequestAborted);
            (response.StatusCode, response.ContentType) = ((int)reply.Status, $"{reply.MediaType}; charset=utf-8");
            if (HttpMethods.IsGet(request.Method))
            {
                using var body = new StreamWriter(response.Body, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
                reply.Write(body);
            }
        }
        catch (Exception fault) when (!context.RequestAborted.IsCancellationRequested)
        {
            // Kestrel then answers with status 500, or breaks off a reply that has begun.
            lock (terminal)
            {
                terminal.Tell($"{request.Path} failed: {fault.Message}");
            }

            throw;
        }

        return Task.CompletedTask;
    }
}
