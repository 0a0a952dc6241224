using System.Runtime.CompilerServices;
using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Rules.Doses;

/// <summary>
/// A descent as the doses that it needs. Another case of it, with another Sun, drag or starting date, needs the same doses, so its end
/// follows from the table in under a microsecond. Times are places in the table. Immutable.
/// </summary>
internal sealed class DoseCurve
{
    private readonly DoseTable table;
    private readonly Need[] needs;
    private readonly double totalWeight;

    public DoseCurve(IReadOnlyList<DescentStage> stages, DoseTable table)
    {
        this.table = table;
        needs = new Need[stages.Count];
        for (int index = 0; index < needs.Length; index++)
        {
            DescentStage stage = stages[index];
            double Dose(int rung) => stage.Repeats * Math.Max(table.CentralDose(rung, stage.From, stage.To), 1e-60);
            (int rung, double share) = DoseTable.Between(stage.Height);
            needs[index] = new(rung, (1 - share) / Dose(rung), share / Dose(rung + 1), Weight: 0);
            Need top = needs[0];
            needs[index] = needs[index] with { Weight = top.Lower * Dose(top.Rung) + top.Upper * Dose(top.Rung + 1) };
            totalWeight += needs[index].Weight;
        }
    }

    /// <summary>Carries one case from a place until it is down or reaches a limit.</summary>
    /// <returns>
    /// The share of the whole descent's dose that it has had by the limit, which is 1 or more if it is down; and where it ends.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Progress, double End) Carry(int? future, double drag, double from, double limit)
    {
        double[][] doses = table.Doses(future);
        double place = from, done = 0;
        foreach (ref readonly Need need in needs.AsSpan())
        {
            var line = new Line(doses, need);
            double first = line.At(place), share = drag * (line.At(limit) - first);
            if (share < 1)
            {
                return ((done + share * need.Weight) / totalWeight, double.PositiveInfinity);
            }

            place = line.PlaceOf(first + 1 / drag, (int)place, (int)limit);
            done += need.Weight;
        }

        var top = new Line(doses, needs[0]);
        return (1 + drag * Math.Max(0, top.At(limit) - top.At(place)) / totalWeight, place);
    }

    /// <summary>The place of a time after each whole number of years of delay, up to a count.</summary>
    public double[] Places(Instant time, int count)
    {
        var places = new double[count];
        for (int years = 0; years < count; years++)
        {
            places[years] = table.PlaceOf(time + years * Instant.SecondsPerYear);
        }

        return places;
    }

    /// <summary>
    /// A stage's dose, as a blend of two rungs that comes to 1 over the stage. Its weight is its length in doses of the top stage.
    /// </summary>
    private readonly record struct Need(int Rung, double Lower, double Upper, double Weight);

    /// <summary>The running sum of one stage's blend in one future.</summary>
    private readonly struct Line(double[][] doses, Need need)
    {
        private readonly double[] lower = doses[need.Rung], upper = doses[need.Rung + 1];
        private readonly double lowerShare = need.Lower, upperShare = need.Upper;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double At(double place)
        {
            int edge = (int)place;
            double before = AtEdge(edge);
            return before + (place - edge) * (AtEdge(edge + 1) - before);
        }

        /// <summary>Where the sum reaches a dose, in one of the intervals from the first to the last.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double PlaceOf(double dose, int first, int last)
        {
            while (first < last)
            {
                int middle = (first + last + 1) / 2;
                (first, last) = AtEdge(middle) <= dose ? (middle, last) : (first, middle - 1);
            }

            double before = AtEdge(first);
            return first + Math.Min((dose - before) / (AtEdge(first + 1) - before), DoseTable.AlmostOne);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double AtEdge(int edge) => lowerShare * lower[edge] + upperShare * upper[edge];
    }
}
