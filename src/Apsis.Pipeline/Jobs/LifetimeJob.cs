using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Jobs;

/// <summary>Forecasts the lifetimes of satellites.</summary>
internal sealed class LifetimeJob : ISatelliteJob<LifetimeForecast>
{
    private readonly AsOfCache<LifetimeForecaster> forecasters;

    public LifetimeJob(CatalogDatabase catalog, ModelOptions model, LifetimeOptions options, IReadOnlyList<SatelliteEntry> satellites)
    {
        Inputs = new(catalog, model, GravityNeed.Of(options), satellites);
        Options = Inputs.Describe(options);
        forecasters = new(satellites, (asOf, group) => LifetimeForecaster.For(
            Inputs.EnvironmentAt(asOf), options, group.Min(entry => entry.Epoch ?? asOf), group.Max(entry => entry.Epoch ?? asOf)));
    }

    public string Verb => "lifetime";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History => BallisticEstimator.History;

    public LifetimeForecast Analyse(SatelliteEntry entry, Satellite satellite) =>
        KnownFall.Overrule(forecasters.Take(entry).Forecast(satellite), satellite);

    public LifetimeForecast Failure(string reason) => new(LifetimeOutcome.Failed) { Message = reason };

    public string? FailureOf(LifetimeForecast result) => result.Outcome == LifetimeOutcome.Failed ? result.Message : null;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, LifetimeForecast Result)> results)
    {
        LifetimeStore.Store(catalog, runId, results);
        ReachStore.Store(catalog, runId, results);
    }
}
