namespace Apsis.Pipeline.Requests;

/// <summary>What to download. As <c>apsis update</c>.</summary>
public sealed record UpdateRequest
{
    /// <summary>A JSON list of sources in place of <see cref="ApsisCatalog.BuiltInSources"/>.</summary>
    public string? SourcesFile { get; init; }

    /// <summary>
    /// Whether a person has looked into what stopped a source, such as a block or a refused login, so that it may be asked.
    /// </summary>
    public bool Retry { get; init; }

    /// <summary>How long to go on trying while no server can be reached, as after a computer has woken.</summary>
    public double WaitForNetworkMinutes { get; init; }

    /// <summary>Satellites to follow by their numbers, besides the user's own.</summary>
    internal IReadOnlyCollection<string> Satellites { get; init; } = [];

    internal void Validate() => Require.Within(WaitForNetworkMinutes, "--wait-for-network", 0, 1440);
}
