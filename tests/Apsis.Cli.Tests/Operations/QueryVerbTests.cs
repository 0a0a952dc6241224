namespace Apsis.Cli.Tests.Operations;

public sealed class QueryVerbTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("delete from typed_orbits")]
    [InlineData("select 1; delete from typed_orbits")]
    [InlineData("with x as (select 1) update satellites set name = 'x' returning name")]
    [InlineData("create temp table t as select 1")]
    [InlineData("drop view lifetime_latest")]
    [InlineData("vacuum")]
    [InlineData("vacuum into '{0}'")]
    [InlineData("attach '{0}' as other")]
    [InlineData("pragma user_version = 1")]
    [InlineData("pragma journal_mode = delete")]
    [InlineData("pragma wal_checkpoint(truncate)")]
    [InlineData("select load_extension('{0}')")]
    [InlineData("analyze")]
    public void No_statement_changes_the_catalog_or_writes_a_file(string sql)
    {
        Load();
        byte[] before = File.ReadAllBytes(desk.Catalog);
        Assert.Single(desk.Run("query", sql.Replace("{0}", desk.Files.PathOf("other.db"))).Expect(ExitCode.Failed).ErrorLines);
        Assert.Equal(before, File.ReadAllBytes(desk.Catalog));
        Assert.False(File.Exists(desk.Files.PathOf("other.db")));
    }

    [Theory]
    [InlineData("select id from satellites; -- all of them", 5)]
    [InlineData("with recursive n(k) as (select 1 union all select k + 1 from n where k < 3) select * from n", 3)]
    [InlineData("select * from json_each('[1, 2]')", 2)]
    [InlineData("pragma integrity_check", 1)]
    [InlineData("select name from pragma_table_info('run_files')", 2)]
    public void Every_way_of_reading_works(string sql, int rows)
    {
        Load();
        Assert.Equal(rows, desk.Query(sql).Count);
    }

    [Fact]
    public void A_query_makes_no_catalog()
    {
        Assert.Contains("no catalog", desk.Run("query", "select 1").Expect(ExitCode.Failed).Error);
        Assert.Empty(Directory.GetFiles(desk.Files.Folder));
    }

    private void Load() => desk.Run("ingest", Repository.PathOf("docs/examples/fleet.csv")).Expect(ExitCode.Done);
}
