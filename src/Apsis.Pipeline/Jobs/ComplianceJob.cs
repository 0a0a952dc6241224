using System.Collections.Concurrent;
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

/// <summary>Holds satellites against the disposal rules.</summary>
internal sealed class ComplianceJob : ISatelliteJob<Compliance>
{
    private readonly ComplyRequest request;
    private readonly RiskEnvironment risks;
    private readonly AsOfCache<RuleChecker> checkers;

    public ComplianceJob(
        CatalogDatabase catalog, ComplyRequest request, IReadOnlyList<SatelliteEntry> satellites, IReadOnlyCollection<long> namedFiles)
    {
        this.request = request;
        risks = RiskReader.Read(catalog, request.Model.AsOf, namedFiles);
        Inputs = new(catalog, request.Model, GravityNeed.Of(request.Lifetime), satellites);
        Options = new Dictionary<string, object?>(Inputs.Describe(request.Lifetime).Concat(request.PlanOptions()))
        {
            ["rule"] = request.RuleList,
            ["mission-years"] = request.MissionYears,
            ["manoeuvrable"] = request.Manoeuvrable,
        };
        checkers = new(satellites, (asOf, group) => new(
            Inputs.EnvironmentAt(asOf), request.Lifetime, group.Min(entry => entry.Epoch ?? asOf), group.Max(entry => entry.Epoch ?? asOf),
            isForMany: group.Count > 2 || request.Document is not null));
    }

    public string Verb => "comply";

    public RunInputs Inputs { get; }

    public IReadOnlyDictionary<string, object?> Options { get; }

    /// <summary>What the document says of each satellite that has been assessed, by id, if the request asks for one.</summary>
    public ConcurrentDictionary<string, Filing> Filings { get; } = new();

    public TimeSpan History => BallisticEstimator.History;

    public Compliance Analyse(SatelliteEntry entry, Satellite satellite)
    {
        RuleChecker checker = checkers.Take(entry);
        StartingState start = Inputs.EnvironmentAt(entry.AsOf).Start(request.Amend(satellite));
        Assessment assessment = checker.Assess(start, request.Plan, request.Rules);
        Risks own = risks.Assess(start, () => OrbitalLife.Of(assessment.Disposal, request.Lifetime.HorizonYears));
        RuleResult[] results = [.. request.Rules.Select(assessment.Under).Where(request.Lists).Select(result => result.With(own))];
        if (request.Document is not null && results.All(result => result.Verdict != Verdict.Failed))
        {
            Filings[entry.Id] = Filing.Of(checker, assessment, results, own, request.Lifetime.HorizonYears);
        }

        return new(results, own);
    }

    public Compliance Failure(string reason) =>
        new(
            [.. request.Rules.Select(rule => new RuleResult(rule, Verdict.Failed) { Message = reason }).Where(request.Lists)],
            Risks.Failed);

    public string? FailureOf(Compliance result) => result.Rules.FirstOrDefault(check => check.Verdict == Verdict.Failed)?.Message;

    public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, Compliance Result)> results)
    {
        ComplianceStore.Store(catalog, runId, results.Select(row => (row.Entry, row.Result.Rules)));
        RiskStore.Store(catalog, runId, results.Select(row => (row.Entry.Id, row.Result.Risks)));
    }
}
