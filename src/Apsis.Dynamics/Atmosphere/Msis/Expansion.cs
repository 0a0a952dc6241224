using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// The series of up to <see cref="Width"/> quantities as one sparse table, with the quantities side by side in vector lanes.
/// <see cref="AddTo"/> sums out everything that depends on the day, and leaves a matrix with a row for each place factor and a
/// column for each quantity.
/// </summary>
internal sealed class Expansion<T>
    where T : unmanaged, INumber<T>
{
    public const int Width = 16;

    private readonly int[] rows;
    private readonly int[] days;
    private readonly T[] weights;

    /// <summary>Tabulates the terms whose place factor has a row; <paramref name="rowOfPlace"/> is negative for the others.</summary>
    public Expansion(Series[] quantities, int[] rowOfPlace, int rowCount)
    {
        // Slots are in order of day factor, so that one addition to a row need not wait for the last.
        var slots = new double[DayFactor.Count * rowCount][];
        int count = 0;
        for (int quantity = 0; quantity < quantities.Length; quantity++)
        {
            foreach (Series.Term term in quantities[quantity].Terms)
            {
                if (rowOfPlace[term.Place] is >= 0 and int row)
                {
                    ref double[] slot = ref slots[term.Day * rowCount + row];
                    count += slot is null ? 1 : 0;
                    (slot ??= new double[Width])[quantity] += term.Weight;
                }
            }
        }

        (rows, days, weights) = (new int[count], new int[count], new T[count * Width]);
        for (int key = 0, next = 0; next < count; key++)
        {
            if (slots[key] is { } slot)
            {
                for (int quantity = 0; quantity < Width; quantity++)
                {
                    weights[next * Width + quantity] = T.CreateTruncating(slot[quantity]);
                }

                (rows[next], days[next]) = (key % rowCount, key / rowCount);
                next++;
            }
        }
    }

    /// <summary>Adds the day's matrix to <paramref name="matrix"/>, each quantity multiplied by its element of <paramref name="scales"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddTo(Span<T> matrix, ReadOnlySpan<T> dayFactors, ReadOnlySpan<T> scales)
    {
        int blocks = Width / Vector512<T>.Count;
        Span<Vector512<T>> sums = MemoryMarshal.Cast<T, Vector512<T>>(matrix);
        ReadOnlySpan<Vector512<T>> terms = MemoryMarshal.Cast<T, Vector512<T>>(weights);
        ReadOnlySpan<int> slotRows = rows, slotDays = days;
        for (int block = 0; block < blocks; block++)
        {
            Vector512<T> scale = MemoryMarshal.Cast<T, Vector512<T>>(scales)[block];
            for (int slot = 0; slot < slotRows.Length; slot++)
            {
                sums[slotRows[slot] * blocks + block] += terms[slot * blocks + block] * (scale * dayFactors[slotDays[slot]]);
            }
        }
    }
}
