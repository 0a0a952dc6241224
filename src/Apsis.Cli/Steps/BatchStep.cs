using Apsis.Batch;
using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Cli.Options;
using Apsis.Ingest;
using Apsis.Ingest.Orbits;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>What the verbs that run a batch share: choosing the satellites, running a job, and telling how it went.</summary>
internal static class BatchStep
{
    private const int MostFailuresShown = 10;

    /// <summary>
    /// Ingests the typed paths and hands on the catalog and the selection: the satellites of <c>--satellite</c>, else those in the
    /// files, else all. With <c>--shard</c> the catalog that it hands on is the shard's file. To resume an unfinished run it may run
    /// the verb again in place of <paramref name="work"/>.
    /// </summary>
    public static ExitCode WithSatellites(Invocation invocation, Func<CatalogDatabase, SatelliteSelection, ExitCode> work)
    {
        if (ShardStep.IsAsked(invocation))
        {
            return ShardStep.Run(invocation, work);
        }

        string[] paths = invocation.Get(BatchOptionSet.Paths) ?? [];
        RequireGravity(invocation, paths);
        (IReadOnlyList<FileReport> files, ExitCode ingested) = IngestStep.Run(invocation, paths);
        string[] inFiles = [.. files.SelectMany(file => file.SatelliteIds).Distinct()];

        // If the file that was to name the satellites is the one that failed, the whole catalog is not what was asked for.
        bool selectionLost = inFiles.Length == 0 && files.Any(file => file.Status == FileStatus.Refused);
        if (ingested == ExitCode.Failed || invocation.Stop.IsCancellationRequested || selectionLost)
        {
            return ingested;
        }

        using CatalogDatabase catalog = OpenExisting(invocation);
        ExitCode Work() => Resumption.AsOfUnfinished(invocation, catalog) is { } asOf
            ? Resumption.RunVerbAsOf(invocation, asOf)
            : work(catalog, Select(invocation, files, inFiles.Length > 0 ? inFiles : null));
        ExitCode code = files.Any(file => file.Status == FileStatus.Loaded) ? AfterStoring(invocation, Work) : Work();
        return ingested == ExitCode.DoneInPart ? ingested : code;
    }

    /// <summary>Runs work that follows a change to the catalog. Its failure is then no longer "nothing was changed".</summary>
    public static ExitCode AfterStoring(Invocation invocation, Func<ExitCode> work)
    {
        try
        {
            return work() is not ExitCode.Failed and var code ? code : ExitCode.DoneInPart;
        }
        catch (ApsisException failure)
        {
            invocation.Terminal.Tell($"{failure.Message} The input itself is stored.");
            return ExitCode.DoneInPart;
        }
    }

    /// <summary>Refuses a mistyped model or degree before anything is stored, unless one of the paths may bring that model.</summary>
    public static void RequireGravity(Invocation invocation, IReadOnlyList<string> paths)
    {
        GravityChoice choice = ModelOptionSet.ReadGravity(invocation);
        if (choice is not { Name: null, Degree: null } && !paths.Any(Formats.MayHoldGravity))
        {
            using var catalog = CatalogDatabase.OpenToReadOrEmpty(invocation.CatalogPath);
            GravityReader.Read(catalog, choice, usualDegree: 0, zonalsOnly: true);
        }
    }

    /// <summary>Opens the catalog for writing, but does not make an empty one.</summary>
    public static CatalogDatabase OpenExisting(Invocation invocation) => File.Exists(invocation.CatalogPath)
        ? CatalogDatabase.OpenOrCreate(invocation.CatalogPath)
        : throw new ApsisException(
            $"{invocation.CatalogPath}: there is no catalog here. Give a file of orbits, or name a catalog with --db.");

    /// <summary>The satellites of <c>--satellite</c>, else <paramref name="otherwise"/>, where null is all.</summary>
    public static SatelliteSelection Select(
        Invocation invocation, IReadOnlyList<FileReport> files, IReadOnlyCollection<string>? otherwise) => new(
        invocation.Get(BatchOptionSet.Satellite) is { Length: > 0 } named ? [.. named.Select(CatalogueNumber.OfTyped)] : otherwise,
        [.. files.Select(file => file.FileId).OfType<long>()]);

    /// <summary>The selected satellites, of which there must be at least one.</summary>
    public static IReadOnlyList<SatelliteEntry> List(CatalogDatabase catalog, SatelliteSelection selection, AsOf asOf) =>
        SatelliteReader.List(catalog, selection, asOf) is { Count: > 0 } satellites
            ? satellites
            : throw new ApsisException(
                $"{catalog.Path}: the catalog has no satellite in orbit as of {asOf}. Ingest element sets or a satellites CSV.");

    public static (RunSummary Summary, ExitCode Code) Run<TResult>(
        Invocation invocation, CatalogDatabase catalog, ISatelliteJob<TResult> job, IReadOnlyList<SatelliteEntry> satellites)
    {
        Shard? shard = invocation.Get(BatchOptionSet.Shard);
        if (shard is not null && !catalog.IsShard)
        {
            throw new UsageException("--shard works only on satellites that are already in the catalog.");
        }

        Terminal terminal = invocation.Terminal;
        job.Inputs.Notes.ToList().ForEach(terminal.TellOnce);
        var runner = new BatchRunner(catalog, terminal.Clock, invocation.Get(BatchOptionSet.Threads) ?? Environment.ProcessorCount)
        {
            Shard = shard,
            Restart = invocation.Get(BatchOptionSet.Restart),
            Command = Resumption.CommandOf(invocation),
        };
        int total = (shard?.PartOf(satellites) ?? satellites).Count;
        RunSummary summary = terminal.WithProgress(job.Verb, total, progress => runner.Run(job, satellites, progress, invocation.Stop));
        Tell(terminal, catalog, job.Verb, shard is null ? Invariant($"Run {summary.RunId}") : $"Shard {shard}", summary);

        // A scheduler must be able to tell a shard that has to run again. Failed satellites are for the merge to report.
        bool whole = !summary.Interrupted && summary.StorageFailure is null && (shard is not null || summary.Failures.Count == 0);
        return (summary, whole ? ExitCode.Done : ExitCode.DoneInPart);
    }

    private static void Tell(Terminal terminal, CatalogDatabase catalog, string verb, string run, RunSummary summary)
    {
        foreach ((string id, string reason) in summary.Failures.Order().Take(MostFailuresShown))
        {
            terminal.Tell($"Satellite {id}: {reason}");
        }

        if (summary.Resumed > 0)
        {
            terminal.Tell(Invariant($"{run} was resumed with {summary.Resumed} of {summary.Planned} satellites already stored."));
        }

        if (summary.StorageFailure is { } failure)
        {
            terminal.Tell($"{catalog.WrittenPath}: {failure}");
        }

        terminal.Tell(summary.Interrupted || summary.StorageFailure is not null
            ? Invariant($"{run} was interrupted: {summary.Done} of {summary.Planned} satellites are stored. The same command resumes it.")
            : Invariant($"{run} ({verb}): {summary.Done} satellite{(summary.Done == 1 ? "" : "s")}, {summary.Failures.Count} failed."));
    }
}
