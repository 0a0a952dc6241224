using System.CommandLine;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Options;

/// <summary>The options that say which satellites a batch is about, and how it runs.</summary>
internal static class BatchOptionSet
{
    public static Argument<string[]> Paths { get; } = new("PATH")
    {
        Description = "Files or folders to load first. A satellite starts from the orbit that they give it.",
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

    public static Option<(int, int)?> Shard { get; } = Define.Value<(int, int)?>(
        "--shard", "K/N",
        "Compute part K of N into a file of its own, for 'apsis merge'. The catalog is only read. Needs --as-of.",
        text => ParseShard(text));

    public static Option<string> ShardFile { get; } = Define.Path(
        "--shard-file", "FILE", "Where the shard's results go. Default: beside the catalog, as NAME.shard-K-of-N.db.");

    public static IEnumerable<Symbol> Symbols => [Paths, Satellite, Threads, Restart, Shard, ShardFile];

    /// <summary>The request, with these options, the model's and any typed orbit filled in.</summary>
    public static T Fill<T>(Invocation invocation, T request)
        where T : BatchRequest
    {
        BatchRequest filled = FillSatellites<BatchRequest>(invocation, request);
        return (T)(filled with { Restart = invocation.Get(Restart), Shard = invocation.Get(Shard), ShardFile = invocation.Get(ShardFile) });
    }

    /// <summary>The same, for a question that is no batch.</summary>
    public static T FillSatellites<T>(Invocation invocation, T request)
        where T : SatelliteRequest => (T)((SatelliteRequest)request with
        {
            Paths = invocation.Get(Paths) ?? [],
            Satellites = invocation.Get(Satellite) ?? [],
            TypedOrbit = OrbitOptionSet.Read(invocation),
            Model = ModelOptionSet.Read(invocation),
            Threads = invocation.Get(Threads),
        });

    private static (int, int) ParseShard(string text)
    {
        if (text.Split('/') is not [var part, var parts])
        {
            throw UserInput.Mistake(text, "--shard", "Write the part and the number of parts, such as 2/8.");
        }

        int count = UserInput.WholeNumber(parts, "N in --shard", 1, BatchRequest.MaxShards);
        return (UserInput.WholeNumber(part, "K in --shard", 1, count), count);
    }
}
