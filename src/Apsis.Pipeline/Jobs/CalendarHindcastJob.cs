using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Jobs;

/// <summary>A satellite's replays from calendar dates, and why one of them failed, if any did.</summary>
internal sealed record CalendarHindcastResult(IReadOnlyList<ScoredReplay> Replays, string? Failure);

/// <summary>Replays forecasts from calendar dates. Every entry is as of the last date.</summary>
internal sealed class CalendarHindcastJob : ISatelliteJob<CalendarHindcastResult>
{
    private readonly CalendarHindcast[] hindcasts;
    private readonly IReadOnlyDictionary<string, DateOnly?> fates;
    private readonly PastDescriptions past;

    public CalendarHindcastJob(
        CatalogDatabase catalog, HindcastRequest request, IReadOnlyList<SatelliteEntry> entries,
        IReadOnlyDictionary<string, DateOnly?> fates, DateTime recordEnd)
    {
        this.fates = fates;
        past = new(catalog);
        DateTime[] times = request.Times;
        Inputs = new(catalog, request.Model, GravityNeed.Of(request.Lifetime), [entries[0] with { AsOf = times[0] }, .. entries]);
        Options = new Dictionary<string, object?>(Inputs.Describe(request.Lifetime)) { ["dates"] = request.DateList };
        hindcasts = [.. times.Select(time => new CalendarHindcast(Inputs.EnvironmentAt(time), request.Lifetime, recordEnd))];
        History = times[^1] - times[0] + TimeSpan.FromDays(CalendarHindcast.MaxSetAgeDays) + BallisticEstimator.History;
    }

    public string Verb => "hindcast";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History { get; }

    public CalendarHindcastResult Analyse(SatelliteEntry entry, Satellite satellite)
    {
        DateOnly? decay = fates[entry.Id];
        List<ScoredReplay> replays = [];
        string? failure = null;
        foreach (CalendarHindcast hindcast in hindcasts)
        {
            if (hindcast.Forecast(satellite, decay, past.Of(entry, satellite)) is not { } forecast)
            {
                continue;
            }

            failure ??= forecast.Outcome == LifetimeOutcome.Failed ? forecast.Message : null;
            if (hindcast.Score(forecast, decay) is { } replay)
            {
                replays.Add(replay);
            }
        }

        return new(replays, failure);
    }

    public CalendarHindcastResult Failure(string reason) => new([], reason);

    public string? FailureOf(CalendarHindcastResult result) => result.Failure;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, CalendarHindcastResult Result)> results) =>
        CalendarHindcastStore.Store(catalog, runId, results.SelectMany(item => item.Result.Replays.Select(replay => (item.Entry, replay))));
}
