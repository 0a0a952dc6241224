using Apsis.Catalog.Storage;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Apsis.Catalog.Tests;

public sealed class MigrationsTests : IDisposable
{
    private readonly Scratch files = new();

    private string Path => files.PathOf("apsis.db");

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_catalog_from_a_newer_version_is_refused_and_left_as_it_was()
    {
        CatalogDatabase.OpenOrCreate(Path).Dispose();
        Execute($"PRAGMA user_version = {Migrations.CurrentVersion + 1}");
        AssertRefused("newer version");
    }

    [Fact]
    public void So_is_another_programs_database()
    {
        Execute("CREATE TABLE recipes (name)");
        AssertRefused("not an Apsis catalog");
    }

    [Fact]
    public void So_is_a_file_that_is_no_database()
    {
        files.Write("apsis.db", "id,epoch,a_km,e,i_deg\n" + new string('x', 200));
        AssertRefused("cannot be opened");
    }

    [Fact]
    public void An_older_catalog_keeps_its_rows_and_gets_the_schema_of_a_new_one()
    {
        Execute(File.ReadAllText(Repository.PathOf("migrations/001_sources.sql")) + """
            INSERT INTO source_files (name, sha256, size_bytes, format, loaded_utc, records, satellites)
            VALUES ('old', '', 0, '', '', 0, 0);
            PRAGMA user_version = 1; PRAGMA application_id = 0x41707369;
            """);
        using CatalogDatabase migrated = CatalogDatabase.OpenToRead(Path), fresh = CatalogDatabase.InMemory();
        const string Schema = "SELECT sql FROM sqlite_schema ORDER BY name";
        Assert.Equal("old", migrated.Connection.QuerySingle<string>("SELECT name FROM source_files"));
        Assert.Equal(fresh.Connection.Query<string>(Schema), migrated.Connection.Query<string>(Schema));
    }

    [Fact]
    public void A_path_may_have_the_characters_that_mean_something_in_a_URI()
    {
        CatalogDatabase.OpenOrCreate(files.PathOf("50%41 #é.db")).Dispose();
        Assert.Equal([files.PathOf("50%41 #é.db")], Directory.GetFiles(files.Folder));
    }

    private void Execute(string sql)
    {
        using var connection = new SqliteConnection($"Data Source={Path};Pooling=false");
        connection.Execute(sql);
    }

    private void AssertRefused(string reason)
    {
        byte[] before = File.ReadAllBytes(Path);
        Assert.Contains(reason, Assert.Throws<ApsisException>(() => CatalogDatabase.OpenOrCreate(Path)).Message);
        Assert.Contains(reason, Assert.Throws<ApsisException>(() => CatalogDatabase.OpenToRead(Path)).Message);
        Assert.Equal(before, File.ReadAllBytes(Path));
    }
}
