using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Apsis.Dynamics;

/// <summary>
/// Elementary functions on every lane of a single-precision vector, good to about 3e-7. The framework's own versions handle
/// infinities and subnormals, and the exponential widens to double; the hot loops need neither.
/// </summary>
internal static class Lanes
{
    private const float Ln2High = 0.693359375f;
    private const float Ln2Low = -2.12194440e-4f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Of(double value) => new((float)value);

    /// <summary>
    /// a·b + c, fused where the processor can. <c>Vector.MultiplyAddEstimate</c> means the same, but goes lane by lane in code that was
    /// compiled ahead.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> MultiplyAdd(Vector<float> a, Vector<float> b, Vector<float> c) =>
        Fma.IsSupported || AdvSimd.IsSupported ? Vector.FusedMultiplyAdd(a, b, c) : a * b + c;

    /// <summary>The exponential, with its argument held within ±80: 2ᵏ times a Taylor polynomial of the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp(Vector<float> x)
    {
        x = Vector.ClampNative(x, Of(-80), Of(80));
        Vector<float> k = Vector.Round(x * 1.44269504f);
        Vector<float> r = MultiplyAdd(k, Of(-Ln2Low), MultiplyAdd(k, Of(-Ln2High), x));
        Vector<float> r2 = r * r;
        Vector<float> high = MultiplyAdd(r2, Of(1.0 / 720), MultiplyAdd(r, Of(1.0 / 120), Of(1.0 / 24)));
        Vector<float> series = MultiplyAdd(r2, MultiplyAdd(r2, high, MultiplyAdd(r, Of(1.0 / 6), Of(0.5))), r + Vector<float>.One);
        return (Vector.AsVectorInt32(series) + (Vector.ConvertToInt32Native(k) << 23)).As<int, float>();
    }

    /// <summary>The logarithm of a positive normal number: its exponent, plus the inverse hyperbolic tangent series of the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log(Vector<float> x)
    {
        const int BitsOfHalfRootTwo = 0x3F3504F3;
        Vector<int> exponent = (Vector.AsVectorInt32(x) - new Vector<int>(BitsOfHalfRootTwo)) >> 23;
        Vector<float> mantissa = (Vector.AsVectorInt32(x) - (exponent << 23)).As<int, float>();
        Vector<float> s = (mantissa - Vector<float>.One) / (mantissa + Vector<float>.One);
        Vector<float> s2 = s * s;
        Vector<float> series = MultiplyAdd(s2, MultiplyAdd(s2, MultiplyAdd(s2, Of(2.0 / 7), Of(2.0 / 5)), Of(2.0 / 3)), Of(2));
        return MultiplyAdd(Vector.ConvertToSingle(exponent), Of(0.6931471805599453), s * series);
    }
}
