using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;

namespace Apsis.Cli.Steps;

/// <summary>Lets a batch verb compute one shard: the catalog is only read, and the results go to the shard's own file.</summary>
internal static class ShardStep
{
    public static bool IsAsked(Invocation invocation) =>
        invocation.Get(BatchOptionSet.Shard) is not null || invocation.Get(BatchOptionSet.ShardFile) is not null;

    public static ExitCode Run(Invocation invocation, Func<CatalogDatabase, SatelliteSelection, ExitCode> work)
    {
        Shard shard = invocation.Get(BatchOptionSet.Shard) ?? throw new UsageException("--shard-file needs --shard.");
        string path = invocation.Get(BatchOptionSet.ShardFile) ?? shard.FileBeside(invocation.CatalogPath);
        if (Mistake(invocation, path) is { } mistake)
        {
            throw new UsageException(mistake);
        }

        using var catalog = CatalogDatabase.OpenShard(path, invocation.CatalogPath);
        SatelliteSelection taken = Snapshot.SelectionOf(catalog);
        return work(catalog, BatchStep.Select(invocation, [], taken.Ids) with { FileIds = taken.FileIds });
    }

    private static string? Mistake(Invocation invocation, string path) =>
        invocation.Get(ModelOptionSet.AsOf) is null ? "--shard needs --as-of, so that every shard looks ahead from the same time."
        : invocation.Get(BatchOptionSet.Paths) is { Length: > 0 }
            ? "A shard only reads the catalog, so it takes no paths. Ingest them first."
        : invocation.Get(BatchOptionSet.Restart) ? "--restart does not go with --shard. Delete the shard's file to compute it anew."
        : Path.GetFullPath(path) == Path.GetFullPath(invocation.CatalogPath) ? "--shard-file must be another file than the catalog."
        : null;
}
