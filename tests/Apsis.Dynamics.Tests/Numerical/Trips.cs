using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Numerical;

/// <summary>Orbits, forces and journeys that the tests of numerical propagation share.</summary>
internal static class Trips
{
    public const double Day = Instant.SecondsPerDay;
    public const double ReentryHeight = 120e3;

    public static Instant Epoch { get; } = Instant.FromUtc(new DateTime(2021, 3, 4, 17, 6, 7));

    public static Spacecraft Craft { get; } = new(0.02, 0.02);

    public static ForceModel Forces(int degree, int order, Perturbations others = Perturbations.None) =>
        new(GravityField.BuiltIn.Truncate(degree, order), SpaceWeather.Constant(150, 15)) { Perturbations = others };

    /// <summary>Gomes's test orbit, which starts at perigee.</summary>
    public static OsculatingElements Thesis(double e) => new(34869261, e, 15 * Angle.Degree, 45 * Angle.Degree, 30 * Angle.Degree, 0);

    public static OsculatingElements Orbit(double perigeeKm, double e, double iDegrees) =>
        new((Earth.Radius + 1000 * perigeeKm) / (1 - e), e, iDegrees * Angle.Degree, 0.5, 0.7, 0.9);

    public static InitialValueProblem Of(OsculatingElements orbit, ForceModel forces, double span) =>
        new(new(forces), orbit.ToState(Earth.Gm), Epoch, Craft, span, ReentryHeight);

    public static Method By(string formulation, IntegratorKind integrator, int steps, double tolerance = 1e-12) =>
        new(Formulation.Named(formulation), new(integrator, steps, tolerance));

    public static Vector3d End(this InitialValueProblem problem, Method method) =>
        Pass.Fly(problem, method, [problem.Span]).States[0].Position;

    public static Ephemeris Propagate(this NumericalPropagator propagator, OsculatingElements orbit, params double[] seconds) =>
        propagator.Propagate(orbit.ToState(Earth.Gm), Epoch, Craft, seconds.Select(time => Epoch + time), ReentryHeight);

    public static double MeanMotion(this OsculatingElements orbit) => Math.Sqrt(Earth.Gm / Math.Pow(orbit.SemiMajorAxis, 3));

    /// <summary>The position after some seconds, from Kepler's equation.</summary>
    public static Vector3d KeplerAfter(this OsculatingElements orbit, double seconds) =>
        (orbit with { MeanAnomaly = orbit.MeanAnomaly + orbit.MeanMotion() * seconds }).ToState(Earth.Gm).Position;
}
