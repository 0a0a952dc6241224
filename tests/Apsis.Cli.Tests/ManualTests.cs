using System.Text.RegularExpressions;

namespace Apsis.Cli.Tests;

/// <summary>The manual against the product, and the product against what was released.</summary>
public sealed partial class ManualTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Every_released_verb_and_option_is_still_there()
    {
        string released = Repository.PathOf("tests/Apsis.Cli.Tests/released-commands.txt");
        foreach (string[] words in File.ReadLines(released).Select(line => line.Split(' ')))
        {
            Verb verb = Assert.Single(CommandLine.Verbs, verb => verb.Name == words[0]);
            Assert.Empty(words[1..].Except(verb.Symbols.Select(symbol => symbol.Name)));
        }
    }

    [Fact]
    public void Every_verb_is_in_the_manual() =>
        Assert.All(CommandLine.Verbs, verb => Assert.Contains($"| `{verb.Name}", Page("commands")));

    [Fact]
    public void Every_table_and_view_is_in_the_manual_with_its_columns()
    {
        desk.Run("ingest", Repository.PathOf("docs/examples/fleet.csv")).Expect(ExitCode.Done);
        string[] lines = Page("sql").Split('\n');
        Assert.All(
            desk.Query("""
                select s.name, group_concat(c.name, ', ') as columns from sqlite_schema s, pragma_table_info(s.name) c
                where s.type in ('table', 'view') and s.name not like 'sqlite%' group by s.name
                """),
            row => Assert.Contains(lines, line => line.StartsWith('|')
                && line.Split('|')[1].Contains($"`{row.Text("name")}`") && line.Contains($"`{row.Text("columns")}`")));
    }

    [Fact]
    public void Every_query_in_the_manual_returns_rows()
    {
        // The sample of a released catalog has something in every view.
        using (var catalog = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={desk.Catalog};Pooling=False"))
        {
            catalog.Open();
            Dapper.SqlMapper.Execute(catalog, File.ReadAllText(Repository.PathOf("tests/Apsis.Catalog.Tests/Released/1.0.sql")));
        }

        string[] queries = [.. SqlBlock().Matches(Page("sql")).Select(block => block.Groups[1].Value)];
        Assert.True(queries.Length >= 12);
        Assert.All(queries, query => Assert.NotEmpty(desk.Query(query)));
    }

    private static string Page(string name) => File.ReadAllText(Repository.PathOf($"docs/{name}.md"));

    [GeneratedRegex("```sql\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex SqlBlock();
}
