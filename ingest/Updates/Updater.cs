using System.Data.Common;
using System.Diagnostics;
using Apsis.Catalog;
using Apsis.Catalog.Updates;
using Apsis.Ingest.Updates.SpaceTrack;

namespace Apsis.Ingest.Updates;

/// <summary>Downloads sources and loads them. A download reaches the catalog only whole, and only through the ordinary readers.</summary>
internal sealed class Updater(CatalogDatabase catalog, TimeProvider clock)
{
    private static readonly TimeSpan MaxNetworkPause = TimeSpan.FromSeconds(30);

    public TimeSpan FirstRetryDelay { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>How long to go on trying while no server at all can be reached.</summary>
    public TimeSpan NetworkWait { get; init; }

    /// <summary>Gives the value of an environment variable.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;

    /// <summary>Satellites that count as the user's own, besides those that the catalog knows as such.</summary>
    public IReadOnlyCollection<string> NamedSatellites { get; init; } = [];

    /// <summary>What the user should know besides the reports.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>
    /// Updates the sources as the sequence is read. One that fails does not stop the others. With a <see cref="NetworkWait"/>, those
    /// that could not be reached come last.
    /// </summary>
    public IEnumerable<SourceReport> Update(IReadOnlyList<Source> sources, CancellationToken stop)
    {
        using var run = new UpdateRun(catalog, clock, Notes, stop)
        {
            FirstRetryDelay = FirstRetryDelay,
            Own = OwnSatellites.InOrbit(catalog, NamedSatellites, clock.GetUtcNow().UtcDateTime),
        };
        var waited = Stopwatch.StartNew();
        bool isNetworkUp = false;
        for (TimeSpan pause = FirstRetryDelay; sources.Count > 0; pause = pause * 2 < MaxNetworkPause ? pause * 2 : MaxNetworkPause)
        {
            // Once any server has answered, the others get one more try: the network may have come up during the round.
            bool isLastRound = isNetworkUp || waited.Elapsed >= NetworkWait;
            List<Source> unreached = [];
            run.Unreached.Clear();
            foreach (Source source in sources)
            {
                SourceReport report = Update(run, source);
                isNetworkUp |= report.Status is SourceStatus.Loaded or SourceStatus.Unchanged;
                if (report.NeverConnected && !isLastRound)
                {
                    unreached.Add(source);
                    continue;
                }

                yield return report;
            }

            sources = unreached;
            run.Wait(isNetworkUp || unreached.Count == 0 ? TimeSpan.Zero : pause);
        }
    }

    private SourceReport Update(UpdateRun run, Source source)
    {
        run.Stop.ThrowIfCancellationRequested();
        try
        {
            return source switch
            {
                { OnlyWithoutGravityModel: true } when DownloadStore.HasGravityModel(catalog) =>
                    new(source.Name, SourceStatus.Skipped, "the catalog has a gravity model."),
                { OnlyWithoutSpaceTrack: true } when SpaceTrackBudget.HasFreshSets(catalog, run.Now) =>
                    new(source.Name, SourceStatus.Skipped, "Space-Track has just given these element sets."),
                { Kind: SourceKind.SpaceTrack } => SpaceTrackClient.Update(run, source, Credentials.From(Variable)),
                { IsByNumber: true } => new NumberClient(run, source).Update(),
                _ => new FileClient(run, source).Update(),
            };
        }
        catch (Exception failure) when (failure is DbException or IOException or UnauthorizedAccessException)
        {
            return new(source.Name, SourceStatus.Failed, $"it could not be stored. {failure.Message}");
        }
    }
}
