using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Gravity.Clenshaw;

/// <summary>
/// Clenshaw's sum over the degrees of one order in each lane, and its two derivatives. The sum is a polynomial in z and w = −|p|²,
/// where p = (x, y, z) is the point inverted in the reference sphere: s(n) = a(n+1)·z·s(n+1) + w·s(n+2) + coefficient(n).
/// </summary>
internal struct DegreeSum<T>
    where T : struct, IDoubles<T>
{
    public T Value, ByZ, ByW;

    /// <summary>Sums the cosine and the sine coefficients of one block of a <see cref="ClenshawTable"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static void OfBlock(ref double row, int rows, double z, double w, out DegreeSum<T> cosines, out DegreeSum<T> sines)
    {
        T zs = T.Of(z), ws = T.Of(w);
        DegreeSum<T> oddCosines = default, oddSines = default, evenCosines = default, evenSines = default;
        for (; rows > 0; rows -= 2, row = ref Unsafe.Add(ref row, 2 * ClenshawTable.VectorsPerRow * T.Count))
        {
            T a = Read(ref row, 0), az = a * zs;
            oddCosines.Step(evenCosines, a, az, ws, Read(ref row, 1));
            oddSines.Step(evenSines, a, az, ws, Read(ref row, 2));
            a = Read(ref row, 3);
            az = a * zs;
            evenCosines.Step(oddCosines, a, az, ws, Read(ref row, 4));
            evenSines.Step(oddSines, a, az, ws, Read(ref row, 5));
        }

        cosines = evenCosines;
        sines = evenSines;
    }

    /// <summary>Sums the cosine coefficients alone, for order zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DegreeSum<T> OfCosines(ref double row, int rows, double z, double w)
    {
        T zs = T.Of(z), ws = T.Of(w);
        DegreeSum<T> odd = default, even = default;
        for (; rows > 0; rows -= 2, row = ref Unsafe.Add(ref row, 2 * ClenshawTable.VectorsPerRow * T.Count))
        {
            odd.Step(even, Read(ref row, 0), Read(ref row, 0) * zs, ws, Read(ref row, 1));
            even.Step(odd, Read(ref row, 3), Read(ref row, 3) * zs, ws, Read(ref row, 4));
        }

        return even;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read(ref double row, int vector) => T.Load(in Unsafe.Add(ref row, vector * T.Count));

    /// <summary>Turns s(n+2) into s(n). The term in s(n+1) comes last, so that a step waits for only one operation of the step before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(in DegreeSum<T> above, T a, T az, T w, T coefficient)
    {
        ByW = T.MultiplyAdd(az, above.ByW, T.MultiplyAdd(w, ByW, Value));
        ByZ = T.MultiplyAdd(az, above.ByZ, T.MultiplyAdd(a, above.Value, w * ByZ));
        Value = T.MultiplyAdd(az, above.Value, T.MultiplyAdd(w, Value, coefficient));
    }
}
