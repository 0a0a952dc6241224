namespace Apsis.Pipeline.Requests;

/// <summary>What to take back. As <c>apsis forget</c>. All of it is forgotten, or none.</summary>
public sealed record ForgetRequest
{
    /// <summary>Files that were loaded, each by its path, its name, or at least eight digits of its SHA-256.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Satellites by id. All that any file states of them goes.</summary>
    public IReadOnlyList<string> Satellites { get; init; } = [];

    /// <summary>Whether only to tell what would go.</summary>
    public bool DryRun { get; init; }
}
