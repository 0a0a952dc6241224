using System.Numerics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Theories.LongPeriod;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Apsis.Analysis.Frozen;

/// <summary>
/// Finds the frozen points of a theory. With the perigee at 90° or 270° symmetry keeps e steady, so they are the roots in y = e·sin ω
/// of the one rate that is left, that of e·cos ω.
/// </summary>
internal static class FrozenPoints
{
    /// <summary>Below this inclination the frozen eccentricity, which goes as sin i, is under 2e-9 and is given as zero.</summary>
    public const double Equatorial = 1e-6;

    private const double Accuracy = 1e-13;
    private const int ScanPoints = 81;

    /// <summary>Whether J2 turns the perigee so slowly that the other zonals rival it: within 0.7° of a critical inclination.</summary>
    public static bool NearCritical(double inclination) => Math.Abs(1 - 5 * Math.Pow(Math.Cos(inclination), 2)) < 0.05;

    /// <summary>The points whose perigee is above the dense air, the most nearly circular first.</summary>
    public static IReadOnlyList<FrozenPoint> Find(LongPeriodTheory theory, double a, double inclination)
    {
        double limit = 1 - (Earth.Radius + LongPeriodTheory.LowestPerigee) / a;
        if (!(limit > 0))
        {
            return [];
        }

        var circle = new SlowOrbit(default, a, 0, Math.Clamp(inclination, Equatorial, Math.PI - Equatorial), 0);
        if (circle.Inclination != inclination)
        {
            return [PointAt(theory, circle)];
        }

        // In this unit of time the rate is about as large as the distance from the root.
        double unit = 1 / theory.Turning(circle with { Inclination = Math.PI / 2 }).Perigee;
        double Drift(double y) => unit * theory.Rate(circle with { Eccentricity = new(0, y) }).Real;
        double guess = Math.Min(1e-3 * Math.Sin(inclination), limit / 2);
        IEnumerable<double> roots =
            !NearCritical(inclination) && Secant.TryFindRoot(Drift, 0, guess, -limit, limit, Accuracy, 20, out double only)
                ? [only]
                : Scan(Drift, limit);
        return [.. roots.OrderBy(Math.Abs).Select(y => PointAt(theory, circle with { Eccentricity = new(0, y) }))];
    }

    /// <summary>The point nearest to an orbit's eccentricity vector, if its size and inclination have any.</summary>
    public static FrozenPoint? Nearest(LongPeriodTheory theory, SlowOrbit orbit) =>
        Find(theory, orbit.A, orbit.Inclination).MinBy(point => (point.Vector - orbit.Eccentricity).Magnitude);

    /// <summary>The roots between neighbours of opposite sign, on a grid that is finest near the circle.</summary>
    private static IEnumerable<double> Scan(Func<double, double> drift, double limit)
    {
        const double Spread = 3;
        double[] ys = Generate.LinearSpacedMap(ScanPoints, -Spread, Spread, x => limit * Math.Sinh(x) / Math.Sinh(Spread));
        double[] drifts = [.. ys.Select(drift)];
        for (int index = 1; index < ys.Length; index++)
        {
            bool crosses = double.IsNegative(drifts[index - 1]) != double.IsNegative(drifts[index]);
            if (crosses && Brent.TryFindRoot(drift, ys[index - 1], ys[index], Accuracy, 100, out double root))
            {
                yield return root;
            }
        }
    }

    /// <summary>Linearises the motion about a root. The polar angular momentum is conserved, so i changes with e.</summary>
    private static FrozenPoint PointAt(LongPeriodTheory theory, SlowOrbit root)
    {
        const double Step = 1e-8;
        double y = root.Eccentricity.Imaginary, tilt = -y * Step / ((1 - y * y) * Math.Tan(root.Inclination));
        Complex across = theory.Rate(root with { Eccentricity = new(Step, y) });
        Complex along = theory.Rate(root with { Eccentricity = new(0, y + Step), Inclination = root.Inclination + tilt });

        // The step across leaves the rate of e·cos ω as it is at the root, and so gives what is left of it there.
        double squaredFrequency = -across.Imaginary * (along.Real - across.Real) / (Step * Step);
        double? period = squaredFrequency > 0 ? Math.Tau / Math.Sqrt(squaredFrequency) : null;
        return new(Math.Abs(y), y < 0 ? 1.5 * Math.PI : 0.5 * Math.PI, period);
    }
}
