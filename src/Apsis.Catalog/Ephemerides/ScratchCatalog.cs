namespace Apsis.Catalog.Ephemerides;

/// <summary>A throw-away copy of a catalog, into which a command that must change nothing can ingest its files.</summary>
internal sealed class ScratchCatalog : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("apsis-");

    /// <summary>Copies the catalog at a path. Where there is none, the copy does not exist yet either.</summary>
    public ScratchCatalog(string original)
    {
        try
        {
            if (File.Exists(original))
            {
                using CatalogDatabase source = CatalogDatabase.OpenToRead(original), copy = CatalogDatabase.OpenOrCreate(Path);
                source.Connection.BackupDatabase(copy.Connection);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Path => System.IO.Path.Combine(folder.FullName, "apsis.db");

    public void Dispose() => folder.Delete(recursive: true);
}
