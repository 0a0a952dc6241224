using System.Numerics;
using System.Runtime.InteropServices;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// The series of several quantities as one sparse table, with the quantities side by side in vector lanes. <see cref="ForDay"/> sums
/// out everything that depends on the day, and leaves a matrix with a row for each of <see cref="Places"/> and a column for each quantity.
/// </summary>
internal sealed class Expansion<T>
    where T : unmanaged, INumber<T>
{
    private readonly int[] firstSlot;
    private readonly int[] slotDay;
    private readonly Vector<T>[] weights;

    /// <summary>Tabulates the terms whose place factor is among <paramref name="places"/>.</summary>
    public Expansion(IReadOnlyList<Series> quantities, IReadOnlyList<PlaceFactor> places)
    {
        Places = [.. places];
        Blocks = (quantities.Count + Vector<T>.Count - 1) / Vector<T>.Count;
        var slots = places.ToDictionary(place => place, _ => new Dictionary<DayFactor, double[]>());
        for (int quantity = 0; quantity < quantities.Count; quantity++)
        {
            foreach (Series.Term term in quantities[quantity].Terms.Where(term => slots.ContainsKey(term.Place)))
            {
                slots[term.Place].TryAdd(term.Day, new double[Width]);
                slots[term.Place][term.Day][quantity] += term.Weight;
            }
        }

        firstSlot = new int[places.Count + 1];
        slotDay = new int[slots.Values.Sum(days => days.Count)];
        weights = new Vector<T>[slotDay.Length * Blocks];
        Span<T> flat = MemoryMarshal.Cast<Vector<T>, T>(weights.AsSpan());
        for (int row = 0, slot = 0; row < places.Count; firstSlot[++row] = slot)
        {
            foreach ((DayFactor day, double[] values) in slots[places[row]])
            {
                for (int quantity = 0; quantity < Width; quantity++)
                {
                    flat[slot * Width + quantity] = T.CreateTruncating(values[quantity]);
                }

                slotDay[slot++] = day.Index;
            }
        }
    }

    public PlaceFactor[] Places { get; }

    /// <summary>The vectors in a row of the matrix.</summary>
    public int Blocks { get; }

    /// <summary>The numbers in a row of the matrix: the quantities, padded to whole vectors.</summary>
    public int Width => Blocks * Vector<T>.Count;

    /// <summary>Every <see cref="DayFactor"/>'s value, by its index.</summary>
    public static void DayFactors(int dayOfYear, in SolarActivity activity, Span<T> factors)
    {
        (double sin, double cos) = Math.SinCos(MsisUnits.Day * dayOfYear);
        double daily = activity.F107 - activity.F107Mean81, mean = activity.F107Mean81 - 150;
        ReadOnlySpan<double> seasons = [1, cos, sin, cos * cos - sin * sin, 2 * sin * cos];
        int index = 0;
        foreach (double dailyPower in (ReadOnlySpan<double>)[1, daily, daily * daily])
        {
            foreach (double flux in (ReadOnlySpan<double>)[dailyPower, dailyPower * mean, dailyPower * mean * mean])
            {
                foreach (double season in seasons)
                {
                    factors[index++] = T.CreateTruncating(flux * season);
                }
            }
        }
    }

    /// <summary>Adds the day's matrix to <paramref name="matrix"/>, each quantity multiplied by its lane of <paramref name="scale"/>.</summary>
    public void ForDay(ReadOnlySpan<T> dayFactors, ReadOnlySpan<Vector<T>> scale, Span<Vector<T>> matrix)
    {
        int blocks = Blocks;
        for (int row = 0; row < Places.Length; row++)
        {
            int from = firstSlot[row], to = firstSlot[row + 1];
            for (int block = 0; block < blocks && from < to; block++)
            {
                Vector<T> sum = Vector<T>.Zero;
                for (int slot = from; slot < to; slot++)
                {
                    sum += weights[slot * blocks + block] * dayFactors[slotDay[slot]];
                }

                matrix[row * blocks + block] += sum * scale[block];
            }
        }
    }
}
