using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules.Doses;

/// <summary>How one case stands at a deadline.</summary>
/// <param name="Progress">Its dose over the dose that brings it down: about the factor of drag that it has to spare.</param>
/// <param name="Reentry">When it came down, less its delay; null if it is still up.</param>
internal readonly record struct Fate(double Progress, Instant? Reentry);

/// <summary>
/// Finds the fates of hundreds of cases of a low orbit's decay from one propagation. Only the part after the last change is carried by
/// dose; how far each case has sunk by then scales the doses that it needs. One thread owns an instance.
/// </summary>
internal sealed class DoseEnsemble(DecaySimulator simulator)
{
    /// <summary>Factors on drag up to the last change. The first with which the satellite is still up then gives the reference.</summary>
    private static readonly double[] ReferenceDrags = [1, 0.4, 0.15];

    /// <summary>The cases that sink this many times faster and slower than the reference give the scale of the doses.</summary>
    private const double NeighbourRatio = 2;

    /// <summary>The scale of the doses for a case that is all but down at the last change.</summary>
    private const double MinScale = 1e-3;

    private readonly Dictionary<(DecayCase, double), ReferenceDescent> references = [];

    /// <summary>The central case after the last change; null if even a slow case is down before it.</summary>
    public (ReferenceDescent Descent, double Drag)? Reference(DecayCase decay)
    {
        foreach (double drag in ReferenceDrags)
        {
            if (references.TryGetValue((decay, drag), out ReferenceDescent? known))
            {
                return (known, drag);
            }

            if (simulator.LastLeg(decay, new(null, drag, 0), simulator.End) is { } leg)
            {
                // Only the central case of a scenario that the user fixed is a result in itself, which a forecast must bear out.
                bool inLongSteps = decay.Solar is { IsUncertain: true, UsesHindsight: false }
                    || decay is { Solar: CnesScenario, LastChange: not null };
                var descent = ReferenceDescent.Follow(leg, simulator.Propagator(decay, leg, Draw.Central), inLongSteps);
                return (references[(decay, drag)] = descent, drag);
            }
        }

        return null;
    }

    public Fate[] Fates(DecayCase decay, Draw[] draws, Instant deadline)
    {
        decay = decay.Before(deadline);
        Instant from = decay.LastChange ?? decay.Start;
        if (Reference(decay) is not var (reference, drag))
        {
            return Fates(decay.Before(from), draws, deadline);
        }

        double[]? scales = from > decay.Start ? Scales(decay, draws, drag) : null;
        Fate[] fates = Carry(decay, reference.Stages, draws, scales, from, deadline);
        if (from > decay.Start && simulator.OrbitAt(decay, new(null, NeighbourRatio * NeighbourRatio, 0), from) is null)
        {
            // Some cases may be down before the change.
            Fate[] earlier = Fates(decay.Before(from), draws, from);
            for (int index = 0; index < fates.Length; index++)
            {
                fates[index] = earlier[index].Reentry is { } reentry ? new(Math.Max(fates[index].Progress, 1), reentry) : fates[index];
            }
        }

        return fates;
    }

    /// <summary>
    /// For each case, the dose that it needs after the last change over the reference's. That is nearly linear in the dose that it had
    /// before the change, and exactly so if the change leaves the orbit alone.
    /// </summary>
    private double[] Scales(DecayCase decay, Draw[] draws, double drag)
    {
        double? LogLife(double factor) =>
            simulator.LastLeg(decay, new(null, factor * drag, 0), simulator.End) is { } leg ? RoughLifetime.Log(leg.Orbit) : null;
        double? Slope(double factor) => LogLife(factor) - LogLife(1) is { } change ? (Math.Exp(change) - 1) / (factor - 1) : null;
        double slower = Slope(1 / NeighbourRatio) ?? 0, faster = Slope(NeighbourRatio) ?? Math.Min(slower, -1 / (NeighbourRatio - 1));

        Instant change = decay.LastChange!.Value;
        DescentStage before = new(ReferenceDescent.HeightOf(decay.Orbit), decay.Start, change, drag);
        return Array.ConvertAll(
            Carry(decay, [before], draws, null, decay.Start, change),
            fate => Math.Max(MinScale, 1 + (fate.Progress - 1) * (fate.Progress < 1 ? slower : faster)));
    }

    private Fate[] Carry(
        DecayCase decay, IReadOnlyList<DescentStage> stages, Draw[] draws, double[]? scales, Instant from, Instant deadline)
    {
        var fates = new Fate[draws.Length];
        if (stages.Count == 0)
        {
            Array.Fill(fates, new(1 / MinScale, from));
            return fates;
        }

        int starts = 1 + draws.Max(draw => draw.YearsLater);
        Instant lastDeadline = deadline + (starts - 1) * Instant.SecondsPerYear;
        DoseTable? table = simulator.Doses(decay.Solar, stages[^1].To > lastDeadline ? stages[^1].To : lastDeadline);
        if (table is null)
        {
            double life = stages.Sum(stage => stage.Repeats * (stage.To - stage.From));
            for (int index = 0; index < fates.Length; index++)
            {
                double seconds = life * (scales?[index] ?? 1) / draws[index].DragError;
                fates[index] = new((deadline - from) / seconds, seconds <= deadline - from ? from + seconds : null);
            }

            return fates;
        }

        var curve = new DoseCurve(stages, table);
        double[] firsts = curve.Places(from, starts), limits = curve.Places(deadline, starts);
        for (int index = 0; index < fates.Length; index++)
        {
            Draw draw = draws[index];
            (double progress, double end) =
                curve.Carry(draw.Member, draw.DragError / (scales?[index] ?? 1), firsts[draw.YearsLater], limits[draw.YearsLater]);
            fates[index] = new(progress, double.IsFinite(end) ? table.TimeAt(end) + -draw.Delay : null);
        }

        return fates;
    }
}
