using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class LifetimeAgreementTests
{
    // A fall of three to four weeks, through the storms at the end of October 2003.
    [ReferenceTheory]
    [MemberData(nameof(Models), MemberType = typeof(AirSamples))]
    public void Averaged_and_numerical_lifetimes_agree_within_2_percent(string name)
    {
        var forces = new ForceModel(GravityField.BuiltIn.Truncate(4, 0), RealWeather.Of(Model(name).UsesThreeHourlyAp))
        {
            Atmosphere = Model(name),
            Perturbations = Perturbations.Drag,
        };
        Instant epoch = Instant.FromUtc(new DateOnly(2003, 10, 12)), horizon = epoch + Instant.SecondsPerYear;
        var orbit = new OsculatingElements(Earth.Radius + 370e3, 0.002, 80 * Angle.Degree, 1, 2, 3);
        (var craft, var averaged) = (new Spacecraft(0.1, 0), new AveragedPropagator(forces));
        Instant? expected = new NumericalPropagator(forces).FindReentry(orbit.ToState(forces.Gravity.Gm), epoch, craft, horizon, 120e3);
        Instant? actual = averaged.FindReentry(averaged.Averaging.ToMean(orbit, epoch), epoch, craft, horizon, 120e3);
        AllNear(0.02, [(expected!.Value - epoch, actual!.Value - epoch, $"lifetime with {name}")]);
    }
}
