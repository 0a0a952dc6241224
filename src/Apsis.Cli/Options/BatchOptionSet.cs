using System.CommandLine;

namespace Apsis.Cli.Options;

/// <summary>The options that say which satellites a batch is about, and how it runs.</summary>
internal static class BatchOptionSet
{
    public static Argument<string[]> Paths { get; } = new("PATH")
    {
        Description = "Files or folders to ingest first.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static Option<string[]> Satellite { get; } = new("--satellite")
    {
        Description = "A satellite's id; repeatable. Default: every one not known to have decayed by the as-of date.",
        HelpName = "ID",
    };

    public static Option<int?> Threads { get; } = Define.Integer("--threads", "Default: one for each core. Results do not depend on it.", 1, 4096);

    public static IEnumerable<Symbol> Symbols => [Paths, Satellite, Threads];
}
