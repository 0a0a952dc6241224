namespace Apsis.Ingest;

/// <summary>What a file may not exceed. Each limit is well above any publisher's file, and docs/data.md states them.</summary>
internal static class Limits
{
    public const long Megabyte = 1 << 20;

    /// <summary>The bytes of a file, packed or unpacked, and of all the files in an archive.</summary>
    public const long FileBytes = 2048 * Megabyte;

    /// <summary>The bytes of what is held whole: a zip archive, JSON, XML, or what comes through a pipe.</summary>
    public const long HeldBytes = 512 * Megabyte;

    /// <summary>Unpacked over packed size. Real files reach about 20.</summary>
    public const int PackingRatio = 200;

    /// <summary>Below this unpacked size any ratio is harmless.</summary>
    public const long HarmlessBytes = 32 * Megabyte;

    /// <summary>Layers of gzip, on a file or on a member of a zip archive.</summary>
    public const int GzipLayers = 2;

    public const int ArchiveMembers = 100_000;

    /// <summary>The characters of a line, except in JSON and XML.</summary>
    public const int LineLength = 65_536;

    /// <summary>Levels of JSON, XML or YAML.</summary>
    public const int Nesting = 32;

    /// <summary>The degree of the largest published models of the Earth's gravity.</summary>
    public const int Degree = 5540;

    /// <summary>The rows times the columns of a workbook's sheet.</summary>
    public const int SheetCells = 50_000_000;

    public const int Rejections = 100_000;

    public static string InMegabytes(long bytes) => FormattableString.Invariant($"{bytes / Megabyte} MB");
}
