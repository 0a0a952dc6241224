using Apsis.Catalog;
using Apsis.Catalog.Sources;
using Apsis.Ingest.SpaceWeather;
using Apsis.Ingest.Text;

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

/// <summary>Loads files into a catalog, each whole or not at all. The catalog is not created until a file has been read.</summary>
internal sealed class Ingester(string catalogPath, TimeProvider clock) : IDisposable
{
    private CatalogDatabase? catalog;

    public IngestOptions Options { get; init; } = IngestOptions.None;

    private CatalogDatabase Catalog => catalog ??= CatalogDatabase.OpenOrCreate(catalogPath);

    /// <summary>Loads files, and all the files under folders, as the sequence is read. One that is refused does not stop the others.</summary>
    public IEnumerable<FileReport> Load(IEnumerable<string> paths) => paths.SelectMany(path => Directory.Exists(path) ? LoadFolder(path) : [LoadFile(path, false)]);

    public void Dispose() => catalog?.Dispose();

    private IEnumerable<FileReport> LoadFolder(string folder)
    {
        string[] files = [.. Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true }).Order(StringComparer.Ordinal)];
        return files.Length > 0 ? files.Select(file => LoadFile(file, true)) : [new(folder, FileStatus.Refused, $"{folder}: the folder is empty.")];
    }

    private FileReport LoadFile(string path, bool inFolder)
    {
        try
        {
            var file = InputFile.Open(path, Options);

            // A known file of orbits is read again all the same, for its list of satellites, and a scenario for its name.
            if (Options == IngestOptions.None && File.Exists(catalogPath)
                && SourceFiles.Find(Catalog, file.Sha256) is { Satellites: 0, Format: not ScenarioCsvFormat.FormatName } known)
            {
                return new(path, FileStatus.Unchanged) { Format = known.Format, FileId = known.Id, Records = known.Records };
            }

            (IFileFormat format, FileContents contents) = Formats.Read(file);
            var identity = new FileIdentity(Path.GetFileName(path), file.Sha256, file.SizeBytes, format.Name);
            (long id, bool isNew) = SourceFiles.Store(Catalog, identity, contents, clock.GetUtcNow().UtcDateTime);
            return new(path, isNew ? FileStatus.Loaded : FileStatus.Unchanged)
            {
                Format = format.Name,
                FileId = id,
                Records = contents.Records,
                Rejections = contents.Rejections,
                Notes = isNew ? contents.Notes : [],
                SatelliteIds = [.. contents.SatelliteIds],
            };
        }
        catch (InputException refusal)
        {
            return new(path, inFolder && refusal is UnknownFormatException ? FileStatus.Skipped : FileStatus.Refused, refusal.Message);
        }
    }
}
