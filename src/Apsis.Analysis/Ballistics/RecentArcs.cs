using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// The arcs of a history that are recent enough to count, and how much each counts. The density model errs by a tenth for weeks at a
/// time, so the memory must be long; the body's attitude changes, so it must not be too long.
/// </summary>
/// <param name="All">Newest first.</param>
/// <param name="Epoch">The epoch of the newest element set.</param>
/// <param name="MemoryDays">An arc's weight falls by a factor of e for every so many days of age.</param>
/// <param name="SetNoise">The scatter of one set's semi-major axis, in metres.</param>
internal sealed record RecentArcs(IReadOnlyList<DecayArc> All, Instant Epoch, double MemoryDays, double SetNoise)
{
    /// <summary>The memory is this share of the remaining life, within limits.</summary>
    private const double MemoryShare = 0.1, MinMemoryDays = 60, MaxMemoryDays = 180;

    /// <summary>Arcs older than this many memories have under a twentieth of the weight, and are not measured.</summary>
    private const double MemoriesKept = 3;

    public IEnumerable<DecayArc> Coasting => All.Where(arc => !arc.IsBoost);

    public IEnumerable<DecayArc> Used => All.Where(arc => arc.Used);

    public static RecentArcs Of(ElementHistory history, in MeanElements orbit, Instant epoch)
    {
        var arcs = new List<DecayArc>();
        double? memory = null;
        foreach (DecayArc arc in history.Arcs())
        {
            arcs.Add(arc);
            if (memory is null && arc.Loss > 0)
            {
                double remainingDays = arc.Days * DecayScale.Of(orbit) / arc.Loss;
                memory = Math.Clamp(MemoryShare * remainingDays, MinMemoryDays, MaxMemoryDays);
            }

            if ((epoch - arc.Start) / Instant.SecondsPerDay > MemoriesKept * memory)
            {
                break;
            }
        }

        return new(arcs, epoch, memory ?? MaxMemoryDays, history.Noise);
    }

    public RecentArcs Change(Func<DecayArc, DecayArc> change) => this with { All = [.. All.Select(change)] };

    public double AgeDays(DecayArc arc) => (Epoch - arc.End) / Instant.SecondsPerDay;

    /// <summary>The error of an arc's coefficient, in m²/kg, from the noise of the sets at its two ends.</summary>
    public double NoiseOf(DecayArc arc) => Math.Sqrt(2) * SetNoise / arc.LossPerCoefficient;

    /// <summary>An arc's days, each discounted by its age.</summary>
    public double WeightedDays(DecayArc arc) => MemoryDays * Math.Exp(-AgeDays(arc) / MemoryDays) * -double.ExpM1(-arc.Days / MemoryDays);

    /// <summary>A quantile of some arcs' coefficients, weighted by their days; NaN if there are none.</summary>
    public double Quantile(IEnumerable<DecayArc> arcs, double share)
    {
        DecayArc[] ordered = [.. arcs.OrderBy(arc => arc.Coefficient)];
        double toGo = share * ordered.Sum(WeightedDays);
        foreach (DecayArc arc in ordered)
        {
            toGo -= WeightedDays(arc);
            if (toGo <= 0)
            {
                return arc.Coefficient;
            }
        }

        return double.NaN;
    }
}
