using Apsis.Analysis.Rules;

namespace Apsis.Pipeline.Results;

/// <summary>One satellite under one disposal rule: a row of the view <c>compliance_results</c>.</summary>
public sealed class RuleCheck
{
    private readonly NamedRow row;

    internal RuleCheck(NamedRow row) => this.row = row;

    /// <summary>For a catalogued object, its number.</summary>
    public string SatelliteId => row.Text("satellite_id")!;

    /// <summary>The rule.</summary>
    public DisposalRule Rule => DisposalRule.All.Single(rule => rule.Name == row.Text("rule"));

    /// <summary>Whether its criterion is met.</summary>
    public Verdict Verdict => row.Choice<Verdict>("verdict")!.Value;

    /// <summary>The years that the rule allows.</summary>
    public double? LimitYears => row.Number("limit_years");

    /// <summary>The years from the start of the rule's clock to re-entry; null beyond the horizon.</summary>
    public double? LifetimeYears => row.Number("lifetime_years");

    /// <summary>The share of equally likely cases that are down within the limit.</summary>
    public double? Probability => row.Number("probability");

    /// <summary>Where the rule is not met: the nearest mean perigee height, in kilometres, that would meet it.</summary>
    public double? DisposalPerigeeKm => row.Number("disposal_perigee_km");

    /// <summary>The burn to that perigee, in m/s.</summary>
    public double? DisposalDeltaV => row.Number("disposal_delta_v_m_s");

    /// <summary>Cd·A/m in m²/kg.</summary>
    public double? DragAreaOverMass => row.Number("cd_area_over_mass_m2_kg");

    /// <summary>The chance that an object above 10 cm hits the satellite in its life; null if that was not assessed.</summary>
    public double? CollisionProbability => row.Number("collision_probability_10cm");

    /// <summary>The expected casualties of its re-entry; null if they were not assessed.</summary>
    public double? ExpectedCasualties => row.Number("expected_casualties");

    /// <summary>What those risks rest on, or why they were not assessed.</summary>
    public string? RiskMessage => row.Text("risk_message");

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message => row.Text("message");
}
