using Apsis.Analysis.Satellites;

namespace Apsis.Analysis.Ballistics;

/// <summary>Why a tracked object's Cd·A/m is not to be relied on, and the values in m²/kg between which it may really lie.</summary>
internal sealed record DragDoubt(string Reason, double Low, double High)
{
    /// <summary>A new drag is settled after this many days.</summary>
    private const double SettledDays = 15;

    /// <summary>A change or a misfit by less than this factor is within the forecast's own window.</summary>
    private const double MaxFactor = 3;

    /// <summary>A coefficient that is right is right within this factor.</summary>
    private const double Margin = 1.5;

    public static DragDoubt Assumed(DragPrior prior) => new("its drag was assumed", prior.Low, prior.High);

    /// <summary>The doubt in a fitted coefficient, or null.</summary>
    public static DragDoubt? Of(HistoryFit fit, ArcMean mean, ObjectProfile profile)
    {
        DecayArc newest = fit.Arcs[0];
        bool isSinking = newest.Coefficient - ElementHistory.Significant * newest.Noise > MaxFactor * mean.Value;
        bool isPlainThrust = profile.HasEngine || (fit.Thrust?.DescentRate is not null && newest.Exceeds(ObjectProfile.MaxSailCoefficient));
        if (isSinking && !isPlainThrust)
        {
            return Between(
                "the decay up to its newest element set disagrees with the fit: it may have burned, or its drag is changing",
                mean.Value,
                Math.Min(newest.Coefficient, BallisticEstimator.MaxPlausible));
        }

        if (fit.CoefficientBefore is > 0 and double before && Math.Abs(Math.Log(mean.Value / before)) > Math.Log(MaxFactor)
            && mean.Used.Sum(arc => arc.Days) < SettledDays)
        {
            return Between("its drag has just changed, and may change back", before, mean.Value);
        }

        bool isSmall = profile is { Type: ObjectType.Payload, MayHaveEngine: true } && mean.Value < profile.Prior.Low / Margin;
        bool isLarge = fit.Thrust is not null && mean.Value > profile.Prior.High * Margin;
        double typical = profile.Prior.Typical;
        DragDoubt? unusual =
            isSmall ? Between("its drag is very small for a spacecraft: it is dense, or burns hide between its sets", mean.Value, typical)
            : isLarge ? Between($"its drag is large for {profile.Kind} under thrust: burns may hide between its sets", mean.Value, typical)
            : OfLarge(mean.Value, profile);
        return unusual is null || DensityTest.Of([.. mean.Used.Where(arc => arc.Loss > 0)]) == DensityResponse.Follows ? null : unusual;
    }

    /// <summary>The doubt in a coefficient that only a sail or a balloon would have, while the air has not yet borne it out.</summary>
    public static DragDoubt? OfLarge(double coefficient, ObjectProfile profile) =>
        coefficient > profile.Prior.Ceiling && !profile.IsNamedAsSail
            ? Between($"its drag is very large for {profile.Kind}: it has a sail, or this is thrust", profile.Prior.Typical, coefficient)
            : null;

    private static DragDoubt Between(string reason, double one, double other) =>
        new(reason, Math.Min(one, other) / Margin, Math.Max(one, other) * Margin);
}
