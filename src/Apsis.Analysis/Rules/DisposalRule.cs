using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;

namespace Apsis.Analysis.Rules;

/// <summary>The lifetime or graveyard criterion of one disposal rule, as secondary sources give it.</summary>
public sealed class DisposalRule
{
    /// <summary>Above this eccentricity an orbit counts as a transfer orbit, whose lifetime the Sun and the Moon make erratic.</summary>
    internal const double TransferEccentricity = 0.3;

    /// <summary>The years for which an orbit must keep out of the protected regions.</summary>
    internal const double ClearYears = 100;

    private DisposalRule(string name, string clause, string demand)
    {
        Name = name;
        Clause = clause;
        Demand = demand;
    }

    /// <summary>IADC and ISO 24113, with the margin that ISO 27852 adds to a semi-analytical result.</summary>
    public static DisposalRule Iadc { get; } = new(
        "iadc", "IADC guidelines; ISO 24113", "Re-entry within 25 years of the end of the mission, with ISO 27852's margin of 5%.")
    {
        LimitYears = _ => 25,
        Margin = 0.05,
        IsAlwaysListed = true,
    };

    /// <summary>47 CFR 25.283(e). The ability to avoid collisions is taken to last as long as the mission.</summary>
    public static DisposalRule Fcc { get; } = new("fcc", "47 CFR 25.283(e)", "Re-entry within 5 years of the end of the mission.")
    {
        LimitYears = _ => 5,
        IsAlwaysListed = true,
        Collision = RiskCriterion.LargeObjects("47 CFR 25.114(d)(14)"),
        Casualty = RiskCriterion.Casualties("47 CFR 25.114(d)(14) (unconfirmed)"),
        Caveat = "Part 100 (FCC 26-47) is to replace Part 25, and keeps the five years; whether it is in force is unconfirmed.",
    };

    /// <summary>47 CFR 25.122(c)(2), for the streamlined licence of small satellites.</summary>
    public static DisposalRule FccSmallSatellite { get; } = new(
        "fcc-smallsat", "47 CFR 25.122(c)(2)", "For the streamlined small-satellite licence: at most 6 years in orbit in all.")
    {
        LimitYears = _ => 6,
        Clock = RuleClock.Injection,
        Caveat = "Only the streamlined small-satellite licence asks for this; whether Part 100 keeps it is unconfirmed.",
    };

    /// <summary>NASA-STD-8719.14C, which asks for low solar activity and names no percentile.</summary>
    public static DisposalRule Nasa { get; } = new(
        "nasa", "NASA-STD-8719.14C, 4.6-1", "Re-entry within 25 years of the end of the mission, under low solar activity.")
    {
        LimitYears = _ => 25,
        UsesLowActivity = true,
        Collision = RiskCriterion.LargeObjects("NASA-STD-8719.14C, 4.5-1"),
        Casualty = RiskCriterion.Casualties("NASA-STD-8719.14C, 4.7-1"),
    };

    /// <summary>ESSB-ST-U-007.</summary>
    public static DisposalRule Esa { get; } = new(
        "esa", "ESSB-ST-U-007, 5.4.2.3", "Re-entry within 5 years of the end of life, or of injection if it cannot manoeuvre.")
    {
        LimitYears = _ => 5,
        Clock = RuleClock.LossOfManoeuvres,
        StartYears = 11,
        Collision = RiskCriterion.SmallObjects("ESSB-ST-U-007, 5.4.2.3"),
        Casualty = RiskCriterion.Casualties("ESSB-ST-U-007, 5.5"),
        TransferProbability = 0.9,
        IsAlwaysListed = true,
    };

    /// <summary>Article 41-9 of the French technical regulation (2024).</summary>
    public static DisposalRule France { get; } = new(
        "france", "French technical regulation (2024), article 41-9",
        "Re-entry within three times the mission's length, at most 25 years; within 3 years if the mission lasts under one.")
    {
        LimitYears = mission => mission < 1 ? 3 : Math.Min(3 * mission, 25),
        Clock = RuleClock.LossOfManoeuvres,
        UsesEquivalentActivity = true,
        TransferProbability = 0.9,
        IsAlwaysListed = true,
    };

    /// <summary>What article 41-9 asks of an application made from July 2024 to the end of 2026.</summary>
    public static DisposalRule FranceTransitional { get; } = new(
        "france-transitional", "French technical regulation (2024), transitional terms of article 41-9",
        "For an application from 2024-07-01 to 2026-12-31: the best achievable strategy, within 25 years.")
    {
        LimitYears = _ => 25,
        Clock = RuleClock.LossOfManoeuvres,
        UsesEquivalentActivity = true,
        TransferProbability = 0.9,
        Applications = (new(2024, 7, 1), new(2026, 12, 31)),
        Caveat = "The transitional terms also ask for the best achievable strategy, which is not judged.",
    };

