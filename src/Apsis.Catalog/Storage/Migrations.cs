using System.Globalization;
using System.Reflection;
using Dapper;

namespace Apsis.Catalog.Storage;

/// <summary>
/// Brings a catalog to the current schema with the embedded files of <c>migrations/</c>. Its version is SQLite's user_version.
/// </summary>
internal static class Migrations
{
    /// <summary>"Apsi", in the file's header.</summary>
    private const long ApplicationId = 0x41707369;

    private const string Prefix = "migrations/";

    private static readonly (long Version, string Resource)[] All =
    [
        .. Assembly.GetExecutingAssembly().GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => (long.Parse(name.AsSpan(Prefix.Length, 3), CultureInfo.InvariantCulture), name))
            .OrderBy(migration => migration.Item1),
    ];

    public static long CurrentVersion => All[^1].Version;

    /// <summary>Whether there is nothing to apply. Refuses a database of another program, and a catalog from a newer version.</summary>
    public static bool IsCurrent(CatalogDatabase catalog) => VersionOf(catalog) == CurrentVersion;

    /// <summary>
    /// Applies the missing migrations in one transaction. The version is read under the lock, as another job may have been first.
    /// </summary>
    public static void Apply(CatalogDatabase catalog) => catalog.Write(() =>
    {
        long version = VersionOf(catalog);
        foreach ((_, string resource) in All.Where(migration => migration.Version > version))
        {
            using var reader = new StreamReader(Assembly.GetExecutingAssembly().GetManifestResourceStream(resource)!);
            catalog.Connection.Execute(reader.ReadToEnd());
        }

        catalog.Connection.Execute(
            FormattableString.Invariant($"PRAGMA user_version = {CurrentVersion}; PRAGMA application_id = {ApplicationId};"));
    });

    private static long VersionOf(CatalogDatabase catalog)
    {
        (long version, long application, long objects) = catalog.Connection.QuerySingle<(long, long, long)>(
            "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema) FROM pragma_user_version, pragma_application_id");
        if (application != ApplicationId && objects > 0)
        {
            throw new ApsisException($"{catalog.Path}: this is an SQLite database, but not an Apsis catalog. Name another file with --db.");
        }

        if (version > CurrentVersion)
        {
            string versions = FormattableString.Invariant($"schema {version}; this one knows {CurrentVersion}");
            throw new ApsisException($"{catalog.Path}: the catalog is from a newer version of Apsis ({versions}). Update Apsis.");
        }

        return version;
    }
}
