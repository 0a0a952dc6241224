using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Batch.Inputs;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;

namespace Apsis.Batch.Jobs;

/// <summary>Forecasts the lifetimes of satellites.</summary>
internal sealed class LifetimeJob : ISatelliteJob<LifetimeForecast>
{
    /// <summary>The degree of the field if the user names none.</summary>
    public const int UsualDegree = Lifetimes.UsualDegree;

    private readonly ForecastInputs inputs;
    private readonly AsOfCache<LifetimeForecaster> forecasters;

    public LifetimeJob(CatalogDatabase catalog, ModelOptions model, LifetimeOptions options, IReadOnlyList<SatelliteEntry> satellites)
    {
        inputs = new(catalog, model, options, satellites);
        forecasters = new(satellites, (asOf, group) => LifetimeForecaster.For(
            inputs.Basis, options, asOf, group.Min(entry => entry.Epoch ?? asOf), group.Max(entry => entry.Epoch ?? asOf)));
    }

    public string Verb => "lifetime";

    public RunInputs Inputs => inputs.Run;

    public IReadOnlyDictionary<string, object?> Options => inputs.Options;

    public TimeSpan History => BallisticEstimator.History;

    public LifetimeForecast Analyse(SatelliteEntry entry, Satellite satellite) => forecasters.Take(entry).Forecast(satellite);

    public LifetimeForecast Failure(string reason) => new(LifetimeOutcome.Failed) { Message = reason };

    public string? FailureOf(LifetimeForecast result) => result.Outcome == LifetimeOutcome.Failed ? result.Message : null;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, LifetimeForecast Result)> results) =>
        LifetimeStore.Store(catalog, runId, results);
}