    /// <summary>The IADC's graveyard above the geostationary ring.</summary>
    public static DisposalRule IadcGeo { get; } = new(
        "iadc-geo", "IADC guidelines; ISO 26872",
        "Perigee at least 235 + 1000·Cr·A/m km above GEO, e at most 0.003, and clear of the protected regions for 100 years.")
    {
        Graveyard = new(HasFormula: true, MaxEccentricity: 0.003),
    };

    /// <summary>47 CFR 25.283(a).</summary>
    public static DisposalRule FccGeo { get; } = new(
        "fcc-geo", "47 CFR 25.283(a)", "Perigee at least 36,021 + 1000·Cr·A/m km high, and clear of the protected regions for 100 years.")
    {
        Graveyard = new(HasFormula: true, MaxEccentricity: 1),
    };

    /// <summary>Article 41-8 of the French technical regulation (2024).</summary>
    public static DisposalRule FranceGeo { get; } = new(
        "france-geo", "French technical regulation (2024), article 41-8",
        "A graveyard with e under 0.1 stays above the geostationary region for 100 years; any other stays clear of it.")
    {
        Graveyard = new(HasFormula: false, MaxEccentricity: 1),
    };

    /// <summary>NASA's storage orbits, above the geostationary region or between it and the low one.</summary>
    public static DisposalRule NasaGraveyard { get; } = new(
        "nasa-graveyard", "NASA-STD-8719.14C, 4.6-2",
        "For 100 years above 35,986 km, or between 2,000 and 35,586 km; a near-circular orbit also avoids 20,182 ± 300 km.")
    {
        Graveyard = new(HasFormula: false, MaxEccentricity: 1) { AllowsStorageBelow = true },
        Collision = RiskCriterion.LargeObjects("NASA-STD-8719.14C, 4.5-1"),
    };

    /// <summary>Every rule.</summary>
    public static IReadOnlyList<DisposalRule> All { get; } =
        [Iadc, Fcc, Esa, France, FccSmallSatellite, FranceTransitional, Nasa, IadcGeo, FccGeo, FranceGeo, NasaGraveyard];

    /// <summary>As it is typed after <c>--rule</c>, and stored.</summary>
    public string Name { get; }

    /// <summary>The document and the clause that it comes from.</summary>
    public string Clause { get; }

    /// <summary>What it asks, in a sentence.</summary>
    internal string Demand { get; }

    /// <summary>What every result under it must say.</summary>
    internal string? Caveat { get; private init; }

    /// <summary>Whether it has a row where it does not apply and was not asked for by name.</summary>
    internal bool IsAlwaysListed { get; private init; }

    /// <summary>What it asks of an orbit that is to stay up; null if it limits a lifetime.</summary>
    internal GraveyardTerms? Graveyard { get; private init; }

    /// <summary>The same authority's limit on collisions, if it sets one.</summary>
    internal RiskCriterion? Collision { get; private init; }

    /// <summary>The same authority's limit on casualties, if it sets one.</summary>
    internal RiskCriterion? Casualty { get; private init; }

    /// <summary>The limit for an operational phase of so many years.</summary>
    internal Func<double, double> LimitYears { get; private init; } = _ => double.PositiveInfinity;

    /// <summary>The fraction that is added to a lifetime before it is compared with the limit.</summary>
    internal double Margin { get; private init; }

    internal RuleClock Clock { get; private init; }

    /// <summary>The number of starting dates, a year apart, over which the statistic is taken.</summary>
    internal int StartYears { get; private init; } = 1;

    /// <summary>The probability that it asks of a transfer orbit. For any other orbit, the median is judged.</summary>
    internal double TransferProbability { get; private init; } = 0.5;

    /// <summary>Whether it prescribes CNES's constant activity, except for transfer orbits.</summary>
    internal bool UsesEquivalentActivity { get; private init; }

    /// <summary>Whether it prescribes a weak Sun.</summary>
    internal bool UsesLowActivity { get; private init; }

    /// <summary>The first and the last day of the applications that it is for, if it is not for all.</summary>
    internal (DateOnly First, DateOnly Last)? Applications { get; private init; }

    /// <summary>Holds a satellite against the rule. Its mission is as stated in its properties.</summary>
    /// <exception cref="Dynamics.DynamicsException">Its orbit has no mean elements.</exception>
    public RuleResult Check(StartingState start) => Assessment.Of(start, new LifetimeOptions(), new DisposalPlan()).Under(this);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal bool IsOpenOn(DateTime day) =>
        Applications is not var (first, last) || (DateOnly.FromDateTime(day) >= first && DateOnly.FromDateTime(day) <= last);
}

/// <summary>When a rule starts to count.</summary>
internal enum RuleClock
{
    EndOfMission,

    /// <summary>The end of the mission for a satellite that can manoeuvre, and injection for any other.</summary>
    LossOfManoeuvres,

    Injection,
}
