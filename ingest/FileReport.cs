using Apsis.Catalog.Sources;

namespace Apsis.Ingest;

internal enum FileStatus
{
    Loaded,

    /// <summary>The catalog already has the same bytes.</summary>
    Unchanged,

    /// <summary>Found in a folder, and of a kind that is not read.</summary>
    Skipped,

    Refused,
}

/// <summary>What became of one file. The message, for one that was skipped or refused, names the file and the cause.</summary>
internal sealed record FileReport(string Path, FileStatus Status, string? Message = null)
{
    public string? Format { get; init; }

    public long? FileId { get; init; }

    public long Records { get; init; }

    public IReadOnlyList<Rejection> Rejections { get; init; } = [];

    /// <summary>What the reader assumed or left out.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> SatelliteIds { get; init; } = [];
}
