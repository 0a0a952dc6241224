using System.CommandLine;
using System.Text;
using Apsis.Cli.Options;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Help;

/// <summary>The text of <c>--help</c>: examples first, then the options in groups, in 80 columns.</summary>
internal static class HelpText
{
    private const int Width = 80;

    /// <summary>Where descriptions begin. A longer name gets a line of its own.</summary>
    private const int Indent = 26;

    /// <summary>The options that many verbs share. A verb's other options come before them.</summary>
    private static readonly (string Title, Symbol[] Symbols)[] Groups =
    [
        ("Which satellites", [BatchOptionSet.Paths, BatchOptionSet.Satellite]),
        ("One typed orbit", [.. OrbitOptionSet.Symbols]),
        ("Models", [.. ModelOptionSet.Symbols, .. LifetimeOptionSet.Symbols]),
        ("The run", [.. BatchOptionSet.Symbols.Except([BatchOptionSet.Paths, BatchOptionSet.Satellite])]),
        ("Catalog and output", [CommonOptions.Db, CommonOptions.Format, PlotOption.Option]),
    ];

    public static string OfProgram(string summary, IEnumerable<Verb> verbs) => string.Join('\n',
    [
        WordWrap.Hanging("", summary, Width),
        "Usage: apsis VERB [options]\n",
        """
        Examples:
          apsis lifetime --altitude-km 500 --i-deg 97.4 --mass-kg 4 --area-m2 0.03
          apsis comply fleet.csv
          apsis nightly fleet.csv

        """.ReplaceLineEndings("\n"),
        "Verbs:\n" + string.Concat(verbs.Select(verb => WordWrap.Hanging($"  {verb.Name,-12}", verb.Summary, Width))),
        "Options:\n" + Entry(CommonOptions.Db) + Entry(CommonOptions.Format) + Entry("--version", "Show the version."),
        "'apsis VERB --help' has each verb's examples and options.\n",
    ]);

    public static string Of(Verb verb)
    {
        Symbol[] symbols = [.. verb.Symbols, CommonOptions.Db, CommonOptions.Format];
        Symbol[] own = [.. symbols.Except(Groups.SelectMany(group => group.Symbols))];
        IEnumerable<string> sections =
            from part in Groups.Prepend((Title: "Options", Symbols: own))
            let members = symbols.Intersect(part.Symbols).ToArray()
            where members.Length > 0
            select $"{part.Title}:\n{string.Concat(members.Select(Entry))}";
        string arguments = string.Concat(symbols.OfType<Argument>().Select(argument => " " + NameOf(argument)));
        return string.Join('\n',
        [
            WordWrap.Hanging("", verb.Summary, Width),
            $"Usage: apsis {verb.Name}{arguments} [options]\n",
            string.Concat(verb.Examples.ReplaceLineEndings("\n").Split('\n').Select(Example)),
            .. sections,
        ]);
    }

    private static string NameOf(Argument argument)
    {
        string name = argument.Name + (argument.Arity.MaximumNumberOfValues > 1 ? "..." : "");
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
    }

    private static string Entry(Symbol symbol) => symbol switch
    {
        Argument argument => Entry(argument.Name, argument.Description),
        Option { HelpName: { } value } when symbol.Name.Length + value.Length > Width - Indent && value.Contains('|') =>
            Entry($"{symbol.Name} NAME", $"{symbol.Description} One of: {value.Replace("|", ", ")}."),
        Option option => Entry($"{option.Name} {option.HelpName}".TrimEnd(), option.Description),
        _ => "",
    };

    private static string Entry(string name, string? description)
    {
        string label = $"  {name}  ";
        return label.Length <= Indent
            ? WordWrap.Hanging(label.PadRight(Indent), description ?? "", Width)
            : $"  {name}\n{WordWrap.Hanging(new(' ', Indent), description ?? "", Width)}";
    }

    /// <summary>A long command is continued as a shell takes it: after a backslash, or inside its quotes.</summary>
    private static string Example(string line)
    {
        const string Continuation = "      ";
        if (line.Length <= Width)
        {
            return line + "\n";
        }

        if (!line.TrimStart().StartsWith("apsis ", StringComparison.Ordinal))
        {
            return WordWrap.Hanging(line[..^line.TrimStart().Length], line, Width);
        }

        // An option stays on one line with its value.
        const char Glue = '\u00A0';
        string glued = System.Text.RegularExpressions.Regex.Replace(line, "(--[a-z0-9-]+) (?!-)", "$1" + Glue);
        var text = new StringBuilder("  ");
        int quotes = 0;
        IReadOnlyList<string> parts = WordWrap.Lines(glued, Width - Continuation.Length - " \\".Length);
        foreach (string part in parts.SkipLast(1))
        {
            quotes += part.Count(letter => letter == '"');
            text.Append(part).Append(quotes % 2 == 0 ? " \\\n" : "\n").Append(Continuation);
        }

        return text.Append(parts[^1]).Append('\n').Replace(Glue, ' ').ToString();
    }
}
