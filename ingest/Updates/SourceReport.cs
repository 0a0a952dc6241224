namespace Apsis.Ingest.Updates;

/// <summary>What became of a source.</summary>
public enum SourceStatus
{
    /// <summary>Something new is stored.</summary>
    Loaded,

    /// <summary>The publisher has nothing newer.</summary>
    Unchanged,

    /// <summary>Not asked: it was fetched a short while ago, or is not needed.</summary>
    Skipped,

    /// <summary>It could not be fetched or read.</summary>
    Failed,
}

/// <summary>What became of one source.</summary>
public sealed record SourceReport
{
    internal SourceReport(string name, SourceStatus status, string? message = null) => (Name, Status, Message) = (name, status, message);

    /// <summary>Its name in the list of sources.</summary>
    public string Name { get; }

    /// <summary>Whether it was loaded.</summary>
    public SourceStatus Status { get; }

    /// <summary>Why it was skipped, or failed.</summary>
    public string? Message { get; }

    /// <summary>The files of its download, under its address.</summary>
    public IReadOnlyList<FileReport> Files { get; internal init; } = [];

    /// <summary>Whether it failed because its server could not be reached.</summary>
    internal bool NeverConnected { get; init; }

    /// <summary>Whether it was skipped because it is not in use, so that it says nothing of how the update went.</summary>
    internal bool IsIdle { get; init; }
}
