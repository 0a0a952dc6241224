using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Frozen;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Jobs;

/// <summary>Watches satellites about their frozen points.</summary>
internal sealed class FrozenJob : ISatelliteJob<WatchResult>
{
    /// <summary>Zonals above this degree move a frozen eccentricity by under 1e-6 at 700 km.</summary>
    public const int DefaultDegree = 70;

    private readonly WatchOptions options;
    private readonly bool briefUnlessMarked;

    public FrozenJob(CatalogDatabase catalog, WatchRequest request, IReadOnlyList<SatelliteEntry> satellites, bool briefUnlessMarked)
    {
        options = request.Options with { Theory = request.Theory, Compare = request.Compare };
        this.briefUnlessMarked = briefUnlessMarked;
        Inputs = new(catalog, request.Model, new(DefaultDegree, ZonalsOnly: true), satellites);
        Options = new Dictionary<string, object?>(Inputs.Describe().Concat(request.Describe()))
        {
            ["own-boxes"] = !options.IsBoxStated,
            ["compare"] = request.Compare,
            ["brief"] = briefUnlessMarked,
        };
    }

    public string Verb => "frozen";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History => BallisticEstimator.History;

    public WatchResult Analyse(SatelliteEntry entry, Satellite satellite)
    {
        StartingState start = Inputs.EnvironmentAt(entry.AsOf).Start(satellite);
        return new(FrozenWatcher.From(start, options, brief: briefUnlessMarked && satellite.Properties.Frozen != true), null);
    }

    public WatchResult Failure(string reason) => new(null, reason);

    public string? FailureOf(WatchResult result) => result.Failure;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, WatchResult Result)> results) =>
        WatchStore.Store(catalog, runId, options, results);
}
