using System.Numerics;
using System.Runtime.InteropServices;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The variations of several quantities, tabulated to be evaluated together in double precision. Immutable.</summary>
internal sealed class VariationSet
{
    private readonly Expansion<double> quiet;
    private readonly Expansion<double> daily;
    private readonly Expansion<double> threeHourly;
    private readonly (byte, byte, byte)[] addresses;

    public VariationSet(IEnumerable<Variation> variations)
    {
        Variations = [.. variations];
        PlaceFactor[] places =
            [.. Variations.SelectMany(v => v.Quiet.Terms.Concat(v.Daily.Terms).Concat(v.ThreeHourly.Terms)).Select(term => term.Place).Distinct()];
        quiet = new([.. Variations.Select(v => v.Quiet)], places);
        daily = new([.. Variations.Select(v => v.Daily)], places);
        threeHourly = new([.. Variations.Select(v => v.ThreeHourly)], places);
        addresses = [.. places.Select(PlaceFunctions.AddressOf)];
    }

    public Variation[] Variations { get; }

    /// <summary>One thread's view of a set: it keeps the matrices of the last day that it was asked about.</summary>
    internal sealed class Evaluator(VariationSet set)
    {
        private readonly int blocks = set.quiet.Blocks;
        private readonly Vector<double>[] matrix = new Vector<double>[set.addresses.Length * set.quiet.Blocks];
        private readonly Vector<double>[] historyMatrix = new Vector<double>[set.addresses.Length * set.quiet.Blocks];
        private readonly double[] factors = new double[set.addresses.Length];
        private readonly double[] result = new double[set.quiet.Width];
        private readonly double[] scratch = new double[set.quiet.Width];
        private (int DayOfYear, SolarActivity Activity) prepared;

        /// <summary>G of each quantity. The span is overwritten by the next call.</summary>
        public ReadOnlySpan<double> At(in MsisPoint point, in PlaceFunctions functions, in SolarActivity activity)
        {
            if (prepared != (point.DayOfYear, activity))
            {
                Prepare(point.DayOfYear, activity);
            }

            for (int row = 0; row < factors.Length; row++)
            {
                factors[row] = functions[set.addresses[row]];
            }

            Multiply(matrix, result);
            if (activity.History is { } history)
            {
                Multiply(historyMatrix, scratch);
                for (int quantity = 0; quantity < set.Variations.Length; quantity++)
                {
                    result[quantity] += scratch[quantity] * set.Variations[quantity].Response.Disturbance(history, point.LatitudeDegrees);
                }
            }

            return result;
        }

        private void Prepare(int dayOfYear, in SolarActivity activity)
        {
            Span<double> day = stackalloc double[DayFactor.Count];
            Expansion<double>.DayFactors(dayOfYear, activity, day);
            ReadOnlySpan<Vector<double>> scale = MemoryMarshal.Cast<double, Vector<double>>(scratch);
            Array.Clear(matrix);
            Array.Fill(scratch, 1);
            set.quiet.ForDay(day, scale, matrix);
            if (activity.History is null)
            {
                for (int quantity = 0; quantity < set.Variations.Length; quantity++)
                {
                    scratch[quantity] = set.Variations[quantity].Response.Disturbance(activity.Ap);
                }

                set.daily.ForDay(day, scale, matrix);
            }
            else
            {
                Array.Clear(historyMatrix);
                set.threeHourly.ForDay(day, scale, historyMatrix);
            }

            prepared = (dayOfYear, activity);
        }

        private void Multiply(Vector<double>[] rows, double[] sums)
        {
            for (int block = 0; block < blocks; block++)
            {
                Vector<double> sum = Vector<double>.Zero;
                for (int row = 0; row < factors.Length; row++)
                {
                    sum += rows[row * blocks + block] * factors[row];
                }

                sum.CopyTo(sums, block * Vector<double>.Count);
            }
        }
    }
}
