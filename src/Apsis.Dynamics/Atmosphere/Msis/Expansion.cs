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

    private readonly int matrixLength;

    /// <summary>For each slot, where its row starts in the matrix and the number of its day factor.</summary>
    private readonly int[] targets;
    private readonly AlignedArray<T> weights;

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

        matrixLength = rowCount * Width;
        targets = new int[2 * count];
        weights = new(count * Width, pinned: true);
        Span<T> flat = weights.Span;
        for (int key = 0, next = 0; next < count; key++)
        {
            if (slots[key] is { } slot)
            {
                for (int quantity = 0; quantity < Width; quantity++)
                {
                    flat[next * Width + quantity] = T.CreateTruncating(slot[quantity]);
                }

                (targets[2 * next], targets[2 * next + 1]) = (key % rowCount * Width, key / rowCount);
                next++;
            }
        }
    }

    /// <summary>Adds the day's matrix to <paramref name="matrix"/>, each quantity multiplied by its own scale.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddTo(Span<T> matrix, ReadOnlySpan<T> dayFactors, ReadOnlySpan<T> scales)
    {
        // The lengths are checked here, once. Checks in the loop would double its cost.
        ref T sums = ref MemoryMarshal.GetReference(matrix[..matrixLength]);
        ref T days = ref MemoryMarshal.GetReference(dayFactors[..DayFactor.Count]);
        for (int lane = 0; lane < Width; lane += Vector512<T>.Count)
        {
            var scale = Vector512.Create(scales[lane..]);
            ref T weight = ref MemoryMarshal.GetReference(weights.Span);
            ref int target = ref MemoryMarshal.GetArrayDataReference(targets);
            for (int left = targets.Length; left > 0; left -= 2)
            {
                nuint row = (uint)(target + lane);
                Vector512<T> term = Vector512.LoadUnsafe(ref weight, (uint)lane)
                    * (scale * Unsafe.Add(ref days, Unsafe.Add(ref target, 1)));
                (Vector512.LoadUnsafe(ref sums, row) + term).StoreUnsafe(ref sums, row);
                weight = ref Unsafe.Add(ref weight, Width);
                target = ref Unsafe.Add(ref target, 2);
            }
        }
    }
}
