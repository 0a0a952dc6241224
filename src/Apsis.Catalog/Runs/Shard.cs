using Apsis.Catalog.Satellites;
using static System.FormattableString;

namespace Apsis.Catalog.Runs;

/// <summary>Part <paramref name="Number"/>, counted from 1, of a run that is split in <paramref name="Count"/>.</summary>
internal sealed record Shard(int Number, int Count)
{
    public const int MaxShards = 100_000;

    public const string FilePattern = "*.shard-*-of-*.db";

    /// <summary>
    /// This shard's satellites. They are dealt out in turn, since neighbours in the catalog cost about the same. Those with one as-of
    /// date share their solar activity, so they are spread over as few shards as can be.
    /// </summary>
    public IReadOnlyList<SatelliteEntry> PartOf(IReadOnlyList<SatelliteEntry> satellites)
    {
        int End(int number) => (int)((long)satellites.Count * number / Count);
        return
        [
            .. satellites.Index().OrderBy(entry => entry.Item.AsOf).ThenBy(entry => entry.Index % Count)
                .Select(entry => entry.Item).Take(End(Number - 1)..End(Number)),
        ];
    }

    /// <summary>Where the shard's results go unless the user names a file.</summary>
    public string FileBeside(string snapshotPath) => Path.ChangeExtension(snapshotPath, Invariant($"shard-{Number}-of-{Count}.db"));

    public override string ToString() => Invariant($"{Number}/{Count}");
}
