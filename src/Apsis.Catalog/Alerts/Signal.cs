namespace Apsis.Catalog.Alerts;

/// <summary>The cause of an alert, as one night sees it.</summary>
internal sealed record Signal(AlertKind Kind, string? SatelliteId, string Message)
{
    /// <summary>What tells apart the alerts of one kind and satellite.</summary>
    public string Subject { get; init; } = "";

    /// <summary>
    /// Whether it is strong enough to raise an alert. A weaker one only keeps an alert open, so that a value near the limit cannot
    /// make it flap.
    /// </summary>
    public bool Raises { get; init; } = true;
}
