using System.Globalization;
using System.IO.Compression;
using Xunit;

namespace Apsis.Testing;

/// <summary>Publishers' files and other programs' results, read from the folder that <c>APSIS_REFERENCE_DATA</c> names.</summary>
public static class ReferenceData
{
    private static readonly string? Named = Environment.GetEnvironmentVariable("APSIS_REFERENCE_DATA");

    /// <summary>
    /// Why a test on reference data is skipped, or null if it can run. A folder that is named but wrong makes tests fail.
    /// </summary>
    public static string? SkipReason => string.IsNullOrEmpty(Named) ? "APSIS_REFERENCE_DATA does not name the reference data." : null;

    /// <summary>
    /// The path of a file, such as <c>peers/reference-lifetime.csv</c>. The variable may name the data folder or its parent.
    /// </summary>
    public static string PathOf(string relative)
    {
        string root = Named ?? throw new InvalidOperationException(SkipReason);
        return Path.GetFullPath(Path.Combine(Directory.Exists(Path.Combine(root, "data")) ? Path.Combine(root, "data") : root, relative));
    }

    /// <summary>The rows of a comma-separated file without quotes, which may be compressed.</summary>
    public static IReadOnlyList<ReferenceRow> Table(string relative)
    {
        string[][] lines = [.. Lines(PathOf(relative)).Where(line => line.Length > 0).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => new ReferenceRow(lines[0].Zip(cells).ToDictionary()))];
    }

    private static IEnumerable<string> Lines(string path)
    {
        using FileStream file = File.OpenRead(path);
        bool isCompressed = path.EndsWith(".gz", StringComparison.Ordinal);
        using var reader = new StreamReader(isCompressed ? new GZipStream(file, CompressionMode.Decompress) : file);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }
}

/// <summary>A row of a reference table, by column name.</summary>
public sealed class ReferenceRow(IReadOnlyDictionary<string, string> cells)
{
    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public string Text(string column) => cells[column];

    public DateTime Time(string column) => DateTime.Parse(cells[column], CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);
}

/// <summary>A fact that needs <see cref="ReferenceData"/>, and is skipped without it.</summary>
public sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = ReferenceData.SkipReason;
}

/// <summary>A theory that needs <see cref="ReferenceData"/>, and is skipped without it.</summary>
public sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = ReferenceData.SkipReason;
}
