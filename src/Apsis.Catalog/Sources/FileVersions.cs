using Dapper;

namespace Apsis.Catalog.Sources;

/// <summary>The newest load of one file, through all of its versions.</summary>
internal sealed record FileVersion(long FileId, string Name, string? Path, long Lineage);

/// <summary>Tells which earlier file a new one is a version of, and keeps the order of loads.</summary>
internal static class FileVersions
{
    /// <summary>
    /// The version that a file would replace: the one from the same place; else one of the same name that shares a satellite with it
    /// or is no longer where it was; else the same bytes, if they have been moved. Files of one name in two folders are two files.
    /// </summary>
    public static FileVersion? Find(CatalogDatabase catalog, FileIdentity file, Func<long, bool> sharesSatellite)
    {
        List<FileVersion> candidates = catalog.Connection.Query<FileVersion>(
            """
            SELECT file_id AS FileId, name AS Name, path AS Path, lineage AS Lineage FROM file_loads l
            WHERE (name = @VersionName OR file_id = (SELECT id FROM source_files WHERE sha256 = @Sha256))
              AND id = (SELECT max(id) FROM file_loads WHERE lineage = l.lineage)
            ORDER BY id DESC
            """,
            new { file.VersionName, file.Sha256 }).AsList();
        List<FileVersion> namesakes = candidates.FindAll(other => other.Name == file.VersionName);
        return namesakes.Find(other => other.Path == file.Path)
            ?? namesakes.Find(other => sharesSatellite(other.FileId))
            ?? namesakes.Find(other => !Exists(other.Path))
            ?? candidates.Find(other => file.Path is not null && other.Path is not null && !Exists(other.Path));
    }

    /// <summary>Notes a load. With <paramref name="isNews"/> the file also becomes the last one loaded.</summary>
    public static void Add(CatalogDatabase catalog, long fileId, FileIdentity file, FileVersion? earlier, bool isNews)
    {
        long load = catalog.Connection.ExecuteScalar<long>(
            "INSERT INTO file_loads (file_id, lineage, name, path) VALUES (@fileId, 0, @VersionName, @Path) RETURNING id",
            new { fileId, file.VersionName, file.Path });
        catalog.Connection.Execute(
            """
            UPDATE file_loads SET lineage = @lineage WHERE id = @load;
            UPDATE source_files SET load_order = @load WHERE id = @fileId AND @isNews;
            """,
            new { load, lineage = earlier?.Lineage ?? load, fileId, isNews });
    }

    /// <summary>Marks the lists that are the newest version of a file as standing, and no others. Returns those that changed.</summary>
    public static List<long> SettleLists(CatalogDatabase catalog) => catalog.Connection.Query<long>(
        """
        UPDATE source_files SET stands = NOT stands
        WHERE kind = 'list' AND stands <> EXISTS (SELECT 1 FROM current_files WHERE file_id = source_files.id) RETURNING id
        """).AsList();

    public static Dictionary<long, long> LoadOrders(CatalogDatabase catalog) =>
        catalog.Connection.Query<(long Id, long Order)>("SELECT id, load_order FROM source_files").ToDictionary();

    /// <summary>A member of an archive has the archive's path before its own.</summary>
    private static bool Exists(string? path) => path is not null && (File.Exists(path) || Exists(Path.GetDirectoryName(path)));
}
