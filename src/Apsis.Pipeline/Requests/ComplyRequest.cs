using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;

namespace Apsis.Pipeline.Requests;

/// <summary>Do these satellites meet the disposal rules? As <c>apsis comply</c>.</summary>
public sealed record ComplyRequest : BatchRequest
{
    /// <summary>The rules; all unless set.</summary>
    public IReadOnlyList<DisposalRule> Rules { get; init; } = DisposalRule.All;

    /// <summary>The length of every satellite's mission from injection. Unless set, as each one states.</summary>
    public double? MissionYears { get; init; }

    /// <summary>Whether every satellite can manoeuvre. Unless set, as each one states.</summary>
    public bool? Manoeuvrable { get; init; }

    /// <summary>The horizon and the height of re-entry. The rules prescribe the method and the cases.</summary>
    public LifetimeOptions Lifetime { get; init; } = new();

    internal override string Verb => "comply";

    private protected override bool HasWhatIfOptions => IsWhatIf(Lifetime);

    internal string RuleList => string.Join(',', Rules);

    internal override CommandWords OwnWords() => CommandWords.Of(Lifetime)
        .Option("--rule", RuleList, new ComplyRequest().RuleList)
        .Option("--mission-years", MissionYears)
        .Flag("--manoeuvrable", Manoeuvrable == true);

    internal override void Validate()
    {
        base.Validate();
        Require.Lifetime(Lifetime);
        Require.That(Lifetime is { Method: PropagationMethod.Averaged, Samples: 0 }, "comply takes neither --method nor --samples.");
        Require.That(Rules.Count > 0 && Rules.Distinct().Count() == Rules.Count, "--rule needs at least one rule, and each only once.");
        Require.Within(MissionYears, "--mission-years", 0, 200);
    }
}
