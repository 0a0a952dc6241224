using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;

namespace Apsis.Ingest;

/// <summary>What became of a file.</summary>
public enum FileStatus
{
    /// <summary>It is stored.</summary>
    Loaded,

    /// <summary>The catalog already has the same bytes.</summary>
    Unchanged,

    /// <summary>Found in a folder, and of a kind that is not read.</summary>
    Skipped,

    /// <summary>It could not be read, and nothing of it is stored.</summary>
    Refused,
}

/// <summary>What became of one file.</summary>
public sealed record FileReport
{
    internal FileReport(string path, FileStatus status, string? message = null) => (Path, Status, Message) = (path, status, message);

    /// <summary>The file, or the address that it was downloaded from.</summary>
    public string Path { get; internal init; }

    /// <summary>Whether it is stored.</summary>
    public FileStatus Status { get; }

    /// <summary>For a file that was skipped or refused, its name and the cause.</summary>
    public string? Message { get; internal init; }

    /// <summary>The format that it was read as.</summary>
    public string? Format { get; internal init; }

    /// <summary>The number of records that were read.</summary>
    public long Records { get; internal init; }

    /// <summary>The satellites, element sets or days that the catalog knew nothing of before.</summary>
    public long Added { get; internal init; }

    /// <summary>Those of which it says something else than an earlier file did.</summary>
    public long Changed { get; internal init; }

    /// <summary>The rows that the earlier version of a user's list had, and this one has not.</summary>
    public long Withdrawn { get; internal init; }

    /// <summary>The records that could not be read.</summary>
    public IReadOnlyList<Rejection> Rejections { get; internal init; } = [];

    /// <summary>What the reader assumed or left out.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The satellites that it gives an orbit or properties for.</summary>
    public IReadOnlyList<string> SatelliteIds { get; internal init; } = [];

    internal long? FileId { get; init; }

    /// <summary>Empty unless <see cref="Ingester.ListsElementSets"/> asks for them.</summary>
    internal IReadOnlyList<ElementSetKey> ElementSets { get; init; } = [];
}
