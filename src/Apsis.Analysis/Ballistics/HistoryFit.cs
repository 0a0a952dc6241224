using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>What an element history says of drag and thrust.</summary>
/// <param name="Mean">The fit to its coasting arcs since the drag last changed; null if thrust leaves too few.</param>
/// <param name="Arcs">All that were measured, newest first.</param>
internal sealed record HistoryFit(ArcMean? Mean, IReadOnlyList<DecayArc> Arcs)
{
    /// <summary>Between burns that come every few days the sets never show the whole decay, so a fit needs this much coasting.</summary>
    private const int MinCoastingArcs = 2, MinCoastingDays = 5;

    /// <summary>A lower Cd·A/m from a satellite under thrust is what is left of drag after the thrust.</summary>
    private const double MinCoastingCoefficient = 2 * ControlDetector.MinSpacecraftCoefficient;

    /// <summary>The arcs that give the first idea of the coefficient, on which the memory rests.</summary>
    private const int FirstArcs = 5;

    public Thrust? Thrust { get; private init; }

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Manoeuvre> Manoeuvres { get; private init; } = [];

    /// <summary>The Cd·A/m before the drag last changed, if it has.</summary>
    public double? CoefficientBefore { get; private init; }

    /// <summary>The fit, or null if no arc can be measured.</summary>
    public static HistoryFit? Of(ElementHistory history, ArcGauge gauge, ObjectProfile profile, Instant recentStart)
    {
        using IEnumerator<DecayArc> measured = history.Arcs(gauge).GetEnumerator();
        List<DecayArc> arcs = [.. ThrustDetector.Mark(TakeBackTo(measured, recentStart), profile)];
        if (arcs.Count == 0)
        {
            return null;
        }

        double first = Coasting(arcs).Any() ? ArcQuantile.Of(Coasting(arcs).Take(FirstArcs), 0.5, arc => arc.Days) : profile.Prior.Typical;
        var memory = ArcMemory.For(arcs[0], first);
        Instant reach = memory.Epoch - memory.ReachDays * Instant.SecondsPerDay;
        if (arcs[^1].Start > reach && arcs.TrueForAll(arc => arc.Kind == ArcKind.Coast))
        {
            // Old sets are too far apart to show burns, so a history goes back only to the last sign of one.
            arcs.AddRange(ThrustDetector.Mark([.. arcs, .. TakeBackTo(measured, reach)], profile)
                .Skip(arcs.Count).TakeWhile(arc => arc.Kind == ArcKind.Coast).ToList());
        }

        List<Manoeuvre> Manoeuvres(double coefficient) => ManoeuvreFinder.Find(arcs, history.Points, coefficient, profile, recentStart);
        bool keepsStation = ControlDetector.Find(Manoeuvres(first), arcs, profile) is { Control: not OrbitControl.Lowering };
        (ArcMean mean, double? before) = FitLatestDrag(arcs, memory, reach, keepsStation);
        if (ControlDetector.IsHeld(mean, arcs[0].Last, profile))
        {
            Instant heldFrom = mean.Used is [.., var oldest] ? oldest.Start : reach;
            arcs = arcs.ConvertAll(arc => arc.Kind == ArcKind.Coast && arc.End > heldFrom ? arc with { Kind = ArcKind.Hold } : arc);
            (mean, before) = FitLatestDrag(arcs, memory, reach, keepsStation: true);
        }

        bool hasCoasted = HasCoasted(mean, arcs, profile);
        List<Manoeuvre> manoeuvres = Manoeuvres(mean.IsSound && hasCoasted ? mean.Value : profile.Prior.Typical);
        Thrust? thrust = ControlDetector.Find(manoeuvres, arcs, profile);
        if (thrust is not null && !hasCoasted && before is not null)
        {
            // What followed the change shows thrust or is too short, but the drag from before it still holds.
            DecayArc[] earlier = [.. Coasting(arcs).Where(arc => arc.End > reach).Except(mean.Used)];
            (mean, before) = (ArcMean.Of(earlier, memory, BoostsTwiceAmong(earlier, arcs)), null);
            hasCoasted = HasCoasted(mean, arcs, profile);
        }

        bool isHidden = mean.Used.Count == 0 || (thrust is not null && !hasCoasted);
        return new(isHidden ? null : mean, arcs) { Thrust = thrust, Manoeuvres = manoeuvres, CoefficientBefore = before };
    }

    private static IEnumerable<DecayArc> Coasting(IEnumerable<DecayArc> arcs) => arcs.Where(arc => arc.Kind == ArcKind.Coast);

    private static IEnumerable<DecayArc> TakeBackTo(IEnumerator<DecayArc> arcs, Instant time)
    {
        while (arcs.MoveNext())
        {
            yield return arcs.Current;
            if (arcs.Current.Start <= time)
            {
                yield break;
            }
        }
    }

    /// <summary>While a satellite keeps its station, what looks like a change of drag is a change in how well its burns hide.</summary>
    private static (ArcMean Mean, double? Before) FitLatestDrag(List<DecayArc> arcs, ArcMemory memory, Instant reach, bool keepsStation)
    {
        DecayArc[] coasting = [.. Coasting(arcs).TakeWhile((arc, index) => index < MinCoastingArcs || arc.End > reach)];
        DecayArc[] latest = keepsStation && BoostsTwiceAmong(coasting, arcs) ? coasting : coasting[..DragChange.ArcsSince(coasting)];
        double? before = latest.Length < coasting.Length ? ArcQuantile.Of(coasting[latest.Length..], 0.5, memory.WeightedDays) : null;
        return (ArcMean.Of(latest, memory, amongBurns: BoostsTwiceAmong(latest, arcs)), before);
    }

    private static bool BoostsTwiceAmong(IReadOnlyList<DecayArc> some, List<DecayArc> all) =>
        some is [.., var oldest] && all.Count(arc => arc.Kind == ArcKind.Boost && arc.End > oldest.Start) > 1;

    /// <summary>Among repeated boosts a low coefficient is more likely hidden burns than a dense body.</summary>
    private static bool HasCoasted(ArcMean mean, List<DecayArc> arcs, ObjectProfile profile)
    {
        double lowestAmongBoosts = Math.Clamp(profile.Prior.Low, MinCoastingCoefficient, 2 * MinCoastingCoefficient);
        bool keepsBurning = profile.HasEngine || BoostsTwiceAmong(mean.Used, arcs);
        return mean.Value > (keepsBurning ? lowestAmongBoosts : MinCoastingCoefficient)
            && mean.Used.Count(arc => arc.Days >= MinCoastingDays) >= MinCoastingArcs;
    }
}
