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
    public void Every_option_is_in_the_manual()
    {
        // The options of a typed orbit are described as the columns of a satellites CSV.
        string manual = string.Concat(Pages().Select(File.ReadAllText));
        string columns = Page("satellites");
        bool IsDescribed(string option) =>
            Regex.IsMatch(manual, $"{option}(?![a-z0-9-])") || Regex.IsMatch(columns, $@"[` ]{option[2..].Replace('-', '_')}[`,]");

        IEnumerable<string> options = CommandLine.Verbs.SelectMany(verb => verb.Symbols).Select(symbol => symbol.Name)
            .Where(name => name.StartsWith("--", StringComparison.Ordinal));
        Assert.Equal([], options.Distinct().Where(option => !IsDescribed(option)));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_a_heading_in_it() => Assert.All(Pages(), page =>
        Assert.All(Link().Matches(File.ReadAllText(page)), link =>
        {
            string file = link.Groups["file"].Value;
            string target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            Assert.True(File.Exists(target), $"{page} links to {file}, which is not there.");
            if (link.Groups["anchor"].Success)
            {
                Assert.Contains(link.Groups["anchor"].Value, Anchors(target));
            }
        }));

    [Fact]
    public void The_library_page_shows_the_example_program() =>
        Assert.Contains(File.ReadAllText(Repository.PathOf("docs/examples/verdict/Program.cs")), Page("library"));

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

    private static string[] Pages() =>
        [Repository.PathOf("README.md"), .. Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)];

    /// <summary>The anchors that GitHub gives to the headings of a page.</summary>
    private static IEnumerable<string> Anchors(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select Punctuation().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("```sql\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex SqlBlock();
}
