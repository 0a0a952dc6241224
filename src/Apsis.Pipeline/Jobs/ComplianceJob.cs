using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Risk;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Risk;
using Apsis.Catalog.Rules;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Jobs;

/// <summary>One satellite under each rule, and its risks.</summary>
internal sealed record Compliance(IReadOnlyList<RuleResult> Rules, Risks Risks);

/// <summary>Holds satellites against the lifetime criteria of the disposal rules.</summary>
internal sealed class ComplianceJob : ISatelliteJob<Compliance>
{
    private readonly ComplyRequest request;
    private readonly RiskEnvironment risks;

    public ComplianceJob(
        CatalogDatabase catalog, ComplyRequest request, IReadOnlyList<SatelliteEntry> satellites, IReadOnlyCollection<long> namedFiles)
    {
        this.request = request;
        risks = RiskReader.Read(catalog, request.Model.AsOf, namedFiles);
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

    public Compliance Analyse(SatelliteEntry entry, Satellite satellite)
    {
        SatelliteProperties stated = satellite.Properties with
        {
            MissionYears = request.MissionYears ?? satellite.Properties.MissionYears,
            Manoeuvrable = request.Manoeuvrable ?? satellite.Properties.Manoeuvrable,
        };
        StartingState start = Inputs.EnvironmentAt(entry.AsOf).Start(satellite with { Properties = stated });
        return new([.. request.Rules.Select(new Assessment(start, request.Lifetime).Under)], risks.Assess(start, request.Lifetime));
    }

    public Compliance Failure(string reason) =>
        new([.. request.Rules.Select(rule => new RuleResult(rule, Verdict.Failed) { Message = reason })], Risks.Failed);

    public string? FailureOf(Compliance result) => result.Rules.FirstOrDefault(check => check.Verdict == Verdict.Failed)?.Message;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, Compliance Result)> results)
    {
        ComplianceStore.Store(catalog, runId, results.Select(row => (row.Entry, row.Result.Rules)));
        RiskStore.Store(catalog, runId, results.Select(row => (row.Entry.Id, row.Result.Risks)));
    }
}
