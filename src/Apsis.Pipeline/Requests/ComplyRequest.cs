using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;

namespace Apsis.Pipeline.Requests;

/// <summary>Do these satellites meet the disposal rules? As <c>apsis comply</c>.</summary>
public sealed record ComplyRequest : BatchRequest
{
    /// <summary>The rules. Unless set, <c>iadc</c>, <c>fcc</c>, <c>esa</c> and <c>france</c>, and every other that applies.</summary>
    public IReadOnlyList<DisposalRule> Rules { get; init; } = DisposalRule.All;

    /// <summary>The length of every satellite's mission from injection. Unless set, as each one states.</summary>
    public double? MissionYears { get; init; }

    /// <summary>Whether every satellite can manoeuvre. Unless set, as each one states.</summary>
    public bool? Manoeuvrable { get; init; }

    /// <summary>Every satellite's specific impulse in seconds, for the propellant. Unless set, as each one states.</summary>
    public double? SpecificImpulse { get; init; }

    /// <summary>What every satellite does to dispose of itself; nothing unless set.</summary>
    public DisposalPlan Plan { get; init; } = new();

    /// <summary>The horizon and the height of re-entry. The rules prescribe the method and the cases.</summary>
    public LifetimeOptions Lifetime { get; init; } = new();

    /// <summary>An HTML file to write the document for a filing to; none unless set.</summary>
    public string? Document { get; init; }

    internal override string Verb => "comply";

    private protected override bool HasWhatIfOptions => IsWhatIf(Lifetime) || Plan != new DisposalPlan();

    internal string RuleList => string.Join(',', Rules);

    /// <summary>
    /// The request with one number as it was typed: <c>mission_years</c>, <c>isp_s</c>, <c>disposal_perigee_km</c>,
    /// <c>disposal_delta_v_m_s</c>, <c>sail_area_m2</c>, <c>horizon_years</c>, <c>reentry_km</c>, <c>seed</c>, or a column
    /// of the typed orbit.
    /// </summary>
    /// <exception cref="RequestException">The text is no number.</exception>
    public ComplyRequest With(string name, string text)
    {
        double Number() => UserInput.Number(text, TypedOrbitInput.OptionFor(name), double.MinValue, double.MaxValue);
        return name switch
        {
            "horizon_years" =>
                this with { Lifetime = Lifetime with { HorizonYears = UserInput.Number(text, "--horizon-years", 1e-4, 2000) } },
            "reentry_km" =>
                this with { Lifetime = Lifetime with { ReentryHeight = 1000 * UserInput.Number(text, "--reentry-km", 0, 2000) } },
            "seed" => this with { Model = Model with { Seed = UserInput.WholeNumber(text, "--seed", 0, int.MaxValue) } },
            "mission_years" => this with { MissionYears = Number() },
            "isp_s" => this with { SpecificImpulse = Number() },
            "disposal_perigee_km" => this with { Plan = Plan with { PerigeeHeight = 1000 * Number() } },
            "disposal_delta_v_m_s" => this with { Plan = Plan with { DeltaV = Number() } },
            "sail_area_m2" => this with { Plan = Plan with { SailArea = Number() } },
            _ => this with { TypedOrbit = new Dictionary<string, string>(TypedOrbit?.ToArray() ?? []) { [name] = text } },
        };
    }

    /// <summary>A satellite with what this request states of every one.</summary>
    internal Satellite Amend(Satellite satellite) => satellite with
    {
        Properties = satellite.Properties with
        {
            MissionYears = MissionYears ?? satellite.Properties.MissionYears,
            Manoeuvrable = Manoeuvrable ?? satellite.Properties.Manoeuvrable,
            SpecificImpulse = SpecificImpulse ?? satellite.Properties.SpecificImpulse,
        },
    };

    /// <summary>Whether a result gets a row. Of all the rules, most are about other orbits than a given one.</summary>
    internal bool Lists(RuleResult result) => result.Rule.IsAlwaysListed
        || result.Verdict is not (Verdict.NotApplicable or Verdict.Failed)
        || Rules.Count < DisposalRule.All.Count;

    /// <summary>The options of the plan that are set, by their names on the command line.</summary>
    internal IEnumerable<KeyValuePair<string, object?>> PlanOptions() => new Dictionary<string, object?>
    {
        ["disposal-perigee-km"] = Plan.PerigeeHeight / 1000,
        ["disposal-delta-v-m-s"] = Plan.DeltaV,
        ["cheapest-burn"] = Plan.CheapestBurn ? true : null,
        ["sail-area-m2"] = Plan.SailArea,
        ["new-attitude"] = Plan.Attitude?.ToString(),
        ["deploy-date"] = Plan.DeployDate is { } date ? SqlText.Seconds(date) : null,
        ["isp-s"] = SpecificImpulse,
    }.Where(option => option.Value is not null);

    internal override CommandWords OwnWords() => PlanOptions().Aggregate(
        CommandWords.Of(Lifetime)
            .Option("--rule", RuleList, new ComplyRequest().RuleList)
            .Option("--mission-years", MissionYears)
            .Flag("--manoeuvrable", Manoeuvrable == true),
        (words, option) => option.Value is true ? words.Add($"--{option.Key}") : words.Option($"--{option.Key}", option.Value));

    internal override void Validate()
    {
        base.Validate();
        Require.Lifetime(Lifetime);
        Require.That(Lifetime is { Method: PropagationMethod.Averaged, Samples: 0 }, "comply takes neither --method nor --samples.");
        Require.That(Rules.Count > 0 && Rules.Distinct().Count() == Rules.Count, "--rule needs at least one rule, and each only once.");
        Require.Within(MissionYears, "--mission-years", 0, 200);
        Require.Within(SpecificImpulse, "--isp-s", 1, 1e5);
        Require.Within(Plan.PerigeeHeight / 1000, "--disposal-perigee-km", 0, 100_000);
        Require.Within(Plan.DeltaV, "--disposal-delta-v-m-s", 0, 5000);
        Require.Within(Plan.SailArea, "--sail-area-m2", 1e-6, 1e6);
        Require.That(
            new[] { Plan.PerigeeHeight is not null, Plan.DeltaV is not null, Plan.CheapestBurn }.Count(isSet => isSet) <= 1,
            "Give one burn: --disposal-perigee-km, --disposal-delta-v-m-s or --cheapest-burn.");
        Require.That(Plan.SailArea is null || Plan.Attitude is null, "Give --sail-area-m2 or --new-attitude, not both.");
        Require.That(Plan.DeployDate is null || Plan.ChangesDrag, "--deploy-date needs --sail-area-m2 or --new-attitude.");
        Require.That(Plan.DeployDate?.Year is null or (>= 1957 and <= 2300), "--deploy-date must lie from 1957 to 2300.");
        if (Document is not null)
        {
            Require.That(Path.GetExtension(Document).ToLowerInvariant() is ".html" or ".htm", "--document writes HTML: name a .html file.");
            Require.That(
                Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(Document))), $"--document {Document}: there is no such folder.");
            Require.That(Shard is null, "--document does not go with --shard.");
        }
    }
}
