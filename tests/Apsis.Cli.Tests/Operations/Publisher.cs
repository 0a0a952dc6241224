using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Operations;

/// <summary>The bytes of an answer. After them the server hangs up, or with <paramref name="Stalls"/> falls silent.</summary>
internal sealed record Reply(byte[] Bytes, bool Stalls = false)
{
    public static Reply Of(int status, string body = "", params string[] headers) => Of(status, Encoding.UTF8.GetBytes(body), headers);

    public static Reply Of(int status, byte[] body, params string[] headers)
    {
        string[] head =
            [Invariant($"HTTP/1.1 {status} {(HttpStatusCode)status}"), Invariant($"Content-Length: {body.Length}"), .. headers];
        return new([.. Encoding.ASCII.GetBytes($"{string.Join("\r\n", head)}\r\nConnection: close\r\n\r\n"), .. body]);
    }

    public Reply Without(int lastBytes) => this with { Bytes = Bytes[..^lastBytes] };
}

/// <summary>A web server on 127.0.0.1 that answers, and misbehaves, as it is told. What it was not told of is not found.</summary>
internal sealed class Publisher : IDisposable
{
    private readonly TcpListener listener;
    private readonly ConcurrentDictionary<string, Queue<Reply>> replies = new();
    private readonly ConcurrentQueue<string> requests = new();
    private readonly ConcurrentBag<TcpClient> clients = [];

    public Publisher(int port = 0)
    {
        listener = new(IPAddress.Loopback, port);
        listener.Start();
        new Thread(Listen) { IsBackground = true }.Start();
    }

    /// <summary>Answers a request for any other path.</summary>
    public Func<string, Reply> Otherwise { get; set; } = _ => Reply.Of(404);

    /// <summary>Each request's first line and headers, and as a last line its body.</summary>
    public IReadOnlyList<string> Requests => [.. requests];

    public string[] Asked => [.. requests.Select(request => request.Split(' ')[1])];

    public string UrlOf(string path) => $"http://{listener.LocalEndpoint}{path}";

    /// <summary>Gives a path these answers in turn, and then the last one again. Returns its address.</summary>
    public string Serve(string path, params Reply[] inTurn)
    {
        replies[path] = new(inTurn);
        return UrlOf(path);
    }

    public void Dispose()
    {
        listener.Dispose();
        clients.ToList().ForEach(client => client.Dispose());
    }

    private void Listen()
    {
        while (true)
        {
            try
            {
                Answer(listener.AcceptTcpClient());
            }
            catch (IOException)
            {
                // The client gave up.
            }
            catch (Exception closed) when (closed is SocketException or InvalidOperationException)
            {
                return;
            }
        }
    }

    private void Answer(TcpClient client)
    {
        clients.Add(client);
        using var reader = new StreamReader(client.GetStream(), leaveOpen: true);
        var lines = new List<string>();
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            lines.Add(line);
        }

        if (lines.Count == 0)
        {
            return;
        }

        string length = lines.Find(header => header.StartsWith("Content-Length:", StringComparison.Ordinal))?.Split(':')[1] ?? "0";
        var body = new char[int.Parse(length, CultureInfo.InvariantCulture)];
        reader.ReadBlock(body);
        string request = string.Join('\n', [.. lines, new string(body)]);
        requests.Enqueue(request);
        Reply reply = !replies.TryGetValue(lines[0].Split(' ')[1], out Queue<Reply>? queue) ? Otherwise(request)
            : queue.Count > 1 ? queue.Dequeue()
            : queue.Peek();
        client.GetStream().Write(reply.Bytes);
        if (!reply.Stalls)
        {
            client.Dispose();
        }
    }
}
