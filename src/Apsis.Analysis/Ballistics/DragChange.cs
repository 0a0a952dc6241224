namespace Apsis.Analysis.Ballistics;

/// <summary>
/// Finds where a history's drag last changed for good: a sail opened, the attitude changed, or thrust began or ended. It splits the arcs
/// where the two sides differ most beside what the density model's error allows, and does the same again with the newer side.
/// </summary>
internal static class DragChange
{
    /// <summary>The density model's relative error over a day, and the days for which one such error lasts.</summary>
    private const double DensityError = 0.25, DensityErrorDays = 3;

    /// <summary>Its error that no length of time averages out.</summary>
    private const double LastingError = 0.08;

    private const double Sigmas = 3;

    /// <summary>A change is judged against no more than so many days before it.</summary>
    private const double BaselineDays = 120;

    /// <summary>
    /// A change has lasted after so many sets, or after two sets and so many days. Until then it may be a burn, or wrong.
    /// </summary>
    private const int LastingIntervals = 3, LastingDays = 10;

    /// <summary>In place of a Cd·A/m, in m²/kg, that is lower or negative.</summary>
    private const double MinCoefficient = 1e-3;

    public static bool HasLasted(int intervals, double days) => intervals >= LastingIntervals || (intervals > 1 && days >= LastingDays);

    /// <summary>How many of the newest arcs follow the last change; all of them if there was none.</summary>
    /// <param name="arcs">Coasting arcs, newest first.</param>
    public static int ArcsSince(IReadOnlyList<DecayArc> arcs) => Split(
        [.. arcs.Select((arc, index) => new Spell(arc.Intervals, arc.Days, WithoutSpike(arcs, index), arc.SetNoise, arc.ForceNoise))]);

    /// <summary>The median of an arc's coefficient and its two neighbours', which keeps a step and drops a small burn or a storm.</summary>
    private static double WithoutSpike(IReadOnlyList<DecayArc> arcs, int index)
    {
        if (arcs.Count < 3 || (index == 0 && HasLasted(arcs[0].Intervals, arcs[0].Days)))
        {
            return arcs[index].Coefficient;
        }

        int middle = Math.Clamp(index, 1, arcs.Count - 2);
        double newer = arcs[middle - 1].Coefficient, older = arcs[middle + 1].Coefficient;
        return Math.Clamp(arcs[middle].Coefficient, Math.Min(newer, older), Math.Max(newer, older));
    }

    private static int Split(ReadOnlySpan<Spell> spells)
    {
        (int best, double bestScore) = (spells.Length, Sigmas);
        var after = default(Level);
        for (int split = 1; split < spells.Length; split++)
        {
            after = after.With(spells[split - 1]);
            var before = default(Level);
            for (int index = split; index < spells.Length && before.Days < BaselineDays; index++)
            {
                before = before.With(spells[index]);
            }

            double error = Math.Sqrt(after.LogVariance + before.LogVariance + LastingError * LastingError);
            double score = Math.Abs(Math.Log(after.Mean / before.Mean)) / error;
            if (score > bestScore && HasLasted(after.Intervals, after.Days))
            {
                (best, bestScore) = (split, score);
            }
        }

        return best == spells.Length ? best : Split(spells[..best]);
    }

    /// <summary>What the search needs of an arc.</summary>
    private readonly record struct Spell(int Intervals, double Days, double Coefficient, double SetNoise, double ForceNoise);

    /// <summary>Sums over some arcs, each weighted by its days.</summary>
    private readonly record struct Level(int Intervals, double Days, double Sum, double SetVariance, double ForceNoise)
    {
        public double Mean => Math.Max(Sum / Days, MinCoefficient);

        public double LogVariance => DensityError * DensityError / (1 + Days / DensityErrorDays)
            + (SetVariance + ForceNoise * ForceNoise) / (Days * Mean * Days * Mean);

        public Level With(in Spell spell) => new(
            Intervals + spell.Intervals,
            Days + spell.Days,
            Sum + spell.Days * spell.Coefficient,
            SetVariance + spell.Days * spell.SetNoise * spell.Days * spell.SetNoise,
            ForceNoise + spell.Days * spell.ForceNoise);
    }
}
