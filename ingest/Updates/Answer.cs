using System.Net;
using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates;

/// <summary>The last answer to a request. Without a status there was none, or none that was whole.</summary>
/// <param name="Status">Its HTTP status.</param>
/// <param name="Failure">What is wrong, if the status or the text says that anything is.</param>
internal sealed record Answer(HttpStatusCode? Status, string? Failure)
{
    /// <summary>No server's wish to be left alone is kept for longer.</summary>
    public static TimeSpan MaxRetryAfter { get; } = TimeSpan.FromDays(7);

    /// <summary>Set if a body was saved.</summary>
    public Validators? Validators { get; init; }

    /// <summary>How long the server asked to be left alone.</summary>
    public TimeSpan? RetryAfter { get; init; }

    /// <summary>How the body begins.</summary>
    public string Text { get; init; } = "";

    public ServiceWord Word { get; init; }

    public DateTime? ServerTime { get; init; }

    /// <summary>The cookies that it sets, as a request sends them back.</summary>
    public string? Cookies { get; init; }

    /// <summary>Whether there was no connection, so that the server knows nothing of the request.</summary>
    public bool NeverConnected { get; init; }

    /// <summary>Whether the server took the connection and then said nothing, as a firewall does.</summary>
    public bool IsSilence { get; init; }

    public bool IsHtml => Text.Contains("<html", StringComparison.OrdinalIgnoreCase);

    /// <summary>How long to leave the server alone: as long as it asked, and at least so long.</summary>
    public TimeSpan PauseOfAtLeast(TimeSpan least) => RetryAfter > least ? RetryAfter.Value : least;
}
