namespace Apsis.Pipeline.Requests;

/// <summary>What to download. As <c>apsis update</c>.</summary>
public sealed record UpdateRequest
{
    /// <summary>A JSON list of sources in place of <see cref="ApsisCatalog.BuiltInSources"/>.</summary>
    public string? SourcesFile { get; init; }
}
