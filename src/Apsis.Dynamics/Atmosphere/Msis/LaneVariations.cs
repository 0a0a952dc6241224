using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// The variations of NRLMSISE-00's eleven quantities at a vector of points, without the terms in longitude and universal time.
/// One thread owns an instance.
/// </summary>
internal sealed class LaneVariations
{
    private const int QuantityCount = 11;
    private const int Width = VariationSet<float>.Width;

    private static readonly VariationSet<float> Set = new(Nrlmsise00Gases.Quantities, localOnly: true);
    private static readonly int[] Legendres = Array.ConvertAll(Set.Places, PlaceFactor.Legendre);
    private static readonly int[] Sinusoids = Array.ConvertAll(Set.Places, PlaceFactor.Sinusoid);

    // The two numbers of each quantity's daily Saturation.
    private static readonly float[] Rates = Across(response => response.Daily.Rate);
    private static readonly float[] Slopes = Across(response => response.Daily.Slope);

    private readonly AlignedArray<float> matrix = new(Set.Places.Length * Width, pinned: false);
    private readonly float[] day = new float[DayFactor.Count];
    private readonly float[] responses = new float[Width];
    private readonly Vector<float>[] legendre = new Vector<float>[PlaceFactor.Legendres];
    private readonly Vector<float>[] waves = new Vector<float>[PlaceFactor.Sinusoids];
    private readonly Vector<float>[] g = new Vector<float>[QuantityCount];

    /// <summary>
    /// Sums out the day. The memory of a three-hourly history is that at 45° of latitude, which is right to 1% of its effect.
    /// </summary>
    public void Prepare(int dayOfYear, in SolarActivity activity)
    {
        VariationSet<float>.DayFactors(dayOfYear, activity, day);
        Span<float> rows = matrix.Clear();
        Set.AddQuiet(rows, day);
        if (activity.History is { } history)
        {
            Remember(history);
            Set.AddThreeHourly(rows, day, responses);
            return;
        }

        Vector<float> excess = Of(activity.Ap - 4), one = Vector<float>.One;
        for (int lane = 0; lane < QuantityCount; lane += Vector<float>.Count)
        {
            Vector<float> rate = new(Rates, lane), slope = new(Slopes, lane);
            (slope * excess + (slope - one) * (Exp(-rate * excess) - one) / rate).CopyTo(responses, lane);
        }

        Set.AddDaily(rows, day, responses);
    }

    /// <summary>G of each quantity: the day's matrix times the nodes' place factors. The span is overwritten by the next call.</summary>
    public ReadOnlySpan<Vector<float>> At(in DensityNodes nodes)
    {
        // On the unit sphere, P(n, m)·cos(m·t) is a polynomial in sin(latitude) times a polynomial in the two other coordinates.
        Vector<float> x = nodes.TowardMidnight, y = nodes.TowardDawn, z = nodes.SinLatitude, x2 = x * x - y * y, y2 = 2 * x * y;
        Span<Vector<float>> w = waves.AsSpan(0, PlaceFactor.Sinusoids), p = legendre.AsSpan(0, PlaceFactor.Legendres);
        (w[0], w[2], w[3], w[4], w[5], w[6], w[7]) = (Vector<float>.One, x, y, x2, y2, x2 * x - y2 * y, y2 * x + x2 * y);
        SetLegendre(p, 0, 1, z);
        SetLegendre(p, 1, 1, z);
        SetLegendre(p, 2, 3, z);
        SetLegendre(p, 3, 15, z);

        // A place factor's parts cannot lie outside the two tables, and the matrix has a row for each, so nothing is checked.
        ref float row = ref MemoryMarshal.GetReference(matrix.Span);
        ref int sinusoid = ref MemoryMarshal.GetArrayDataReference(Sinusoids);
        Vector<float> g0 = default, g1 = default, g2 = default, g3 = default, g4 = default, g5 = default;
        Vector<float> g6 = default, g7 = default, g8 = default, g9 = default, g10 = default;
        foreach (int function in Legendres)
        {
            Vector<float> f = Unsafe.Add(ref p[0], (uint)function) * Unsafe.Add(ref w[0], (uint)sinusoid);
            (g0, g1, g2, g3) = (Term(f, ref row, 0, g0), Term(f, ref row, 1, g1), Term(f, ref row, 2, g2), Term(f, ref row, 3, g3));
            (g4, g5, g6, g7) = (Term(f, ref row, 4, g4), Term(f, ref row, 5, g5), Term(f, ref row, 6, g6), Term(f, ref row, 7, g7));
            (g8, g9, g10) = (Term(f, ref row, 8, g8), Term(f, ref row, 9, g9), Term(f, ref row, 10, g10));
            row = ref Unsafe.Add(ref row, Width);
            sinusoid = ref Unsafe.Add(ref sinusoid, 1);
        }

        Span<Vector<float>> sums = g.AsSpan(0, QuantityCount);
        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]) = (g0, g1, g2, g3, g4, g5);
        (sums[6], sums[7], sums[8], sums[9], sums[10]) = (g6, g7, g8, g9, g10);
        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Term(Vector<float> factor, ref float row, int quantity, Vector<float> sum) =>
        MultiplyAdd(factor, new(Unsafe.Add(ref row, quantity)), sum);

    /// <summary>Sets one order's Legendre functions, without their power of cos(latitude), as far as the local terms need them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetLegendre(Span<Vector<float>> p, int m, float sectorial, Vector<float> z)
    {
        const int Next = PlaceFactor.Orders;
        int first = PlaceFactor.OfLegendre(m, m);
        Vector<float> p0 = new(sectorial), p1 = z * ((2 * m + 1) * sectorial);
        Vector<float> p2 = Recur(m + 2, m, z, p1, p0), p3 = Recur(m + 3, m, z, p2, p1);
        (p[first], p[first + Next], p[first + 2 * Next], p[first + 3 * Next]) = (p0, p1, p2, p3);
        if (m < 2)
        {
            Vector<float> p4 = Recur(m + 4, m, z, p3, p2), p5 = Recur(m + 5, m, z, p4, p3);
            (p[first + 4 * Next], p[first + 5 * Next], p[first + 6 * Next]) = (p4, p5, Recur(m + 6, m, z, p5, p4));
        }
    }

    /// <summary>One step of the recurrence in degree. With constant arguments, its factors are folded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Recur(int n, int m, Vector<float> z, Vector<float> current, Vector<float> before) =>
        MultiplyAdd(z * ((2f * n - 1) / (n - m)), current, before * ((1f - n - m) / (n - m)));

    /// <summary>The spare lanes repeat the last quantity.</summary>
    private static float[] Across(Func<StormResponse, double> value)
    {
        var lanes = new float[Width];
        for (int lane = 0; lane < Width; lane++)
        {
            lanes[lane] = (float)value(Set.Responses[Math.Min(lane, QuantityCount - 1)]);
        }

        return lanes;
    }

    private void Remember(ApHistory history)
    {
        ApHistory saturated = history;
        for (int quantity = 0; quantity < QuantityCount; quantity++)
        {
            StormResponse response = Set.Responses[quantity];
            bool asBefore = quantity > 0 && response.ThreeHourly == Set.Responses[quantity - 1].ThreeHourly;
            saturated = asBefore ? saturated : response.ThreeHourly.At(history);
            responses[quantity] = (float)response.Remember(saturated, StormResponse.MiddleLatitude);
        }
    }
}
