using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Batch.Inputs;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;

namespace Apsis.Batch.Jobs;

/// <summary>A satellite's replays, or why there are none.</summary>
internal sealed record HindcastResult(IReadOnlyList<Replay> Replays, string? Failure);

/// <summary>Replays the forecasts of objects that have come down. An entry's as-of date is the start of its decay date.</summary>
internal sealed class HindcastJob : ISatelliteJob<HindcastResult>
{
    private readonly ForecastInputs inputs;
    private readonly Hindcast hindcast;
    private readonly IReadOnlyList<int> leads;

    public HindcastJob(
        CatalogDatabase catalog, ModelOptions model, LifetimeOptions options, IReadOnlyList<int> leads,
        IReadOnlyList<SatelliteEntry> fallen)
    {
        var earliest = TimeSpan.FromDays(Hindcast.EarliestFor(leads.Max()));
        inputs = new(catalog, model, options, [.. fallen, .. fallen.Select(entry => entry with { AsOf = entry.AsOf - earliest })]);
        inputs.Options["lead-days"] = string.Join(',', leads);
        hindcast = new(inputs.Basis, options);
        this.leads = leads;
        History = earliest + BallisticEstimator.History;
    }

    public string Verb => "hindcast";

    public RunInputs Inputs => inputs.Run;

    public IReadOnlyDictionary<string, object?> Options => inputs.Options;

    public TimeSpan History { get; }

    public HindcastResult Analyse(SatelliteEntry entry, Satellite satellite)
    {
        Replay[] replays = [.. leads.Select(lead => hindcast.Replay(satellite, DateOnly.FromDateTime(entry.AsOf), lead)).OfType<Replay>()];
        return new(replays, Array.Find(replays, replay => replay.Forecast.Outcome == LifetimeOutcome.Failed)?.Forecast.Message);
    }

    public HindcastResult Failure(string reason) => new([], reason);

    public string? FailureOf(HindcastResult result) => result.Failure;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, HindcastResult Result)> results) =>
        HindcastStore.Store(catalog, runId, results.SelectMany(item => item.Result.Replays.Select(replay => (item.Entry, replay))));
}
