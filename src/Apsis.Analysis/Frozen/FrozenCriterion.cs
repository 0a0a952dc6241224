using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Theories.LongPeriod;

namespace Apsis.Analysis.Frozen;

/// <summary>What counts as frozen, and as near enough to be watched every night.</summary>
internal static class FrozenCriterion
{
    /// <summary>A frozen orbit's height above each latitude repeats within this many metres either way.</summary>
    private const double Repeat = 2000;

    /// <summary>An eccentric one is frozen too if its perigee swings by no more than this.</summary>
    private const double Swing = 10 * Angle.Degree;

    private const double Near = 2;

    /// <summary>Above this mean height the Sun, the Moon and sunlight move the eccentricity more than the odd zonals do.</summary>
    private const double HighestScreened = 3000e3;

    /// <summary>Away from the critical inclinations no frozen eccentricity in the Earth's field comes near this.</summary>
    private const double MaxScreenedEccentricity = 0.02;

    /// <summary>The distance from a stable point, in units of the largest that counts as frozen; else infinity.</summary>
    public static double Of(in SlowOrbit orbit, FrozenPoint? point) => point is { Period: not null }
        ? (orbit.Eccentricity - point.Vector).Magnitude / Math.Max(Repeat / orbit.A, point.Eccentricity * Math.Sin(Swing))
        : double.PositiveInfinity;

    /// <summary>Whether a low orbit is within twice that distance. Most are ruled out without solving for the point.</summary>
    public static bool IsNear(in SlowOrbit orbit, LongPeriodTheory theory) =>
        orbit.A < Earth.Radius + HighestScreened
        && (orbit.Eccentricity.Magnitude < MaxScreenedEccentricity || FrozenPoints.NearCritical(orbit.Inclination))
        && Of(orbit, FrozenPoints.Nearest(theory, orbit)) <= Near;
}
