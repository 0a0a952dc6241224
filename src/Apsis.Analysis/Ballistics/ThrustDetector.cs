using Apsis.Analysis.Satellites;

namespace Apsis.Analysis.Ballistics;

/// <summary>Marks the arcs of a history in which thrust raised or lowered the orbit, and tells a powered descent from a sail.</summary>
internal sealed class ThrustDetector
{
    /// <summary>No storm makes the density model so many times too thin.</summary>
    private const double BurnFactor = 5;

    /// <summary>A spacecraft that stops holding its orbit, or turns broadside, stays below this Cd·A/m in m²/kg.</summary>
    private const double MinBurnCoefficient = 0.1;

    /// <summary>Above this Cd·A/m in m²/kg, sunlight raises and lowers an orbit, and the body has no engine.</summary>
    private const double MaxPoweredCoefficient = 0.2;

    /// <summary>Without an engine a step is more likely a poor set, unless it has so many metres and is so many times the drag.</summary>
    private const double MinUnpoweredStep = 500, UnpoweredFactor = 20;

    /// <summary>The sets of an eccentric orbit jump about without any burn, by these metres times the eccentricity squared.</summary>
    private const double EccentricJump = 30e3;

    /// <summary>A spell of higher drag goes on for as long as its arcs stay this many times above the usual.</summary>
    private const double SpellFactor = 2.5;

    /// <summary>
    /// A fast decay that has lasted is steady if the rates or the coefficients of its last few arcs agree within a factor.
    /// </summary>
    private const int SteadyArcs = 3, SteadyFactor = 3;

    private readonly ObjectProfile profile;
    private readonly DecayArc[] arcs;

    private ThrustDetector(IEnumerable<DecayArc> arcs, ObjectProfile profile)
    {
        this.arcs = [.. arcs];
        this.profile = profile;
    }

    /// <summary>The arcs with their kinds. Those of a new, steady and much higher drag stay coasting.</summary>
    /// <param name="arcs">Newest first, with every rise marked as a boost.</param>
    /// <param name="profile">What the object is.</param>
    public static IReadOnlyList<DecayArc> Mark(IEnumerable<DecayArc> arcs, ObjectProfile profile)
    {
        var detector = new ThrustDetector(arcs, profile);
        detector.UnmarkFalseBoosts(detector.Usual());
        detector.MarkLowThrust();
        detector.MarkLongDescent();
        detector.MarkDescents(detector.Usual());
        return detector.arcs;
    }

    /// <summary>Whether some of the newest arcs, newest first, have gone on for long enough at one rate to be more than a burn.</summary>
    public static bool IsSteady(IReadOnlyList<DecayArc> run)
    {
        bool Agree(Func<DecayArc, double> measure) => run.Take(SteadyArcs).Max(measure) < SteadyFactor * run.Take(SteadyArcs).Min(measure);
        return DragChange.HasLasted(run.Sum(arc => arc.Intervals), run.Sum(arc => arc.Days))
            && (Agree(arc => arc.Loss / arc.Days) || Agree(arc => arc.Coefficient));
    }

    private static double Median(IEnumerable<DecayArc> arcs)
    {
        // A long gap may hide anything, so it counts for no more than this.
        const double MaxDaysPerInterval = 10;
        return ArcQuantile.Of(arcs, 0.5, arc => Math.Min(arc.Days, MaxDaysPerInterval * arc.Intervals));
    }

    /// <summary>The usual Cd·A/m of the coasting arcs; the prior's if there are none.</summary>
    private double Usual() =>
        Median(arcs.Where(arc => arc.Kind == ArcKind.Coast)) is var median && double.IsFinite(median) ? median : profile.Prior.Typical;

    private bool IsRealStep(DecayArc arc, double usual)
    {
        double size = Math.Abs(arc.Loss), jump = EccentricJump * arc.Last.Eccentricity * arc.Last.Eccentricity;
        bool mayBurn = profile.HasEngine || (profile.MayHaveEngine && usual < MaxPoweredCoefficient);
        return size > jump && (mayBurn || (size > MinUnpoweredStep && Math.Abs(arc.Coefficient) > UnpoweredFactor * usual));
    }

