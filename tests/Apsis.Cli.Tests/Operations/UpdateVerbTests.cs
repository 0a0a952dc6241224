using Apsis.Ingest.Updates;

namespace Apsis.Cli.Tests.Operations;

public sealed class UpdateVerbTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly Publisher server = new();

    public void Dispose()
    {
        server.Dispose();
        desk.Dispose();
    }

    [Theory]
    [InlineData(200, 200, 0)]
    [InlineData(404, 200, 3)]
    [InlineData(404, 403, 1)]
    public void The_exit_code_tells_whether_all_some_or_none_of_the_sources_came(int first, int second, int code)
    {
        string flux = Samples.Flux(new(2026, 12, 1), 10);
        string list = desk.Files.Write("sources.json", $$"""
            [ {"name": "a", "url": "{{server.Serve("/a", Reply.Of(first, flux))}}"}, // A comment.
              {"name": "b", "url": "{{server.Serve("/b", Reply.Of(second, flux))}}"}, ]
            """);
        Outcome update = desk.Run("update", "--sources", list, "--format", "json").Expect((ExitCode)code);
        Assert.Equal([first != 200, second != 200], update.Rows.Select(row => row.Text("status") == "failed"));
        Assert.Equal(new[] { first, second }.Count(status => status != 200), update.ErrorLines.Length);
    }

    [Fact]
    public void The_printed_list_reads_back_and_keeps_CelesTraks_rules()
    {
        string printed = desk.Files.Write("sources.json", desk.Run("update", "--print-sources").Expect(ExitCode.Done).Output);
        IReadOnlyList<Source> sources = SourceList.Read(printed);
        Assert.Equal(SourceList.Read(null), sources);
        Assert.All(sources, source => Assert.StartsWith("https://", source.Url));
        Source[] celestrak = [.. sources.Where(source => source.Host == "celestrak.org")];
        Assert.All(celestrak, source => Assert.True(source.StopOnRefusal && source.MinInterval >= TimeSpan.FromHours(2)));
        Assert.Contains(celestrak, source => source.Url.Contains("Last5Years") && source.MinInterval >= TimeSpan.FromHours(3));
        Assert.False(File.Exists(desk.Catalog));
    }

    [Theory]
    [InlineData("[\n{'name': 'a' 'url': 'URL'}]", "line 2")]
    [InlineData("{}", "--print-sources")]
    [InlineData("[{'name': 'a'}]", "a name and a url")]
    [InlineData("[{'name': 'a', 'url': 'URL', 'interval': 3}]", "min_interval_hours")]
    [InlineData("[{'name': 'a', 'url': 'URL', 'retries': -1}]", "outside 0 to 10")]
    [InlineData("[{'name': 'a', 'url': 'fluxtable.txt'}]", "apsis ingest")]
    [InlineData("[{'name': 'a\\nb', 'url': 'URL'}]", "one line")]
    [InlineData("[{'name': 'a', 'url': 'URL'}, {'name': 'b', 'url': 'URL'}]", "source 2")]
    public void A_mistake_in_the_list_is_named_before_anything_is_asked(string json, string hint)
    {
        string list = desk.Files.Write("sources.json", json.Replace('\'', '"').Replace("URL", server.UrlOf("/a")));
        Assert.Contains(hint, Assert.Single(desk.Run("update", "--sources", list).Expect(ExitCode.Failed).ErrorLines));
        Assert.Empty(server.Asked);
        Assert.False(File.Exists(desk.Catalog));
    }
}
