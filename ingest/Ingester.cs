using Apsis.Catalog;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest;

/// <summary>A file that was named, or found in a folder that was.</summary>
internal readonly record struct FoundFile(string Path, bool InFolder);

/// <summary>Loads files into a catalog, each whole or not at all. The catalog is not created until a file has been read.</summary>
internal sealed class Ingester(string catalogPath, TimeProvider clock, CancellationToken stop = default) : IDisposable
{
    private readonly bool isBorrowed;
    private CatalogDatabase? catalog;

    /// <summary>Loads into a catalog that is already open, and leaves it open.</summary>
    public Ingester(CatalogDatabase open, TimeProvider clock)
        : this(open.Path, clock) => (catalog, isBorrowed) = (open, true);

    /// <summary>Whether each report is to list its file's element sets, so that a question can start from them.</summary>
    public bool ListsElementSets { get; init; }

    /// <summary>The address that the files were downloaded from. It tells their versions apart, as a path does.</summary>
    public string? Origin { get; init; }

    public IngestOptions Options { get; init; } = IngestOptions.None;

    /// <summary>The rows of the catalog that have been written so far, derived ones included.</summary>
    public long RowsWritten => catalog?.RowsWritten ?? 0;

    private CatalogDatabase Catalog => catalog ??= CatalogDatabase.OpenOrCreate(catalogPath, stop);

    /// <summary>The files that paths stand for: each itself or, for a folder, all under it but hidden ones and the catalog.</summary>
    public IReadOnlyList<FoundFile> Find(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? FilesUnder(path) : [new(path, InFolder: false)])];

    /// <summary>
    /// Loads files, and all the files under folders, as the sequence is read. One that is refused does not stop the others.
    /// </summary>
    public IEnumerable<FileReport> Load(IEnumerable<string> paths) => Find(paths).SelectMany(Load);

    /// <summary>Loads one file or, as the sequence is read, each file in an archive.</summary>
    public IEnumerable<FileReport> Load(FoundFile found)
    {
        try
        {
            if (Directory.Exists(found.Path))
            {
                throw new InputException(found.Path, null, "the folder is empty.");
            }

            if (found.InFolder)
            {
                RefuseProse(found.Path);
            }

            IReadOnlyList<InputFile> files = InputFile.OpenAll(found.Path, Options, Formats.AnyRecognises);
            return files.Select(file => Load(file, found.InFolder || files.Count > 1));
        }
        catch (InputException refusal)
        {
            return [NotLoaded(found.Path, refusal, found.InFolder)];
        }
    }

    public void Dispose()
    {
        if (!isBorrowed)
        {
            catalog?.Dispose();
        }
    }

    /// <summary>A description may quote the records that it describes, and must not be taken for them.</summary>
    private static void RefuseProse(string path)
    {
        if (Path.GetFileName(path).StartsWith("readme", StringComparison.OrdinalIgnoreCase) || Path.GetExtension(path) is ".md" or ".html")
        {
            throw new UnknownFormatException(path, null, "by its name, this is a description and not data.");
        }
    }

    private static FileReport NotLoaded(string path, InputException refusal, bool amongOthers) =>
        new(path, amongOthers && refusal is UnknownFormatException ? FileStatus.Skipped : FileStatus.Refused, refusal.Message);

    private IEnumerable<FoundFile> FilesUnder(string folder)
    {
        string own = Path.GetFullPath(catalogPath);
        return Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file => Path.GetFullPath(file) is var full && full != own && !full.StartsWith(own + "-", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal).DefaultIfEmpty(folder).Select(file => new FoundFile(file, InFolder: true));
    }

    private FileReport Load(InputFile file, bool amongOthers)
    {
        try
        {
            if (amongOthers)
            {
                RefuseProse(file.Name);
            }

            return Known(file) is { } known
                ? new(file.Name, FileStatus.Unchanged) { Format = known.Format, FileId = known.Id, Records = known.Records }
                : Store(file);
        }
        catch (InputException refusal)
        {
            return NotLoaded(file.Name, refusal, amongOthers);
        }
        catch (IOException failure)
        {
            return NotLoaded(file.Name, ByteSource.Unreadable(file.Name, failure), amongOthers);
        }
        catch (System.Data.Common.DbException failure)
        {
            // A full disk, say. The files before this one stay stored, and the exit code must say so.
            string message = $"{file.Name}: {catalogPath} could not store it, and is as it was. {failure.Message}";
            return new(file.Name, FileStatus.Refused, message);
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or ApsisException))
        {
            // A fault of our own in one file must not cost the others.
            string message = $"{file.Name}: nothing of it is stored. Internal error ({fault.GetType().Name}): {fault.Message}";
            return new(file.Name, FileStatus.Refused, message);
        }
    }

    /// <summary>A file that need not be read again.</summary>
    private StoredFile? Known(InputFile file) => Options == IngestOptions.None && (isBorrowed || File.Exists(catalogPath))
        ? SourceFiles.FindSettled(Catalog, file.Sha256, PlaceOf(file))
        : null;

    private string PlaceOf(InputFile file) => Origin ?? Path.GetFullPath(file.Name);

    private FileReport Store(InputFile file)
    {
        DateTime now = clock.GetUtcNow().UtcDateTime;
        file.Now = now;
        (IFileFormat format, FileContents contents) = Formats.Read(file);
        var identity = new FileIdentity(Path.GetFileName(file.Name), file.Sha256, file.SizeBytes, format.Name)
        {
            Path = PlaceOf(file),
            IsDownload = Origin is not null,
        };
        (long id, FileChanges? changes) = SourceFiles.Store(Catalog, identity, contents, now);

        // What was assumed of a satellite matters to each question about it, and otherwise only the first time.
        bool tellsNotes = changes is not null || (ListsElementSets && contents.SatelliteIds.Any());
        string?[] notes = [.. tellsNotes ? contents.Notes : [], changes?.Description];
        return new(file.Name, changes is null ? FileStatus.Unchanged : FileStatus.Loaded)
        {
            Format = format.Name,
            FileId = id,
            Records = contents.Records,
            Added = changes?.Added ?? 0,
            Changed = changes?.Changed ?? 0,
            Withdrawn = changes?.Withdrawn ?? 0,
            Rejections = contents.Rejections,
            Notes = [.. notes.OfType<string>()],
            SatelliteIds = [.. contents.SatelliteIds],
            ElementSets = ListsElementSets ? [.. contents.ElementSets.Select(set => set.Key)] : [],
        };
    }
}
