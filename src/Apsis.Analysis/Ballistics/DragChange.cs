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

    /// <summary>Fewer sets after a change may be a burn, or wrong.</summary>
    private const int MinIntervals = 3;

    /// <summary>In place of a Cd·A/m, in m²/kg, that is lower or negative.</summary>
    private const double MinCoefficient = 1e-3;

    /// <summary>How many of the newest arcs follow the last change; all of them if there was none.</summary>
    /// <param name="arcs">Coasting arcs, newest first.</param>
    public static int ArcsSince(IReadOnlyList<DecayArc> arcs)
    {
        (int best, double bestScore) = (arcs.Count, Sigmas);
        for (int split = 1, intervals = 0; split < arcs.Count; split++)
        {
            intervals += arcs[split - 1].Intervals;
            if (intervals < MinIntervals)
            {
                continue;
            }

            var after = Level.Of(arcs, 0, split, double.PositiveInfinity);
            var before = Level.Of(arcs, split, arcs.Count, BaselineDays);
            double score = Math.Abs(after.Log - before.Log) / Math.Sqrt(after.Variance + before.Variance + LastingError * LastingError);
            if (score > bestScore)
            {
                (best, bestScore) = (split, score);
            }
        }

        return best == arcs.Count ? best : ArcsSince([.. arcs.Take(best)]);
    }

    /// <summary>The logarithm of some arcs' mean coefficient, and its variance.</summary>
    private readonly record struct Level(double Log, double Variance)
    {
        public static Level Of(IReadOnlyList<DecayArc> arcs, int from, int to, double mostDays)
        {
            double days = 0, sum = 0, setNoise = 0, forceNoise = 0;
            for (int index = from; index < to && days < mostDays; index++)
            {
                DecayArc arc = arcs[index];
                days += arc.Days;
                sum += arc.Days * arc.Coefficient;
                setNoise += Math.Pow(arc.Days * arc.SetNoise, 2);
                forceNoise += arc.Days * arc.ForceNoise;
            }

            double mean = Math.Max(sum / days, MinCoefficient);
            double modelVariance = DensityError * DensityError / (1 + days / DensityErrorDays);
            return new(Math.Log(mean), modelVariance + (setNoise + forceNoise * forceNoise) / Math.Pow(days * mean, 2));
        }
    }
}
