using Dapper;

namespace Apsis.Catalog.Sources;

/// <summary>Finds a file in the catalog as a user names it.</summary>
internal static class FileFinder
{
    private const int MinHashDigits = 8, ShownHashDigits = 12;

    public static IEnumerable<long> WithHash(CatalogDatabase catalog, string sha256) =>
        catalog.Connection.Query<long>("SELECT id FROM source_files WHERE forgotten_utc IS NULL AND sha256 = @sha256", new { sha256 });

    /// <summary>
    /// The file with these bytes, if the text is the path of one; else the newest version at that path or of that name; else the one
    /// whose hash begins so.
    /// </summary>
    /// <exception cref="ApsisException">There is none, or there are several.</exception>
    public static long Find(CatalogDatabase catalog, string text, string? sha256)
    {
        var key = new
        {
            sha256,
            path = Path.GetFullPath(text),
            name = Path.GetFileName(text),
            prefix = text.Length >= MinHashDigits && text.All(char.IsAsciiHexDigit) ? text.ToLowerInvariant() + "*" : null,
        };
        string[] conditions =
        [
            "sha256 = @sha256",
            "id IN (SELECT file_id FROM current_files WHERE path = @path)",
            "id IN (SELECT file_id FROM current_files c WHERE @name IN (c.name, source_files.name))",
            "sha256 GLOB @prefix",
            "name = @name",
        ];
        foreach (string condition in conditions)
        {
            var found = catalog.Connection.Query<(long Id, string Sha256, string Loaded)>(
                $"SELECT id, sha256, loaded_utc FROM source_files WHERE forgotten_utc IS NULL AND {condition} ORDER BY id", key).AsList();
            if (found.Count > 0)
            {
                string choices = string.Join(", ", found.Select(file => $"{file.Sha256[..ShownHashDigits]} (loaded {file.Loaded})"));
                return found is [var only]
                    ? only.Id
                    : throw new ApsisException($"Several files match '{text}': {choices}. Name one by its hash.");
            }
        }

        throw new ApsisException($"The catalog has no file '{text}'. Give a name or a sha256 from the table source_files.");
    }
}
