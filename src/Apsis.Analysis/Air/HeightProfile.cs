using System.Numerics;
using System.Runtime.CompilerServices;
using Apsis.Dynamics;

namespace Apsis.Analysis.Air;

/// <summary>
/// The logarithm of a factor on density, at each of <see cref="HeightsKm"/>. It is straight between them and level beyond.
/// </summary>
[InlineArray(Count)]
internal struct HeightProfile
{
    public const int Count = 8;

    private float first;

    public static ReadOnlySpan<float> HeightsKm => [120, 220, 320, 420, 500, 600, 700, 850];

    /// <summary>Adds a multiple of a value for each height.</summary>
    public void Add(double times, ReadOnlySpan<float> values)
    {
        for (int knot = 0; knot < Count; knot++)
        {
            this[knot] += (float)times * values[knot];
        }
    }

    public readonly Vector<float> FactorAt(Vector<float> heightKm)
    {
        var log = new Vector<float>(this[0]);
        for (int knot = 1; knot < Count; knot++)
        {
            float below = HeightsKm[knot - 1], span = HeightsKm[knot] - below;
            Vector<float> climbed = Vector.ClampNative(heightKm - new Vector<float>(below), Vector<float>.Zero, new(span));
            log += climbed * ((this[knot] - this[knot - 1]) / span);
        }

        return Lanes.Exp(log);
    }
}
