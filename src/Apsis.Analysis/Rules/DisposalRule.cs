using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;

namespace Apsis.Analysis.Rules;

/// <summary>The lifetime criterion of one disposal rule, as secondary sources give it.</summary>
public sealed class DisposalRule
{
    /// <summary>Above this eccentricity an orbit counts as a transfer orbit, whose lifetime the Sun and the Moon make erratic.</summary>
    internal const double TransferEccentricity = 0.3;

    /// <summary>The top of the protected region of low orbits, in metres. The limits are for orbits that enter it.</summary>
    internal const double LowOrbitCeiling = 2000e3;

    private DisposalRule(string name, Func<double, double> limitYears)
    {
        Name = name;
        LimitYears = limitYears;
    }

    /// <summary>IADC, ISO 24113 and NASA-STD-8719.14, with the margin that ISO 27852 adds to a semi-analytical result.</summary>
    public static DisposalRule Iadc { get; } = new("iadc", _ => 25) { Margin = 0.05 };

    /// <summary>47 CFR 25.283(e). The ability to avoid collisions is taken to last as long as the mission.</summary>
    public static DisposalRule Fcc { get; } = new("fcc", _ => 5);

    /// <summary>ESSB-ST-U-007.</summary>
    public static DisposalRule Esa { get; } = new("esa", _ => 5) { NeedsManoeuvres = true, StartYears = 11, TransferProbability = 0.9 };

    /// <summary>Article 41-9 of the French technical regulation (2024).</summary>
    public static DisposalRule France { get; } = new("france", mission => mission < 1 ? 3 : Math.Min(3 * mission, 25))
    {
        NeedsManoeuvres = true,
        UsesEquivalentActivity = true,
        TransferProbability = 0.9,
    };

    /// <summary>Every rule.</summary>
    public static IReadOnlyList<DisposalRule> All { get; } = [Iadc, Fcc, Esa, France];

    /// <summary>As it is typed after <c>--rule</c>, and stored.</summary>
    public string Name { get; }

    /// <summary>The limit for an operational phase of so many years.</summary>
    internal Func<double, double> LimitYears { get; }

    /// <summary>The fraction that is added to a lifetime before it is compared with the limit.</summary>
    internal double Margin { get; private init; }

    /// <summary>
    /// Whether the mission is off the clock only for a satellite that can manoeuvre. For any other, it starts at injection.
    /// </summary>
    internal bool NeedsManoeuvres { get; private init; }

    /// <summary>The number of starting dates, a year apart, over which the statistic is taken.</summary>
    internal int StartYears { get; private init; } = 1;

    /// <summary>The percentile that is judged for a transfer orbit. For any other it is the median.</summary>
    internal double TransferProbability { get; private init; } = 0.5;

    /// <summary>Whether it prescribes CNES's constant activity, except for transfer orbits.</summary>
    internal bool UsesEquivalentActivity { get; private init; }

    /// <summary>Holds a satellite against the rule. Its mission is as stated in its properties.</summary>
    /// <exception cref="Dynamics.DynamicsException">Its orbit has no mean elements.</exception>
    public RuleResult Check(StartingState start) => new Assessment(start, new LifetimeOptions()).Under(this);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
