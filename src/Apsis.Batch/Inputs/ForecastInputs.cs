using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;

namespace Apsis.Batch.Inputs;

/// <summary>What a run of forecasts reads once, whether it looks ahead or replays the past.</summary>
internal sealed class ForecastInputs
{
    public ForecastInputs(CatalogDatabase catalog, ModelOptions model, LifetimeOptions options, IReadOnlyList<SatelliteEntry> satellites)
    {
        bool needsPast = !model.Solar.UsesData && satellites.Any(entry => entry.OrbitFile is null);
        Run = new(
            catalog, needsPast ? model with { Solar = new WithPast(model.Solar) } : model, satellites, Lifetimes.UsualDegree,
            zonalsOnly: options.Method == PropagationMethod.Averaged);
        Basis = new(Run.Gravity, model.Solar, Run.Solar)
        {
            Atmosphere = model.Atmosphere,
            Perturbations = model.Forces,
            Seed = model.Seed,
            Refine = Run.WithThreeHourlyAp,
        };
        Options = new(Run.Describe())
        {
            ["horizon-years"] = options.HorizonYears,
            ["reentry-km"] = options.ReentryHeight / 1000,
            ["method"] = SqlText.Of(options.Method),
            ["density-correction"] = SqlText.Of(options.Correction),
            ["samples"] = options.Samples,
        };
    }

    public RunInputs Run { get; }

    public ForecastBasis Basis { get; }

    /// <summary>The options as a run records them.</summary>
    public Dictionary<string, object?> Options { get; }

    /// <summary>Has the catalog's indices read for a scenario that needs none, because coefficients are fitted to the real past.</summary>
    private sealed record WithPast(SolarScenario Scenario) : SolarScenario
    {
        public override string Name => Scenario.Name;

        public override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last) =>
            Scenario.Build(data, asOf, first, last);

        public override IEnumerable<string> Warnings(SolarData data, DateTime asOf) => data.KnownAt(asOf).Observed.LastFluxDay is null
            ? [$"The catalog has no observed solar flux for this date, so drag is fitted as if the past had been {Name} too."]
            : [];
    }
}
