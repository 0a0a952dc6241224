namespace Apsis.Pipeline.Requests;

/// <summary>Which alerts to list. As <c>apsis alerts</c>.</summary>
public sealed record AlertsRequest
{
    /// <summary>Whether those that were cleared are listed too.</summary>
    public bool WithCleared { get; init; }

    /// <summary>Whether to deliver first what the webhook in <c>APSIS_WEBHOOK</c> has not yet been told.</summary>
    public bool Send { get; init; }
}
