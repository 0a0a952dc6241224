using Apsis.Catalog;
using Apsis.Catalog.Runs;
using static System.FormattableString;

namespace Apsis.Pipeline.Cluster;

/// <summary>Finds the files of a run's shards, and makes sure that they are all there, finished, and of the same run.</summary>
internal static class ShardSet
{
    /// <summary>One file for each shard, in order. A folder stands for the files in it that are named as shards are.</summary>
    public static IReadOnlyList<ShardFile> Complete(IReadOnlyList<string> paths)
    {
        List<ShardFile> files = [.. paths.SelectMany(FilesAt).Select(ShardFile.Read).OfType<ShardFile>()];
        if (files is not [var first, ..])
        {
            throw new ApsisException($"{string.Join(", ", paths)}: no shard has stored anything here. Run them with --shard K/N first.");
        }

        if (files.Find(file => file.PlanDigest != first.PlanDigest || file.Shard.Count != first.Shard.Count) is { } other)
        {
            throw new ApsisException(
                $"{other.Path}: this is a shard of another run than {first.Path}: the options, the as-of date, the satellites, " +
                "the data, the program or the number of shards differ. Nothing was merged.");
        }

        ShardFile[] finished = [.. files.Where(file => file.IsFinished).DistinctBy(file => file.Shard).OrderBy(file => file.Shard.Number)];
        int[] missing = [.. Enumerable.Range(1, first.Shard.Count).Except(finished.Select(file => file.Shard.Number))];
        return missing.Length == 0 ? finished : throw new ApsisException(Invariant(
            $"Missing or unfinished: shard{(missing.Length > 1 ? "s" : "")} {Ranges(missing)} of {first.Shard.Count}. ") +
            "Nothing was merged. Run each again with --shard, or with 'apsis cluster resubmit'.");
    }

    /// <summary>Rising numbers as Slurm writes them: <c>1-3,7</c>.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(number => number.Item - number.Index, number => number.Item)
        .Select(range => range.Count() == 1 ? Invariant($"{range.First()}") : Invariant($"{range.First()}-{range.Last()}")));

    private static IEnumerable<string> FilesAt(string path) =>
        Directory.Exists(path) ? Directory.EnumerateFiles(path, Shard.FilePattern).Order(StringComparer.Ordinal)
        : File.Exists(path) ? [path]
        : throw new ApsisException($"{path}: there is no such file or folder. Check its name.");
}
