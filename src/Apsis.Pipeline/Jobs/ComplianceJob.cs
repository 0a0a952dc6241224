using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Rules;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Jobs;

/// <summary>Holds satellites against the lifetime criteria of the disposal rules.</summary>
internal sealed class ComplianceJob : ISatelliteJob<IReadOnlyList<RuleResult>>
{
    private readonly ComplyRequest request;

    public ComplianceJob(CatalogDatabase catalog, ComplyRequest request, IReadOnlyList<SatelliteEntry> satellites)
    {
        this.request = request;
        Inputs = new(catalog, request.Model, GravityNeed.Of(request.Lifetime), satellites);
        Options = new Dictionary<string, object?>(Inputs.Describe(request.Lifetime))
        {
            ["rule"] = request.RuleList,
            ["mission-years"] = request.MissionYears,
            ["manoeuvrable"] = request.Manoeuvrable,
        };
    }

    public string Verb => "comply";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History => BallisticEstimator.History;

    public IReadOnlyList<RuleResult> Analyse(SatelliteEntry entry, Satellite satellite)
    {
        SatelliteProperties stated = satellite.Properties with
        {
            MissionYears = request.MissionYears ?? satellite.Properties.MissionYears,
            Manoeuvrable = request.Manoeuvrable ?? satellite.Properties.Manoeuvrable,
        };
        StartingState start = Inputs.EnvironmentAt(entry.AsOf).Start(satellite with { Properties = stated });
        return [.. request.Rules.Select(new Assessment(start, request.Lifetime).Under)];
    }

    public IReadOnlyList<RuleResult> Failure(string reason) =>
        [.. request.Rules.Select(rule => new RuleResult(rule, Verdict.Failed) { Message = reason })];

    public string? FailureOf(IReadOnlyList<RuleResult> result) => result.FirstOrDefault(check => check.Verdict == Verdict.Failed)?.Message;

    public void Store(
        CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, IReadOnlyList<RuleResult> Result)> results) =>
        ComplianceStore.Store(catalog, runId, results);
}
