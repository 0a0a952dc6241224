using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// A layer in which 1/T is a cubic spline in geopotential height, through given temperatures and with given gradients at both ends
/// (Hedin 1991). The spline is held by its slopes at the knots, and lives on the stack, because it is built anew for each point.
/// </summary>
internal readonly struct SplineLayer
{
    private readonly Knots x;
    private readonly Knots y;
    private readonly Knots slope;
    private readonly Knots inverseWidth;
    private readonly int last;
    private readonly LocalGravity gravity;
    private readonly double topHeight;
    private readonly ColumnPoint top;

    /// <summary>Builds a layer down from <paramref name="top"/>. Heights are in km, highest first; gradients in K/km.</summary>
    public SplineLayer(
        LocalGravity gravity, ColumnPoint top, ReadOnlySpan<double> heights, ReadOnlySpan<double> temperatures,
        double topGradient, double bottomGradient)
    {
        this.gravity = gravity;
        this.top = top;
        topHeight = heights[0];
        last = heights.Length - 1;
        for (int k = 0; k <= last; k++)
        {
            (x[k], y[k]) = (gravity.Geopotential(heights[k], topHeight), 1 / temperatures[k]);
        }

        for (int k = 0; k < last; k++)
        {
            inverseWidth[k] = 1 / (x[k + 1] - x[k]);
        }

        slope[0] = -topGradient * y[0] * y[0];
        slope[last] = -bottomGradient * y[last] * y[last] / gravity.Ratio(heights[last], topHeight);

        // Equal curvature on both sides of each inner knot is a tridiagonal system in the slopes.
        Knots upper = default;
        for (int k = 1; k < last; k++)
        {
            double before = inverseWidth[k - 1], after = inverseWidth[k];
            double pivot = 1 / (2 * (before + after) - before * upper[k - 1]);
            upper[k] = after * pivot;
            slope[k] = (3 * ((y[k] - y[k - 1]) * before * before + (y[k + 1] - y[k]) * after * after) - before * slope[k - 1]) * pivot;
        }

        for (int k = last - 1; k > 0; k--)
        {
            slope[k] -= upper[k] * slope[k + 1];
        }
    }

    public ColumnPoint At(double height) => At(Vector512.Create(height)).First;

    /// <summary>Each piece adds as much of itself as lies above the height, so no lane needs a search of its own.</summary>
    public Levels At(Vector512<double> heights)
    {
        Vector512<double> target = gravity.Geopotential(heights, topHeight), inverse = Vector512.Create(y[0]), integral = default;
        for (int k = 0; k < last; k++)
        {
            double width = x[k + 1] - x[k], rise = y[k + 1] - y[k];
            double c1 = width * slope[k], c2 = 3 * rise - 2 * c1 - width * slope[k + 1], c3 = rise - c1 - c2;
            Vector512<double> t = Vector512.ClampNative(
                (target - Vector512.Create(x[k])) * inverseWidth[k], default, Vector512<double>.One);
            inverse += t * Horner(t, c1, c2, c3);
            integral += width * t * (Vector512.Create(y[k]) + t * Horner(t, c1 * 0.5, c2 * (1.0 / 3), c3 * 0.25));
        }

        // In the greatest storms the published fit takes 1/T through zero over the poles. A propagation must still get a number.
        inverse = Vector512.MaxNative(inverse, Vector512.Create(0.5 / PublishedModel.HottestCredible));
        return new(
            inverse,
            Vector512.Create(top.Cooling) + Vector512.Log(inverse * top.Temperature),
            Vector512.Create(top.Column) + gravity.Hydrostatic(topHeight) * integral);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Horner(Vector512<double> t, double c0, double c1, double c2) =>
        Vector512.Create(c0) + t * (Vector512.Create(c1) + t * c2);

    [InlineArray(5)]
    private struct Knots
    {
        private double first;
    }
}