    private void UnmarkFalseBoosts(double usual) => MarkAs(ArcKind.Coast, arc => arc.Kind == ArcKind.Boost && !IsRealStep(arc, usual));

    private void MarkLowThrust()
    {
        int count = profile.MayHaveEngine && !profile.IsNamedAsSail ? LowThrust.ArcsOfDescent(arcs) : 0;
        for (int index = 0; index < count; index++)
        {
            arcs[index] = arcs[index] with { Kind = ArcKind.Descent };
        }
    }

    /// <summary>Most of the history may be one descent, or the whole life of a sail.</summary>
    private void MarkLongDescent()
    {
        bool IsFast(DecayArc arc) => arc.Kind == ArcKind.Coast && arc.Exceeds(profile.Prior.Ceiling);
        DecayArc[] fast = Array.FindAll(arcs, IsFast);
        if (fast.Length > 0 && Usual() > profile.Prior.Ceiling && IsPowered(fast))
        {
            MarkAs(ArcKind.Descent, IsFast);
        }
    }

    /// <summary>Each run of arcs that fall faster than usual is burns, or a spell of higher drag in which there may be burns.</summary>
    private void MarkDescents(double usual)
    {
        bool IsHigh(DecayArc arc) => arc.Kind == ArcKind.Coast && arc.Exceeds(SpellFactor * usual);
        for (int start = 0, end; start < arcs.Length; start = end + 1)
        {
            end = Array.FindIndex(arcs, start, arc => !IsHigh(arc)) is >= 0 and var next ? next : arcs.Length;
            double drag = end > start && IsHigherDrag(arcs[start..end], isOngoing: start == 0) ? Median(arcs[start..end]) : usual;
            for (int index = start; index < end; index++)
            {
                if (arcs[index].Exceeds(Math.Max(BurnFactor * drag, MinBurnCoefficient)) && IsRealStep(arcs[index], drag))
                {
                    arcs[index] = arcs[index] with { Kind = ArcKind.Descent };
                }
            }
        }
    }

    /// <summary>A sail does not close again, so a spell that has ended is drag only if a change of attitude could explain it.</summary>
    private bool IsHigherDrag(DecayArc[] run, bool isOngoing) =>
        (isOngoing || Median(run) < profile.Prior.Ceiling) && IsSteady(run) && !IsPowered(run);

    /// <summary>
    /// Whether a fast decay is thrust. Where the air cannot tell, a spacecraft that has shown no engine has opened a sail.
    /// </summary>
    private bool IsPowered(DecayArc[] fast)
    {
        double coefficient = Median(fast);
        bool isTooHigh = coefficient > profile.Prior.Ceiling;
        if (coefficient > BallisticEstimator.MaxPlausible || (isTooHigh && profile is { Fleet: not null, MayHaveEngine: true }))
        {
            return true;
        }

        // The oldest arc may have begun before the decay did.
        return DensityTest.Of(fast[..^1]) switch
        {
            DensityResponse.Follows => false,
            DensityResponse.Ignores => profile.MayHaveEngine || isTooHigh,
            _ => profile.MayHaveEngine && !profile.IsNamedAsSail && (HasShownEngine() || IsBeyondAnySail(coefficient)),
        };
    }

    private bool HasShownEngine() => profile.HasEngine || arcs.Count(arc => arc.Kind == ArcKind.Boost) > 1;

    private bool IsBeyondAnySail(double coefficient) =>
        profile.Type == ObjectType.Payload && coefficient > ObjectProfile.MaxSailCoefficient;

    private void MarkAs(ArcKind kind, Predicate<DecayArc> which)
    {
        for (int index = 0; index < arcs.Length; index++)
        {
            arcs[index] = which(arcs[index]) ? arcs[index] with { Kind = kind } : arcs[index];
        }
    }
}
