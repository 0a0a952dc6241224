using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Profiles;

/// <summary>Four consecutive nodes of a table, with the weights that give the cubic through them at one point.</summary>
internal readonly record struct Stencil(int First, double W0, double W1, double W2, double W3)
{
    /// <summary>Around a position counted in nodes, using none outside <paramref name="lowest"/> to <paramref name="highest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stencil Around(double position, int lowest, int highest)
    {
        int first = Math.Clamp((int)position - 1, lowest, highest - 3);
        double a = position - first, b = a - 1, c = a - 2, d = a - 3;
        return new(first, b * c * d * (-1.0 / 6), a * c * d * 0.5, a * b * d * -0.5, a * b * c * (1.0 / 6));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Apply(Vector512<double>[] nodes) =>
        (W0 * nodes[First] + W1 * nodes[First + 1]) + (W2 * nodes[First + 2] + W3 * nodes[First + 3]);
}

/// <summary>
/// The heights in km at which a profile is tabulated. They are even in ln(height − 80 km), so they are close where the air changes
/// quickly and still reach beyond the Moon. A profile may have a kink at a break: no interpolation reaches across one.
/// </summary>
internal sealed class HeightGrid
{
    private const double Origin = 80;
    private const double Top = 2e6;
    private const double LongestStep = 0.04;

    private readonly (double Top, double Start, double NodesPerUnit, int First, int Last)[] layers;

    /// <summary>A grid from the first break upward.</summary>
    public HeightGrid(params ReadOnlySpan<double> breaks)
    {
        layers = new (double, double, double, int, int)[breaks.Length];
        List<double> heights = [breaks[0]];
        for (int layer = 0; layer < breaks.Length; layer++)
        {
            double top = layer + 1 < breaks.Length ? breaks[layer + 1] : Top;
            double start = Math.Log(breaks[layer] - Origin), width = Math.Log(top - Origin) - start;
            int steps = Math.Max(6, (int)Math.Ceiling(width / LongestStep));
            layers[layer] = (top, start, steps / width, heights.Count - 1, heights.Count - 1 + steps);
            for (int step = 1; step <= steps; step++)
            {
                heights.Add(step == steps ? top : Origin + Math.Exp(start + width * step / steps));
            }
        }

        Heights = [.. heights];
    }

    public double[] Heights { get; }

    /// <summary>Beyond either end, the stencil of that end.</summary>
    public Stencil Around(double height)
    {
        height = Math.Clamp(height, Heights[0], Top);
        int layer = 0;
        while (height > layers[layer].Top)
        {
            layer++;
        }

        (_, double start, double nodesPerUnit, int first, int last) = layers[layer];
        return Stencil.Around(first + (Math.Log(height - Origin) - start) * nodesPerUnit, first, last);
    }
}
