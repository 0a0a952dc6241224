using Apsis.Cli.Tests.Operations;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Keeping;

public sealed class ForgetTests : IDisposable
{
    private readonly Desk desk = new();

    public ForgetTests()
    {
        desk.Load("good.csv", Sets(Set(5, At300Km), Set(6, At300Km)));
        desk.Load("wrong.csv", Sets(Set(5, At400Km), Set(6, At300Km), Set(7, At350Km)));
    }

    public void Dispose() => desk.Dispose();

    [Fact]
    public void What_a_file_hid_stands_again_and_old_runs_keep_their_results_and_say_what_is_gone()
    {
        desk.Night();
        desk.Run("forget", "wrong.csv").Expect(ExitCode.Done);
        Assert.Equal(new() { ["5"] = 300, ["6"] = 300 }, desk.Night());
        Assert.Equal(new() { ["5"] = 400, ["6"] = 300, ["7"] = 350 }, desk.Heights("lifetime_results where run_id = 1"));
        Assert.Equal(1, desk.Count("runs where id = 1 and notes like '%wrong.csv is gone%'"));
        Assert.Equal(1, desk.Count("run_sources where run_id = 1 and forgotten_utc is not null"));
        desk.AssertSound();
    }

    [Fact]
    public void A_set_that_another_file_carries_too_stays_and_a_file_can_be_named_by_its_hash()
    {
        string hash = desk.Query("select sha256 from source_files where name = 'good.csv'").Single().Text("sha256")!;
        Assert.Equal(1, desk.Json("forget", hash[..8]).Single().Number("rows"));
        Assert.Equal(new() { ["5"] = 400, ["6"] = 300, ["7"] = 350 }, desk.Night());
    }

    [Fact]
    public void A_satellite_goes_and_comes_back_with_its_file()
    {
        desk.Run("forget", "--satellite", "0007").Expect(ExitCode.Done);
        Assert.Equal(["5", "6"], desk.Night().Keys.Order());
        Assert.Equal("loaded", desk.Json("ingest", desk.Files.PathOf("wrong.csv")).Single().Text("status"));
        Assert.Equal(["5", "6", "7"], desk.Night().Keys.Order());
    }

    [Theory]
    [InlineData(0, "wrong.csv", "--dry-run")]
    [InlineData(1, "wrong.csv", "none-such.csv")]
    [InlineData(1, "--satellite", "8")]
    [InlineData(2)]
    public void A_dry_run_or_a_mistake_changes_nothing(int code, params string[] arguments)
    {
        desk.Run(["forget", .. arguments]).Expect((ExitCode)code);
        Assert.Equal((4, 0), (desk.Count("element_sets"), desk.Count("source_files where forgotten_utc is not null")));
    }

    [Theory]
    [InlineData("y", 2)]
    [InlineData("", 4)]
    public void At_a_terminal_it_asks_first(string answer, int sets)
    {
        desk.Answers = answer;
        Assert.Contains("Forget this?", desk.Run("forget", "wrong.csv").Error);
        Assert.Equal(sets, desk.Count("element_sets"));
    }
}
