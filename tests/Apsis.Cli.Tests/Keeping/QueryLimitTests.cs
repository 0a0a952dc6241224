using Apsis.Cli.Tests.Operations;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>SQLite's limit on memory holds for the whole process, so the queries that reach it run in one of their own.</summary>
public sealed class QueryLimitTests : IDisposable
{
    private const string Endless = "with recursive n(k) as (select 1 union all select k + 1 from n) ";

    private readonly Desk desk = new();

    public QueryLimitTests() => desk.Load("fleet.csv", Samples.Fleet(1));

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("select * from satellites where id = :id", "parameter :id")]
    [InlineData("select ?", "parameter ?")]
    [InlineData("select zeroblob(900000000)", "16 MB")]
    [InlineData(Endless + "select printf('%.*c', 100000, 'x') from n", "--format csv")]
    [InlineData(Endless + "select k, randomblob(1000000) from n order by k % 7", "512 MB")]
    public void A_query_that_cannot_be_answered_gets_one_plain_line(string sql, string advice)
    {
        using var child = new ChildProcess(desk, "query", sql);
        Assert.Contains(advice, Assert.Single(child.Wait().Expect(ExitCode.Failed).ErrorLines));
    }

    [Fact]
    public void An_endless_query_stops_when_its_reader_has_gone()
    {
        desk.IsOutputClosed = true;
        Assert.Empty(desk.Run("query", Endless + "select k from n where k < 0").Expect(ExitCode.Done).Error);
    }
}
