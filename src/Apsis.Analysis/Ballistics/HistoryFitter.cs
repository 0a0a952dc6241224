using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>Fits drag to the coasting arcs of an element history, and finds the thrust in the others.</summary>
internal sealed class HistoryFitter
{
    /// <summary>Between burns that come every few days the sets never show the whole decay, so a fit needs this much coasting.</summary>
    private const int MinCoastingArcs = 2, MinCoastingDays = 5;

    /// <summary>A lower Cd·A/m from a satellite under thrust is what is left of drag after the thrust.</summary>
    private const double MinCoastingCoefficient = 2 * ControlDetector.MinSpacecraftCoefficient;

    /// <summary>The arcs that give the first idea of the coefficient, on which the memory rests.</summary>
    private const int FirstArcs = 5;

    private readonly ElementHistory history;
    private readonly ObjectProfile profile;
    private readonly Instant recentStart;
    private readonly double roughCoefficient;
    private readonly ArcMemory memory;

    /// <summary>Newest first.</summary>
    private List<DecayArc> arcs;

    private HistoryFitter(ElementHistory history, ObjectProfile profile, Instant recentStart, List<DecayArc> arcs)
    {
        this.history = history;
        this.profile = profile;
        this.recentStart = recentStart;
        this.arcs = arcs;
        roughCoefficient = Coasting.Any() ? ArcQuantile.Of(Coasting.Take(FirstArcs), 0.5, arc => arc.Days) : profile.Prior.Typical;
        memory = ArcMemory.For(arcs[0], roughCoefficient);
    }

    private IEnumerable<DecayArc> Coasting => arcs.Where(arc => arc.Kind == ArcKind.Coast);

    /// <summary>The time before which arcs do not count.</summary>
    private Instant Reach => memory.Epoch - memory.ReachDays * Instant.SecondsPerDay;

    /// <summary>The fit, or null if no arc can be measured.</summary>
    public static HistoryFit? Fit(ElementHistory history, ArcGauge gauge, ObjectProfile profile, Instant recentStart)
    {
        using IEnumerator<DecayArc> measured = history.Arcs(gauge).GetEnumerator();
        List<DecayArc> recent = [.. ThrustDetector.Mark(TakeBackTo(measured, recentStart), profile)];
        if (recent.Count == 0)
        {
            return null;
        }

        var fitter = new HistoryFitter(history, profile, recentStart, recent);
        fitter.AddOlderArcs(measured);
        return fitter.Fit();
    }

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

    /// <summary>Old sets are too far apart to show burns, so a history goes back only to the last sign of one.</summary>
    private void AddOlderArcs(IEnumerator<DecayArc> older)
    {
        if (arcs[^1].Start > Reach && arcs.TrueForAll(arc => arc.Kind == ArcKind.Coast))
        {
            IReadOnlyList<DecayArc> all = ThrustDetector.Mark([.. arcs, .. TakeBackTo(older, Reach)], profile);
            arcs = [.. arcs, .. all.Skip(arcs.Count).TakeWhile(arc => arc.Kind == ArcKind.Coast)];
        }
    }

    private HistoryFit Fit()
    {
        bool keepsStation = ControlDetector.Find(FindManoeuvres(roughCoefficient), arcs, profile) is { Control: not OrbitControl.Lowering };
        (ArcMean mean, double? before) = FitLatestDrag(keepsStation);
        if (ControlDetector.IsHeld(mean, arcs[0].Last, profile))
        {
            MarkHeldFrom(mean.Used is [.., var oldest] ? oldest.Start : Reach);
            (mean, before) = FitLatestDrag(keepsStation: true);
        }

        List<Manoeuvre> manoeuvres = FindManoeuvres(mean.IsSound && HasCoasted(mean) ? mean.Value : profile.Prior.Typical);
        Thrust? thrust = ControlDetector.Find(manoeuvres, arcs, profile);
        if (thrust is not null && before is not null && !HasCoasted(mean))
        {
            // What followed the change shows thrust or is too short, but the drag from before it still holds.
            (mean, before) = (MeanOf([.. Coasting.Where(arc => arc.End > Reach).Except(mean.Used)]), null);
        }

        bool isHidden = mean.Used.Count == 0 || (thrust is not null && !HasCoasted(mean));
        return new(isHidden ? null : mean, before, arcs, thrust, manoeuvres);
    }

    private List<Manoeuvre> FindManoeuvres(double coefficient) =>
        ManoeuvreFinder.Find(arcs, history.Points, coefficient, profile, recentStart);

    private void MarkHeldFrom(Instant time) =>
        arcs = arcs.ConvertAll(arc => arc.Kind == ArcKind.Coast && arc.End > time ? arc with { Kind = ArcKind.Hold } : arc);

    /// <summary>While a satellite keeps its station, what looks like a change of drag is a change in how well its burns hide.</summary>
    private (ArcMean Mean, double? Before) FitLatestDrag(bool keepsStation)
    {
        DecayArc[] coasting = [.. Coasting.TakeWhile((arc, index) => index < MinCoastingArcs || arc.End > Reach)];
        int latest = keepsStation && BoostsTwiceAmong(coasting) ? coasting.Length : DragChange.ArcsSince(coasting);
        double? before = latest < coasting.Length ? ArcQuantile.Of(coasting[latest..], 0.5, memory.WeightedDays) : null;
        return (MeanOf(coasting[..latest]), before);
    }

    private ArcMean MeanOf(DecayArc[] coasting) => ArcMean.Of(coasting, memory, amongBurns: BoostsTwiceAmong(coasting));

    private bool BoostsTwiceAmong(IReadOnlyList<DecayArc> some) =>
        some is [.., var oldest] && arcs.Count(arc => arc.Kind == ArcKind.Boost && arc.End > oldest.Start) > 1;

    /// <summary>Among repeated boosts a low coefficient is more likely hidden burns than a dense body.</summary>
    private bool HasCoasted(ArcMean mean)
    {
        double lowestAmongBoosts = Math.Clamp(profile.Prior.Low, MinCoastingCoefficient, 2 * MinCoastingCoefficient);
        bool keepsBurning = profile.HasEngine || BoostsTwiceAmong(mean.Used);
        return mean.Value > (keepsBurning ? lowestAmongBoosts : MinCoastingCoefficient)
            && mean.Used.Count(arc => arc.Days >= MinCoastingDays) >= MinCoastingArcs;
    }
}
