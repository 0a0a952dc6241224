using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// The ballistic coefficient of an element history: a weighted mean of its arcs' own, without the boosts and the outliers. The density
/// model errs by a tenth for weeks at a time, so the mean must be long; the body's attitude changes, so it must not be too long.
/// </summary>
/// <param name="Coefficient">Cd·A/m in m²/kg, or null if the history does not settle it.</param>
/// <param name="Uncertainty">The standard deviation of its logarithm.</param>
/// <param name="Thrust">What shows that the satellite is under thrust, or null.</param>
/// <param name="Arcs">Newest first.</param>
internal sealed record HistoryFit(double? Coefficient, double Uncertainty, string? Thrust, IReadOnlyList<DecayArc> Arcs)
{
    /// <summary>The density model's relative error over <see cref="ErrorDays"/>, for which one error lasts.</summary>
    private const double DensityError = 0.12, ErrorDays = 30;

    /// <summary>An arc that differs from the median by more than this factor is not the density model's fault.</summary>
    private const double OutlierFactor = 1.8;

    /// <summary>An arc's weight falls by e for every so many days of age: this share of the remaining life, within limits.</summary>
    private const double MemoryShare = 0.1, ShortestMemory = 60, LongestMemory = 180;

    /// <summary>No storm keeps the density model that far out for so many days.</summary>
    private const double SettledDays = 15;

    /// <summary>A boost within this many days marks a satellite as manoeuvring.</summary>
    private const double RecentDays = 90;

    /// <summary>Only solid metal spheres have a lower Cd·A/m, and they fly above <see cref="LowestSphere"/>.</summary>
    private const double LeastOfASpacecraft = 0.002, LowestSphere = 700e3;

    /// <summary>Above this perigee height, drag is too faint for its absence to show thrust.</summary>
    private const double HighestHeld = 1000e3;

    /// <summary>Above this Cd·A/m it is a scrap without an engine, and what raises its orbit is sunlight.</summary>
    private const double MostOfASpacecraft = 0.2;

    public static HistoryFit Of(ElementHistory history, MeanElements orbit, Instant epoch)
    {
        (List<DecayArc> arcs, double memory) = Gather(history, orbit, epoch);
        double NoiseOf(DecayArc arc) => Math.Sqrt(2) * history.Noise / arc.LossPerCoefficient;
        double Age(DecayArc arc) => (epoch - arc.End) / Instant.SecondsPerDay;
        double RecentDaysOf(DecayArc arc) => memory * Math.Exp(-Age(arc) / memory) * -double.ExpM1(-arc.Days / memory);

        // A burn that falls between two sets only lessens an arc's loss, so with burns about it is the higher arcs that are true.
        bool burns = arcs.Count(arc => arc.IsBoost) > 1;
        (double share, double lowFactor) = burns ? (0.9, Math.Sqrt(OutlierFactor)) : (0.5, OutlierFactor);
        double typical = Quantile(arcs.Where(arc => !arc.IsBoost), RecentDaysOf, share);
        int SideOf(DecayArc arc) => arc.Coefficient > typical * OutlierFactor + 3 * NoiseOf(arc) ? 1
            : arc.Coefficient < typical / lowFactor - 3 * NoiseOf(arc) ? -1
            : 0;

        // Outliers that go on, all to one side, are the new state: a sail has opened, or the thrust has begun or ended.
        DecayArc[] newest = [.. arcs.Where(arc => !arc.IsBoost).TakeWhile((arc, index) => index < 2 || Age(arc) < SettledDays)];
        int lean = newest.Sum(SideOf);
        if (newest.Length >= 2 && (burns ? lean : Math.Abs(lean)) == newest.Length)
        {
            typical = Quantile(newest, RecentDaysOf, share);
        }

        if (typical > MostOfASpacecraft)
        {
            arcs = [.. arcs.Select(arc => arc with { IsBoost = false })];
        }

        arcs = [.. arcs.Select(arc => arc with { Used = !arc.IsBoost && SideOf(arc) == 0 })];
        DecayArc[] used = [.. arcs.Where(arc => arc.Used)];
        double Weight(DecayArc arc) =>
            RecentDaysOf(arc) / (1 + Math.Pow(NoiseOf(arc) / (DensityError * Math.Max(typical, LeastOfASpacecraft)), 2));
        double total = used.Sum(Weight), mean = used.Sum(arc => Weight(arc) * arc.Coefficient) / total;
        double noise = Math.Sqrt(used.Sum(arc => Math.Pow(Weight(arc) * NoiseOf(arc), 2))) / total;

        double least = orbit.PerigeeHeight < LowestSphere ? LeastOfASpacecraft : LeastOfASpacecraft / 2;
        bool held = orbit.PerigeeHeight < HighestHeld && (used.Length > 0 ? mean + 2 * noise : typical) < least;
        DecayArc? boost = arcs.Find(arc => arc.IsBoost && Age(arc) < RecentDays && orbit.Eccentricity < 0.1);
        string? thrust = boost is not null ? FormattableString.Invariant($"It raised its orbit by {boost.End.ToUtc():yyyy-MM-dd}")
            : held ? "It is holding its orbit"
            : null;

        // Between burns that come every few days, the sets never show the whole of the decay.
        bool coasted = thrust is null || (mean > 2 * LeastOfASpacecraft && used.Count(arc => arc.Days >= 5) >= 2);
        if (!(coasted && noise < 0.25 * mean && mean is >= BallisticEstimator.LeastPlausible and <= BallisticEstimator.MostPlausible))
        {
            return new(null, 0, thrust, [.. arcs.Select(arc => arc with { Used = false })]);
        }

        double scatter = used.Sum(arc => Weight(arc) * Math.Pow(arc.Coefficient / mean - 1, 2)) / total;
        double spells = 1 + used.Sum(RecentDaysOf) / ErrorDays;
        return new(mean, Math.Sqrt(Math.Max(scatter, DensityError * DensityError) / spells + Math.Pow(noise / mean, 2)), thrust, arcs);
    }

    /// <summary>The arcs that are recent enough to count, and the memory in days that suits the life that is left.</summary>
    private static (List<DecayArc> Arcs, double Memory) Gather(ElementHistory history, MeanElements orbit, Instant epoch)
    {
        var arcs = new List<DecayArc>();
        double? memory = null;
        foreach (DecayArc arc in history.Arcs())
        {
            arcs.Add(arc);
            if (memory is null && arc.Loss > 0)
            {
                double toLose = RealPath.ScaleHeight(orbit.PerigeeHeight) + orbit.SemiMajorAxis * orbit.Eccentricity;
                memory = Math.Clamp(MemoryShare * arc.Days * toLose / arc.Loss, ShortestMemory, LongestMemory);
            }

            if ((epoch - arc.Start) / Instant.SecondsPerDay > 3 * memory)
            {
                break;
            }
        }

        return (arcs, memory ?? LongestMemory);
    }

    /// <summary>A weighted quantile of the arcs' coefficients, or NaN if there are none.</summary>
    private static double Quantile(IEnumerable<DecayArc> arcs, Func<DecayArc, double> weight, double share)
    {
        DecayArc[] ordered = [.. arcs.OrderBy(arc => arc.Coefficient)];
        double toGo = share * ordered.Sum(weight);
        foreach (DecayArc arc in ordered)
        {
            toGo -= weight(arc);
            if (toGo <= 0)
            {
                return arc.Coefficient;
            }
        }

        return double.NaN;
    }
}
