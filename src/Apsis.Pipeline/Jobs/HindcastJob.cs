using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Jobs;

/// <summary>A satellite's replays, or why there are none.</summary>
internal sealed record HindcastResult(IReadOnlyList<Replay> Replays, string? Failure);

/// <summary>Replays the forecasts of objects that have come down. An entry's as-of date is the start of its decay date.</summary>
internal sealed class HindcastJob : ISatelliteJob<HindcastResult>
{
    private readonly Hindcast hindcast;
    private readonly IReadOnlyList<int> leads;
    private readonly PastDescriptions past;

    public HindcastJob(CatalogDatabase catalog, HindcastRequest request, IReadOnlyList<SatelliteEntry> fallen)
    {
        leads = request.LeadDays;
        past = new(catalog);
        var earliest = TimeSpan.FromDays(Hindcast.EarliestFor(leads.Max()));
        SatelliteEntry[] firstAndLast = [.. fallen, .. fallen.Select(entry => entry with { AsOf = entry.AsOf - earliest })];
        Inputs = new(catalog, request.Model, GravityNeed.Of(request.Lifetime), firstAndLast);
        Options = new Dictionary<string, object?>(Inputs.Describe(request.Lifetime)) { ["lead-days"] = request.LeadList };
        hindcast = new(Inputs.Environment, request.Lifetime);
        History = earliest + BallisticEstimator.History;
    }

    public string Verb => "hindcast";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History { get; }

    public HindcastResult Analyse(SatelliteEntry entry, Satellite satellite)
    {
        var decay = DateOnly.FromDateTime(entry.AsOf);
        Func<DateTime, Satellite> describedAt = past.Of(entry, satellite);
        Replay[] replays = [.. leads.Select(lead => hindcast.Replay(satellite, decay, lead, describedAt)).OfType<Replay>()];
        return new(replays, Array.Find(replays, replay => replay.Forecast.Outcome == LifetimeOutcome.Failed)?.Forecast.Message);
    }

    public HindcastResult Failure(string reason) => new([], reason);

    public string? FailureOf(HindcastResult result) => result.Failure;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, HindcastResult Result)> results) =>
        HindcastStore.Store(catalog, runId, results.SelectMany(item => item.Result.Replays.Select(replay => (item.Entry, replay))));
}
