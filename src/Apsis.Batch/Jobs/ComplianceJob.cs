using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Batch.Inputs;
using Apsis.Catalog;
using Apsis.Catalog.Rules;
using Apsis.Catalog.Satellites;

namespace Apsis.Batch.Jobs;

/// <summary>Which rules to check, and what is stated of every satellite's mission in place of its own properties.</summary>
internal sealed record ComplianceOptions(
    IReadOnlyList<DisposalRule> Rules, double? MissionYears, bool? Manoeuvrable, LifetimeOptions Lifetime);

/// <summary>Holds satellites against the lifetime criteria of the disposal rules.</summary>
internal sealed class ComplianceJob : ISatelliteJob<IReadOnlyList<RuleResult>>
{
    private readonly ForecastInputs inputs;
    private readonly ComplianceOptions options;
    private readonly IReadOnlyDictionary<string, DateOnly> launches;

    public ComplianceJob(CatalogDatabase catalog, ModelOptions model, ComplianceOptions options, IReadOnlyList<SatelliteEntry> satellites)
    {
        (this.options, launches) = (options, ComplianceStore.Launches(catalog));
        inputs = new(catalog, model, options.Lifetime, satellites);
        Options = new Dictionary<string, object?>(inputs.Options)
        {
            ["rule"] = string.Join(',', options.Rules.Select(rule => rule.Name)),
            ["mission-years"] = options.MissionYears,
            ["manoeuvrable"] = options.Manoeuvrable,
        };
    }

    public string Verb => "comply";

    public RunInputs Inputs => inputs.Run;

    public IReadOnlyDictionary<string, object?> Options { get; }

    public TimeSpan History => BallisticEstimator.History;

    public IReadOnlyList<RuleResult> Analyse(SatelliteEntry entry, Satellite satellite)
    {
        SatelliteProperties stated = satellite.Properties with
        {
            MissionYears = options.MissionYears ?? satellite.Properties.MissionYears,
            Manoeuvrable = options.Manoeuvrable ?? satellite.Properties.Manoeuvrable,
        };
        DateOnly? launch = launches.TryGetValue(entry.Id, out DateOnly day) ? day : null;
        var assessment = new Assessment(satellite with { Properties = stated }, launch, inputs.Basis, entry.AsOf, options.Lifetime);
        return [.. options.Rules.Select(assessment.Under)];
    }

    public IReadOnlyList<RuleResult> Failure(string reason) =>
        [.. options.Rules.Select(rule => new RuleResult(rule, Verdict.Failed) { Message = reason })];

    public string? FailureOf(IReadOnlyList<RuleResult> result) => result.FirstOrDefault(check => check.Verdict == Verdict.Failed)?.Message;

    public void Store(
        CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, IReadOnlyList<RuleResult> Result)> results) =>
        ComplianceStore.Store(catalog, runId, results);
}
