using System.CommandLine;
using Apsis.Catalog.Runs;
using Apsis.Ingest;
using Apsis.Ingest.Text;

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

    public static Option<int?> Threads { get; } = Define.Integer(
        "--threads", "Default: one for each core. Results do not depend on it.", 1, 4096);

    public static Option<bool> Restart { get; } = Define.Flag(
        "--restart", "Begin a new run, even if the same command left one unfinished.");

    public static Option<Shard> Shard { get; } = Define.Value(
        "--shard", "K/N",
        "Compute part K of N into a file of its own, for 'apsis merge'. The catalog is only read. Needs --as-of.",
        ParseShard);

    public static Option<string> ShardFile { get; } = Define.Path(
        "--shard-file", "FILE", "Where the shard's results go. Default: beside the catalog, as NAME.shard-K-of-N.db.");

    public static IEnumerable<Symbol> Symbols => [Paths, Satellite, Threads, Restart, Shard, ShardFile];

    private static Shard ParseShard(string text)
    {
        if (text.Split('/') is not [var part, var parts])
        {
            throw new BadRecordException($"--shard cannot be {Field.Quote(text)}. Write the part and the number of parts, such as 2/8.");
        }

        int count = Field.Integer(parts, "N in --shard", 1, Catalog.Runs.Shard.MostShards);
        return new(Field.Integer(part, "K in --shard", 1, count), count);
    }
}
