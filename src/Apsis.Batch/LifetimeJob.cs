using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;

namespace Apsis.Batch;

/// <summary>Forecasts the lifetimes of satellites.</summary>
internal sealed class LifetimeJob : ISatelliteJob<LifetimeForecast>
{
    /// <summary>Zonals above this degree change a lifetime by less than a thousandth, away from the critical inclination.</summary>
    public const int UsualDegree = 8;

    private readonly AsOfCache<LifetimeForecaster> forecasters;

    public LifetimeJob(CatalogDatabase catalog, ModelOptions model, LifetimeOptions options, IReadOnlyList<SatelliteEntry> satellites)
    {
        Inputs = new(catalog, model, satellites, UsualDegree, zonalsOnly: true);
        Options = new Dictionary<string, object?>(Inputs.Describe())
        {
            ["horizon-years"] = options.HorizonYears,
            ["reentry-km"] = options.ReentryHeight / 1000,
        };
        forecasters = new(satellites, (asOf, group) =>
        {
            var (forces, solar) = Inputs.Surroundings(
                asOf, group.Min(entry => entry.Epoch ?? asOf), group.Max(entry => entry.Epoch ?? asOf).AddDays(365.25 * options.HorizonYears));
            return new(forces, solar, options, asOf);
        });
    }

    public string Verb => "lifetime";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History => TimeSpan.Zero;

    public LifetimeForecast Analyse(SatelliteEntry entry, Satellite satellite) => forecasters.Take(entry).Forecast(satellite);

    public LifetimeForecast Failure(string reason) => new(LifetimeOutcome.Failed) { Message = reason };

    public string? FailureOf(LifetimeForecast result) => result.Outcome == LifetimeOutcome.Failed ? result.Message : null;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, LifetimeForecast Result)> results) =>
        LifetimeStore.Store(catalog, runId, results);
}
