using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// Chooses formulation, integrator and step from the orbit, the span and the tolerance, as Gomes proposed (1987, section 10.3).
/// Its rules give a first try; <see cref="Refinement"/> then measures the error.
/// </summary>
internal static class MethodSelector
{
    /// <summary>Above this eccentricity the forces gather at perigee, and error control beats a fixed step.</summary>
    private const double NearlyCircular = 0.15;

    /// <summary>The density scale height in metres near re-entry, where a passage through perigee is at its sharpest.</summary>
    private const double ScaleHeight = 20e3;

    private const double LifetimeStepTolerance = 1e-11;

    /// <summary>
    /// 1 cm, or 1 m with surface forces; beyond a week it grows as errors along the track do, with the square of the span.
    /// </summary>
    public static double DefaultTolerance(InitialValueProblem problem) =>
        (problem.HasDrag || problem.HasRadiation ? 1 : 0.01) * Math.Pow(Math.Max(1, problem.Span / (7 * Instant.SecondsPerDay)), 2);

    /// <summary>The first try for an ephemeris.</summary>
    public static Method Choose(InitialValueProblem problem, double tolerance, MethodChoice choice)
    {
        (OsculatingElements orbit, ForceModel forces) = (problem.Orbit, problem.Setting.Forces);

        // A multistep method must start anew at each shadow's edge, and cannot see the jumps of a lagged three-hourly index coming.
        bool jumps = problem.HasRadiation
            || (problem.HasDrag && forces.Atmosphere.Indices(problem.Epoch, forces.Weather).History is not null);
        bool smooth = orbit.Eccentricity < NearlyCircular && !jumps && !MayEscape(problem, orbit);
        IntegratorKind integrator = choice.Integrator
            ?? (smooth ? IntegratorKind.Abm8 : choice.StepsPerOrbit is null ? IntegratorKind.Adaptive : IntegratorKind.Rk8);

        // The relative error that one revolution may add, if errors grow a little faster than the time.
        double revolutions = Math.Max(1, problem.Span / problem.Period);
        double allowed = Math.Clamp(tolerance / (orbit.SemiMajorAxis * Math.Pow(revolutions, 1.5)), 1e-15, 1e-6);
        double waves = Waves(problem, orbit);
        double stepsPerWave = problem.KeepsFieldInEnergy ? 1.7 : 2;
        double steps = integrator switch
        {
            IntegratorKind.Rk4 => Math.Max(3 * Math.Pow(allowed, -0.25), 2 * waves),
            IntegratorKind.Rk8 => Math.Max(1.2 * Math.Pow(allowed, -0.125), 0.7 * waves),
            IntegratorKind.Abm8 => Math.Max(24, 3 * Math.Pow(allowed, -0.125)) + stepsPerWave * waves,
            _ => 8 + 0.5 * FieldWaves(problem, orbit) * (1 - orbit.Eccentricity),
        };
        var stepping = new Stepping(integrator, choice.StepsPerOrbit ?? (int)Math.Ceiling(steps), 0.1 * allowed);
        return new(choice.Formulation ?? Regularised(problem, orbit), stepping) { YieldsToDenseAir = choice.StepsPerOrbit is null };
    }

    /// <summary>
    /// A method that keeps a lifetime within 0.1% for some more revolutions of the present orbit. Only the energy lost matters here,
    /// not the place along the track, so steps are long and run across the shadow's edges.
    /// </summary>
    public static Method ForLifetime(InitialValueProblem problem, in OsculatingElements orbit, double revolutions)
    {
        double steps = Math.Max(14 * Math.Pow(revolutions, 1.0 / 9), 2.5 * Waves(problem, orbit));
        var stepping = new Stepping(IntegratorKind.Abm8, (int)Math.Ceiling(steps), LifetimeStepTolerance);
        return new(Regularised(problem, orbit), MayEscape(problem, orbit) ? ForDenseAir(stepping) : stepping)
        {
            StopsAtEdges = false,
            YieldsToDenseAir = true,
        };
    }

    /// <summary>The error control that takes over from a fixed step.</summary>
    public static Stepping ForDenseAir(Stepping before) =>
        before with { Integrator = IntegratorKind.Adaptive, StepsPerOrbit = Math.Max(8, before.StepsPerOrbit / 8) };

    /// <summary>The time element divides by the energy, which the Moon can bring to zero.</summary>
    private static Formulation Regularised(InitialValueProblem problem, in OsculatingElements orbit) =>
        MayEscape(problem, orbit) ? Formulation.Ks : Formulation.KsWithTimeElement;

    private static bool MayEscape(InitialValueProblem problem, in OsculatingElements orbit) =>
        problem.Setting.Forces.Has(Perturbations.Moon | Perturbations.Sun)
            && orbit.SemiMajorAxis * (1 + orbit.Eccentricity) > 0.6 * Moon.MeanDistance;

    /// <summary>The cycles in a revolution of eccentric anomaly of the quickest change in the forces, which is at perigee.</summary>
    private static double Waves(InitialValueProblem problem, in OsculatingElements orbit)
    {
        double e = orbit.Eccentricity, air = problem.HasDrag ? 2 * Math.Sqrt(orbit.SemiMajorAxis * e / ScaleHeight) : 0;
        return Math.Max(air, (3 + FieldWaves(problem, orbit)) * Math.Sqrt((1 + e) / (1 - e)));
    }

    /// <summary>The highest degree that is felt at perigee: the rest have faded to a thousandth.</summary>
    private static double FieldWaves(InitialValueProblem problem, in OsculatingElements orbit)
    {
        double perigee = Math.Max(orbit.SemiMajorAxis * (1 - orbit.Eccentricity), Earth.Radius + 100e3);
        return Math.Min(problem.Setting.Forces.Gravity.Degree, Math.Log(1000) / Math.Log(perigee / Earth.Radius));
    }
}
