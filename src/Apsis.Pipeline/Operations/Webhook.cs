using System.Net.Http.Headers;
using System.Text;
using Apsis.Catalog;
using Apsis.Catalog.Alerts;
using Apsis.Reports.Alerts;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Delivers alerts to a chat. Whoever has the address can post there, so no part of it is ever stored or told.</summary>
internal static class Webhook
{
    public const string Variable = "APSIS_WEBHOOK";

    private const int MaxMessages = 10;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(20);

    /// <summary>Slack takes one message a second.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>What the addresses of Teams' workflows and of its older connectors have in their path.</summary>
    private static readonly string[] TeamsPaths = ["/paths/invoke", "/webhookb2/"];

    public static bool IsSet(Call call) => !string.IsNullOrWhiteSpace(call.Variable(Variable));

    /// <summary>Sends what has not been sent. What fails stays for the next time.</summary>
    public static void Deliver(Call call, CatalogDatabase catalog)
    {
        List<Alert> unsent = AlertReader.Unsent(catalog);
        if (!IsSet(call))
        {
            // A webhook that is set up later gets what is open then, and not years of history.
            AlertReader.MarkSent(catalog, unsent.Where(alert => alert.Cleared is not null));
            return;
        }

        if (!Uri.TryCreate(call.Variable(Variable)!.Trim(), UriKind.Absolute, out Uri? address)
            || address.Scheme is not ("https" or "http"))
        {
            throw new ApsisException($"{Variable} is not an http or https address. Set it to the chat's incoming webhook.");
        }

        // A redirect would hand the alerts to a host that the user did not name.
        using var client = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false }) { Timeout = Timeout };
        bool isTeams = TeamsPaths.Any(path => address.AbsolutePath.Contains(path, StringComparison.OrdinalIgnoreCase));
        string name = Path.GetFileName(call.CatalogPath);
        int left = unsent.Count;
        foreach (Alert[] alerts in unsent.Chunk(WebhookMessage.MaxAlerts).Take(MaxMessages))
        {
            call.Stop.WaitHandle.WaitOne(left == unsent.Count ? TimeSpan.Zero : Pause);
            string json = isTeams ? WebhookMessage.Card(name, alerts) : WebhookMessage.Text(name, alerts);
            if (Post(client, address, json, call.Stop) is { } failure)
            {
                throw new ApsisException(Invariant(
                    $"The webhook {failure}. {left} alerts are kept for the next time. Check {Variable}, and try 'apsis alerts --send'."));
            }

            AlertReader.MarkSent(catalog, alerts);
            left -= alerts.Length;
        }

        if (unsent.Count > 0)
        {
            call.Tell(
                Invariant($"Alerts sent to the webhook: {unsent.Count - left}.{(left > 0 ? $" The other {left} follow next time." : "")}"));
        }
    }

    /// <summary>Null, or what went wrong. An exception's message and a reply's body may repeat the address, so neither is used.</summary>
    private static string? Post(HttpClient client, Uri address, string json, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, address)
        {
            Content = new StringContent(json, Encoding.UTF8, new MediaTypeHeaderValue("application/json")),
        };
        try
        {
            using HttpResponseMessage reply = client.Send(request, HttpCompletionOption.ResponseHeadersRead, stop);
            return reply.IsSuccessStatusCode ? null : Invariant($"answered with status {(int)reply.StatusCode}");
        }
        catch (HttpRequestException failure)
        {
            return $"could not be reached ({failure.HttpRequestError})";
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            return "did not answer in time";
        }
    }
}
