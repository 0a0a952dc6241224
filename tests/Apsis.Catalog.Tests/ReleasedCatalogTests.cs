using System.Text.Json;
using Apsis.Catalog.Storage;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog.Tests;

/// <summary>The promise that a catalog of any released version opens, whole, in this one.</summary>
public sealed class ReleasedCatalogTests : IDisposable
{
    private static readonly string Dumps = Repository.PathOf("tests/Apsis.Catalog.Tests/Released");

    private readonly Scratch files = new();

    public static TheoryData<string> Releases =>
        [.. Directory.GetFiles(Dumps, "*.sql").Select(path => Path.GetFileNameWithoutExtension(path))];

    public static TheoryData<int> Versions => [.. Enumerable.Range(1, (int)Migrations.CurrentVersion)];

    public void Dispose() => files.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_released_catalog_keeps_every_row_of_every_table_and_view(string release)
    {
        using SqliteConnection old = Restore(release);
        AssertOpensWhole(old);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_migrations_of_a_release_still_make_its_schema(string release)
    {
        const string Schema = "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name";
        using SqliteConnection old = Restore(release), made = Migrate(old.ExecuteScalar<int>("PRAGMA user_version"), old);
        Assert.Equal(old.Query<string>(Schema), made.Query<string>(Schema));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_catalog_at_any_schema_version_keeps_its_rows(int version)
    {
        using SqliteConnection first = Restore("1.0"), partial = Migrate(version, first);
        partial.Execute("ATTACH @path AS first", new { path = first.DataSource });
        foreach (string table in Names(partial, "table").Intersect(Names(first, "table")))
        {
            string columns = string.Join(", ", Columns(partial, table).Intersect(Columns(first, table)));
            partial.Execute($"INSERT INTO {table} ({columns}) SELECT {columns} FROM first.{table}");
        }

        partial.Execute("DETACH first");
        AssertOpensWhole(partial);
    }

    private static void AssertOpensWhole(SqliteConnection old)
    {
        string[] queries = [.. Names(old, "table").Concat(Names(old, "view"))
            .Select(name => $"SELECT {string.Join(", ", Columns(old, name))} FROM {name}")];
        List<string[]> before = [.. queries.Select(query => Rows(old, query))];
        Assert.Contains(before, rows => rows.Length > 0);
        using var catalog = CatalogDatabase.OpenOrCreate(old.DataSource);
        Assert.Equal(Migrations.CurrentVersion, catalog.Connection.ExecuteScalar<long>("PRAGMA user_version"));
        Assert.Equal(before, queries.Select(query => Rows(catalog.Connection, query)));
        Assert.Empty(catalog.Connection.Query("PRAGMA foreign_key_check"));
    }

    private static List<string> Names(SqliteConnection database, string type) =>
        [.. database.Query<string>("SELECT name FROM main.sqlite_schema WHERE type = @type AND name NOT LIKE 'sqlite%'", new { type })];

    private static List<string> Columns(SqliteConnection database, string name) =>
        [.. database.Query<string>("SELECT name FROM pragma_table_info(@name, 'main')", new { name })];

    private static string[] Rows(SqliteConnection database, string query) =>
        [.. database.Query(query).Select(row => JsonSerializer.Serialize((IDictionary<string, object?>)row)).Order(StringComparer.Ordinal)];

    private SqliteConnection Restore(string release) => Create("released.db", File.ReadAllText(Path.Combine(Dumps, release + ".sql")));

    /// <summary>An empty catalog with the migrations up to a version, marked as ours in the way that a released one is.</summary>
    private SqliteConnection Migrate(int version, SqliteConnection released)
    {
        IEnumerable<string> migrations =
            Directory.GetFiles(Repository.PathOf("migrations"), "*.sql").Order(StringComparer.Ordinal).Take(version);
        long mark = released.ExecuteScalar<long>("PRAGMA application_id");
        return Create("made.db", string.Concat(migrations.Select(File.ReadAllText))
            + FormattableString.Invariant($"PRAGMA user_version = {version}; PRAGMA application_id = {mark};"));
    }

    private SqliteConnection Create(string name, string sql)
    {
        var database = new SqliteConnection($"Data Source={files.PathOf(name)};Pooling=False;Foreign Keys=False");
        database.Open();
        database.Execute("PRAGMA synchronous = OFF;" + sql);
        return database;
    }
}
