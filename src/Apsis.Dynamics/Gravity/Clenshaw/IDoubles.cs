using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Gravity.Clenshaw;

/// <summary>A few doubles worked on at once, so that the summation is written once for every vector width.</summary>
internal interface IDoubles<T>
    where T : struct, IDoubles<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T Of(double value);

    static abstract T Load(ref readonly double first);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract double Sum(T a);
}

/// <summary>One lane: for the zonals, and for processors without vector instructions.</summary>
internal readonly record struct OneDouble(double Lane) : IDoubles<OneDouble>
{
    public static int Count => 1;

    public static OneDouble operator +(OneDouble a, OneDouble b) => new(a.Lane + b.Lane);

    public static OneDouble operator *(OneDouble a, OneDouble b) => new(a.Lane * b.Lane);

    public static OneDouble Of(double value) => new(value);

    public static OneDouble Load(ref readonly double first) => new(first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneDouble MultiplyAdd(OneDouble a, OneDouble b, OneDouble c) => new(double.MultiplyAddEstimate(a.Lane, b.Lane, c.Lane));

    public static double Sum(OneDouble a) => a.Lane;
}

/// <summary>The runtime's usual width: four lanes with AVX2, two on Arm.</summary>
internal readonly record struct NativeDoubles(Vector<double> Lanes) : IDoubles<NativeDoubles>
{
    public static int Count => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeDoubles operator +(NativeDoubles a, NativeDoubles b) => new(a.Lanes + b.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeDoubles operator *(NativeDoubles a, NativeDoubles b) => new(a.Lanes * b.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeDoubles Of(double value) => new(new Vector<double>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeDoubles Load(ref readonly double first) => new(Vector.LoadUnsafe(in first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeDoubles MultiplyAdd(NativeDoubles a, NativeDoubles b, NativeDoubles c) =>
        new(Vector.MultiplyAddEstimate(a.Lanes, b.Lanes, c.Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(NativeDoubles a) => Vector.Sum(a.Lanes);
}

/// <summary>Eight lanes, with AVX-512.</summary>
internal readonly record struct EightDoubles(Vector512<double> Lanes) : IDoubles<EightDoubles>
{
    public static int Count => Vector512<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightDoubles operator +(EightDoubles a, EightDoubles b) => new(a.Lanes + b.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightDoubles operator *(EightDoubles a, EightDoubles b) => new(a.Lanes * b.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightDoubles Of(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightDoubles Load(ref readonly double first) => new(Vector512.LoadUnsafe(in first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightDoubles MultiplyAdd(EightDoubles a, EightDoubles b, EightDoubles c) =>
        new(Vector512.MultiplyAddEstimate(a.Lanes, b.Lanes, c.Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(EightDoubles a) => Vector512.Sum(a.Lanes);
}
