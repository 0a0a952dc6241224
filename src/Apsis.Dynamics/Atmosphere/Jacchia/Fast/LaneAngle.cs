using System.Numerics;
using System.Runtime.CompilerServices;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Jacchia.Fast;

/// <summary>An angle in each lane of a vector, by its cosine and sine, so that sums of angles need no trigonometry.</summary>
internal readonly record struct LaneAngle(Vector<float> Cos, Vector<float> Sin)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneAngle operator +(LaneAngle a, LaneAngle b) => new(a.Cos * b.Cos - a.Sin * b.Sin, a.Sin * b.Cos + a.Cos * b.Sin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneAngle operator -(LaneAngle a) => new(a.Cos, -a.Sin);

    /// <summary>The same angle, in radians, in every lane.</summary>
    public static LaneAngle All(double angle)
    {
        (float sin, float cos) = MathF.SinCos((float)angle);
        return new(new(cos), new(sin));
    }

    /// <summary>Angles within ±π, to 1e-4: the Taylor series of half the angle, doubled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneAngle Small(Vector<float> angle)
    {
        Vector<float> x = 0.5f * angle, x2 = x * x, one = Vector<float>.One;
        Vector<float> cosTail = MultiplyAdd(x2, MultiplyAdd(x2, Of(1.0 / 40320), Of(-1.0 / 720)), Of(1.0 / 24));
        Vector<float> sinTail = MultiplyAdd(x2, MultiplyAdd(x2, Of(1.0 / 362880), Of(-1.0 / 5040)), Of(1.0 / 120));
        var half = new LaneAngle(
            MultiplyAdd(x2, MultiplyAdd(x2, cosTail, Of(-0.5)), one), x * MultiplyAdd(x2, MultiplyAdd(x2, sinTail, Of(-1.0 / 6)), one));
        return half + half;
    }

    /// <summary>The magnitude of the cosine of half the angle, to a power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> HalfCosineTo(Vector<float> power) =>
        Exp(0.5f * power * Log(Vector.MaxNative(MultiplyAdd(Cos, Of(0.5), Of(0.5)), Of(1e-12))));
}
