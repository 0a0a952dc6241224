using System.CommandLine;
using Apsis.Catalog;
using Apsis.Catalog.Ephemerides;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Ingest;

namespace Apsis.Cli.Steps;

/// <summary>Chooses satellites as a batch verb does, for a verb that changes the catalog only if it is asked to.</summary>
internal static class ScratchStep
{
    public static Argument<string[]> Paths { get; } = new("PATH")
    {
        Description = "Files or folders of orbits, and any other data to use with them.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    /// <summary>Hands on a catalog that has the typed paths or orbit in it: the real one if they are to be kept, else a copy.</summary>
    public static ExitCode WithSatellites(Invocation invocation, bool keep, Func<CatalogDatabase, SatelliteSelection, ExitCode> work)
    {
        string[] paths = invocation.Get(Paths) ?? [];
        bool named = invocation.Get(BatchOptionSet.Satellite) is { Length: > 0 };
        TypedSatellite? typed = OrbitOptionSet.Read(invocation);
        if (typed is not null && (named || paths.Length > 0))
        {
            throw new UsageException("A typed orbit goes alone: leave out the paths and --satellite.");
        }

        if (typed is null && paths.Length == 0)
        {
            using CatalogDatabase existing = keep || !File.Exists(invocation.CatalogPath)
                ? BatchStep.OpenExisting(invocation)
                : CatalogDatabase.OpenToRead(invocation.CatalogPath);
            return work(existing, BatchStep.Select(invocation, [], null));
        }

        using ScratchCatalog? scratch = keep ? null : new(invocation.CatalogPath);
        string path = scratch?.Path ?? invocation.CatalogPath;
        if (typed is not null)
        {
            using var withTyped = CatalogDatabase.OpenOrCreate(path);
            return work(withTyped, TypedOrbitStep.Store(withTyped, typed, invocation.Terminal.Now));
        }

        ParseResult onPath = invocation.Parsed.RootCommandResult.Command.Parse(["ingest", "--db", path, "."]);
        (IReadOnlyList<FileReport> files, ExitCode ingested) = IngestStep.Run(invocation with { Parsed = onPath }, paths);
        string[] inFiles = [.. files.SelectMany(file => file.SatelliteIds).Distinct()];
        invocation.Stop.ThrowIfCancellationRequested();
        if (ingested == ExitCode.Failed || (inFiles.Length == 0 && !named))
        {
            return ingested == ExitCode.Done
                ? throw new ApsisException($"{paths[0]}: there is no orbit in it. Give a file of orbits, or --satellite.")
                : keep ? ingested
                : ExitCode.Failed;
        }

        using var catalog = CatalogDatabase.OpenOrCreate(path);
        ExitCode code = work(catalog, BatchStep.Select(invocation, files, inFiles));
        return code == ExitCode.Done ? ingested : code;
    }
}
