using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Gravity.Clenshaw;

/// <summary>The harmonic polynomial H(p) = Σ |p|ⁿ·P(n,m)·(C cos mλ + S sin mλ), from degree 1.</summary>
internal abstract class HarmonicSum
{
    /// <summary>The summation with the widest vectors that this processor runs at full speed and that the field can fill.</summary>
    public static HarmonicSum Of(GravityField field) =>
        Vector512.IsHardwareAccelerated && field.Order > Vector<double>.Count ? new HarmonicSum<EightDoubles>(field)
        : Vector.IsHardwareAccelerated ? new HarmonicSum<NativeDoubles>(field)
        : new HarmonicSum<OneDouble>(field);

    /// <summary>H, its derivatives by x, y and z with |p| held constant, and its sum with each term times n − m + 1.</summary>
    public abstract (double Value, double ByX, double ByY, double ByZ, double Radial) At(in Vector3d p);
}

/// <summary>
/// The sum over orders, by Horner's rule in ζ = x + iy. As cosᵐφ·e^(imλ) is a power of ζ, nothing is divided by the distance from the
/// axis, and the poles are ordinary points. Lane l of block b has order m = 1 + b·width + l, and is multiplied by ζ^(m−1).
/// </summary>
internal sealed class HarmonicSum<T> : HarmonicSum
    where T : struct, IDoubles<T>
{
    private readonly ClenshawTable zonals, tesserals;
    private readonly double unscale;
    private readonly T firstOrders;

    /// <summary>For each binary digit of a lane's number, 1 in the lanes where it is set, and 1 in those where it is clear.</summary>
    private readonly (T Set, T Clear)[] digits;

    public HarmonicSum(GravityField field)
    {
        double scale = Legendre.Scale(field);
        unscale = 1 / scale;
        zonals = new(field, 0, 0, 1, 1);
        tesserals = new(field, 1, field.Order, T.Count, scale);
        firstOrders = ByLane(lane => lane + 1);
        digits =
        [
            .. Enumerable.Range(0, int.Log2(T.Count))
                .Select(digit => (ByLane(lane => (lane >> digit) & 1), ByLane(lane => (~lane >> digit) & 1))),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (double Value, double ByX, double ByY, double ByZ, double Radial) At(in Vector3d p)
    {
        double w = -p.LengthSquared;
        var zonal = DegreeSum<OneDouble>.OfCosines(ref zonals.First, zonals.Rows(0), p.Z, w);
        (double value, double byX, double byY, double byZ, double radial) = (zonal.Value.Lane, 0, 0, zonal.ByZ.Lane, zonal.Radial.Lane);
        if (tesserals.Blocks > 0)
        {
            // ζ to the power of each lane's number, and then of the width, by repeated squaring.
            Pair powers = new(T.Of(unscale), default);
            (double real, double imaginary) = (p.X, p.Y);
            foreach (ref readonly (T Set, T Clear) digit in digits.AsSpan())
            {
                powers = powers.Times(new(T.MultiplyAdd(digit.Set, T.Of(real), digit.Clear), digit.Set * T.Of(imaginary)), default);
                (real, imaginary) = (real * real - imaginary * imaginary, 2 * real * imaginary);
            }

            // The sums are of (C + iS) times powers of the conjugate of ζ, whose real part is the same as that of (C − iS)·ζᵐ.
            Pair stride = new(T.Of(real), T.Of(-imaginary)), values = default, slopes = default, zSlopes = default, radials = default;
            ref double row = ref tesserals.First;
            for (int block = tesserals.Blocks - 1; block >= 0; block--)
            {
                int rows = tesserals.Rows(block);
                DegreeSum<T>.OfBlock(ref row, rows, p.Z, w, out DegreeSum<T> c, out DegreeSum<T> s);
                row = ref Unsafe.Add(ref row, rows * ClenshawTable.VectorsPerRow * T.Count);
                T orders = firstOrders + T.Of(block * T.Count);
                values = values.Times(stride, new(c.Value, s.Value));
                slopes = slopes.Times(stride, new(orders * c.Value, orders * s.Value));
                zSlopes = zSlopes.Times(stride, new(c.ByZ, s.ByZ));
                radials = radials.Times(stride, new(c.Radial, s.Radial));
            }

            Pair nextPowers = powers.Times(new(T.Of(p.X), T.Of(p.Y)), default);
            value += values.Dot(nextPowers);
            byX = slopes.Dot(powers);
            byY = slopes.Dot(new(powers.Imaginary * T.Of(-1), powers.Real));
            byZ += zSlopes.Dot(nextPowers);
            radial += radials.Dot(nextPowers);
        }

        return (value, byX, byY, byZ, radial);
    }

    private static T ByLane(Func<int, double> value) => T.Load(in Enumerable.Range(0, T.Count).Select(value).ToArray()[0]);

    /// <summary>A complex number in each lane.</summary>
    private readonly record struct Pair(T Real, T Imaginary)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair Times(Pair factor, Pair plus) => new(
            T.MultiplyAdd(Real, factor.Real, T.MultiplyAdd(Imaginary, factor.Imaginary * T.Of(-1), plus.Real)),
            T.MultiplyAdd(Real, factor.Imaginary, T.MultiplyAdd(Imaginary, factor.Real, plus.Imaginary)));

        /// <summary>The real part of the product with the other's conjugate, summed over the lanes.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Dot(Pair other) => T.Sum(T.MultiplyAdd(Real, other.Real, Imaginary * other.Imaginary));
    }
}
