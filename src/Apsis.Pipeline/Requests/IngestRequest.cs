using Apsis.Ingest;

namespace Apsis.Pipeline.Requests;

/// <summary>Files to load. As <c>apsis ingest</c>.</summary>
public sealed record IngestRequest
{
    /// <summary>Files, folders and zip archives. A format is recognised by its content.</summary>
    public required IReadOnlyList<string> Paths { get; init; }

    /// <summary>What the files do not say themselves.</summary>
    public IngestOptions Options { get; init; } = new();
}
