using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Gravity.Clenshaw;

/// <summary>
/// Clenshaw's sum over the degrees of one order in each lane, and its two derivatives. The sum is a polynomial in z and w = −|p|²,
/// where p = (x, y, z) is the point inverted in the reference sphere: s(n) = a(n+1)·z·s(n+1) + w·s(n+2) + coefficient(n).
/// </summary>
internal struct DegreeSum<T>
    where T : struct, IDoubles<T>
{
    public T Value, ByZ;

    /// <summary>
    /// The sum with each term times n − m + 1, which is its rate of growth with |p|. The derivative by w would be an addition
    /// cheaper, but near the poles it cancels against that by z, and loses as many digits as the degree has.
    /// </summary>
    public T Radial;

    /// <summary>Sums the cosine and the sine coefficients of one block of a <see cref="ClenshawTable"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static void OfBlock(ref double row, int rows, double z, double w, out DegreeSum<T> cosines, out DegreeSum<T> sines)
    {
        T zs = T.Of(z), ws = T.Of(w);
        DegreeSum<T> oddCosines = default, oddSines = default, evenCosines = default, evenSines = default;
        for (; rows > 0; rows -= 2, row = ref Unsafe.Add(ref row, 2 * ClenshawTable.VectorsPerRow * T.Count))
        {
            // With both slopes done first, a is out of the way before a coefficient is read, and AVX2's sixteen registers suffice.
            T a = Read(ref row, 0), az = a * zs;
            oddCosines.StepSlope(evenCosines, a, az, ws);
            oddSines.StepSlope(evenSines, a, az, ws);
            oddCosines.StepValue(evenCosines, az, ws, Read(ref row, 1));
            oddSines.StepValue(evenSines, az, ws, Read(ref row, 2));

            a = Read(ref row, 3);
            az = a * zs;
            evenCosines.StepSlope(oddCosines, a, az, ws);
            evenSines.StepSlope(oddSines, a, az, ws);
            evenCosines.StepValue(oddCosines, az, ws, Read(ref row, 4));
            evenSines.StepValue(oddSines, az, ws, Read(ref row, 5));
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
            T a = Read(ref row, 0), next = Read(ref row, 3);
            odd.StepSlope(even, a, a * zs, ws);
            odd.StepValue(even, a * zs, ws, Read(ref row, 1));
            even.StepSlope(odd, next, next * zs, ws);
            even.StepValue(odd, next * zs, ws, Read(ref row, 4));
        }

        return even;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read(ref double row, int vector) => T.Load(in Unsafe.Add(ref row, vector * T.Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StepSlope(in DegreeSum<T> above, T a, T az, T w) =>
        ByZ = T.MultiplyAdd(az, above.ByZ, T.MultiplyAdd(a, above.Value, w * ByZ));

    /// <summary>
    /// Turns s(n+2) into s(n). The term in s(n+1) is added last, so that a step waits for one operation of the one before.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StepValue(in DegreeSum<T> above, T az, T w, T coefficient)
    {
        Radial += Value;
        Value = T.MultiplyAdd(az, above.Value, T.MultiplyAdd(w, Value, coefficient));
        Radial = T.MultiplyAdd(az, above.Radial, T.MultiplyAdd(w, Radial, Value));
    }
}
