using Apsis.Analysis.Frozen;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Frozen;

/// <summary>The orbit that Raimundo et al. 2004 study.</summary>
internal static class Cbers1
{
    public const double A = 7148763.5;
    public const double E = 0.00119338;
    public const double Inclination = 98.48957 * Angle.Degree;
    public const double Day = Instant.SecondsPerDay;

    public static Instant Epoch { get; } = Instant.FromUtc(new DateOnly(2024, 3, 1));

    public static ForceModel Zonals(int degree) => Forces(degree, Perturbations.None);

    public static ForceModel Forces(int degree, Perturbations others) =>
        new(GravityField.BuiltIn.Truncate(degree, 0), SpaceWeather.Constant(250, 30)) { Perturbations = others };

    public static SlowOrbit Start(double perigeeDegrees) =>
        new(Epoch, A, System.Numerics.Complex.FromPolarCoordinates(E, perigeeDegrees * Angle.Degree), Inclination, 1);

    public static FrozenWatch Watch(SlowOrbit orbit, ForceModel forces, WatchOptions options) => new FrozenWatcher(forces, options).Watch(
        new("1", [Orbit.Of(orbit.ToGcrf(), orbit.Time)]) { Properties = new() { DragAreaOverMass = 0.02 } });
}
