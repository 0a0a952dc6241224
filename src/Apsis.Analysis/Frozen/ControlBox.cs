using System.Numerics;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;

namespace Apsis.Analysis.Frozen;

/// <summary>How far an orbit may stray from its frozen point, either way.</summary>
/// <param name="PerigeeBand">In the argument of perigee, in radians.</param>
/// <param name="EccentricityBand">In eccentricity; null for no limit.</param>
public sealed record ControlBox(double PerigeeBand, double? EccentricityBand)
{
    /// <summary>10° of perigee, and no limit on the eccentricity.</summary>
    public static ControlBox Default { get; } = new(10 * Angle.Degree, null);

    internal bool Holds(Complex vector, FrozenPoint centre) => Use(vector, centre) <= 1;

    /// <summary>Where a path first leaves the box, which is its start if that is outside; null if it never does.</summary>
    internal SlowOrbit? Exit(IEnumerable<SlowOrbit> path, FrozenPoint centre)
    {
        (SlowOrbit Point, double Use)? last = null;
        foreach (SlowOrbit point in path)
        {
            double use = Use(point.Eccentricity, centre);
            if (use > 1)
            {
                return last is var (inside, used) ? inside.Toward(point, (1 - used) / (use - used)) : point;
            }

            last = (point, use);
        }

        return null;
    }

    /// <summary>The share of the box that is used up: 1 on its edge. A circle has no perigee to hold.</summary>
    private double Use(Complex vector, FrozenPoint centre) => Math.Max(
        centre.Eccentricity > 0 ? Math.Abs(Angle.Signed(vector.Phase - centre.PerigeeArgument)) / PerigeeBand : 0,
        Math.Abs(vector.Magnitude - centre.Eccentricity) / EccentricityBand ?? 0);
}
