using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// A layer in which 1/T is a cubic spline in geopotential height, through given temperatures and with given gradients at both ends
/// (Hedin 1991). The spline is held by its slopes at the knots, and lives on the stack, because it is built anew for each point.
/// </summary>
internal readonly struct SplineLayer : ILayer
{
    private readonly Knots x;
    private readonly Knots y;
    private readonly Knots slope;
    private readonly int last;
    private readonly LocalGravity gravity;
    private readonly double topHeight;
    private readonly Level top;

    /// <summary>Builds a layer downward from the level <paramref name="top"/>. Heights are in km, highest first; gradients in K/km.</summary>
    public SplineLayer(
        LocalGravity gravity, Level top, ReadOnlySpan<double> heights, ReadOnlySpan<double> temperatures, double topGradient, double bottomGradient)
    {
        (this.gravity, this.top, topHeight, last) = (gravity, top, heights[0], heights.Length - 1);
        for (int k = 0; k <= last; k++)
        {
            (x[k], y[k]) = (gravity.Geopotential(heights[k], topHeight), 1 / temperatures[k]);
        }

        slope[0] = -topGradient * y[0] * y[0];
        slope[last] = -bottomGradient * y[last] * y[last] / gravity.Ratio(heights[last], topHeight);

        // Equal curvature on both sides of each inner knot is a tridiagonal system in the slopes.
        Knots upper = default;
        for (int k = 1; k < last; k++)
        {
            double before = 1 / (x[k] - x[k - 1]), after = 1 / (x[k + 1] - x[k]);
            double pivot = 1 / (2 * (before + after) - before * upper[k - 1]);
            upper[k] = after * pivot;
            slope[k] = (3 * ((y[k] - y[k - 1]) * before * before + (y[k + 1] - y[k]) * after * after) - before * slope[k - 1]) * pivot;
        }

        for (int k = last - 1; k > 0; k--)
        {
            slope[k] -= upper[k] * slope[k + 1];
        }
    }

    public Level At(double height)
    {
        double target = gravity.Geopotential(height, topHeight), integral = 0;
        for (int k = 0; ; k++)
        {
            double width = x[k + 1] - x[k], rise = y[k + 1] - y[k];
            double c1 = width * slope[k], c2 = 3 * rise - 2 * c1 - width * slope[k + 1], c3 = rise - c1 - c2;
            bool inside = target >= x[k + 1] || k + 1 == last;
            double t = inside ? (target - x[k]) / width : 1;
            integral += width * t * (y[k] + t * (c1 / 2 + t * (c2 / 3 + t * c3 / 4)));
            if (inside)
            {
                double inverse = y[k] + t * (c1 + t * (c2 + t * c3));
                return new(1 / inverse, top.Cooling + Math.Log(inverse / y[0]), top.Column + gravity.Hydrostatic(topHeight) * integral);
            }
        }
    }

    [InlineArray(5)]
    private struct Knots
    {
        private double first;
    }
}
