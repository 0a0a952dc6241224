using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Theories;

public class AveragedPropagatorTests
{
    private const double Day = Instant.SecondsPerDay;
    private const double Year = Instant.SecondsPerYear;

    private static readonly ForceModel Forces = new(GravityField.BuiltIn.Truncate(8, 0), SpaceWeather.Constant(150, 15));
    private static readonly Instant Epoch = Instant.FromUtc(new DateOnly(2000, 1, 1));
    private static readonly Spacecraft Craft = new(0.02, 0.012);

    [Fact]
    public void A_sun_synchronous_node_goes_round_once_a_year()
    {
        // Landsat's orbit: 7077.7 km and 98.2 degrees.
        var propagator = new AveragedPropagator(Forces with { Perturbations = Perturbations.None });
        var start = new MeanElements(7077.7e3, 0.0012, 98.21 * Angle.Degree, 1, Math.PI / 2, 0);
        MeanElements end = propagator.Propagate(start, Epoch, Craft, [Epoch + Year], 0).Single().Elements;
        Assert.Equal(1, end.Node, 0.5 * Angle.Degree);
    }

    [Fact]
    public void Zonals_alone_keep_the_energy_and_the_polar_angular_momentum() => AveragingTests.Orbits.Check(
        orbit =>
        {
            var propagator = new AveragedPropagator(Forces with { Perturbations = Perturbations.None }) { StepScale = 0.25 };
            static double Polar(MeanElements m, Instant time) =>
                Math.Sqrt(1 - m.Eccentricity * m.Eccentricity) * Kepler.Axes(m.Inclination, m.Node, 0).Z.Dot(Precession.MeanPole(time));
            (Instant time, MeanElements end) = propagator.Propagate(orbit, Epoch, Craft, [Epoch + 200 * Day], 0).Single();
            Assert.Equal(orbit.SemiMajorAxis, end.SemiMajorAxis);

            // The pole itself moves by 5e-5 in these days.
            Assert.Equal(Polar(orbit, Epoch), Polar(end, time), 6e-5);
        },
        cases: 40);

    [Fact]
    public void Going_back_undoes_going_forward() => AveragingTests.Orbits.Check(
        orbit =>
        {
            var propagator = new AveragedPropagator(Forces) { StepScale = 0.1 };
            MeanElements back = propagator.Propagate(orbit, Epoch, new(0.001, 0.001), [Epoch + 20 * Day, Epoch], 0).Last().Elements;
            Assert.Equal(orbit.PerigeeHeight, back.PerigeeHeight, 30.0);
            Assert.Equal(orbit.Inclination, back.Inclination, 1e-6);
        },
        cases: 30);

    [Fact]
    public void Default_steps_give_the_lifetime_of_short_steps_to_half_a_percent() => Gen.Select(
        AveragingTests.Orbits, Seeded.Uniform(250e3, 600e3)).Check(
        sample =>
        {
            double e = Math.Min(sample.Item1.Eccentricity, 0.02);
            MeanElements orbit = sample.Item1 with { SemiMajorAxis = (Earth.Radius + sample.Item2) / (1 - e), Eccentricity = e };
            double Lifetime(double scale) => new AveragedPropagator(Forces) { StepScale = scale }
                .FindReentry(orbit, Epoch, new(0.1, 0.06), Epoch + 100 * Year, 120e3)!.Value - Epoch;
            Near.Relative(Lifetime(0.2), Lifetime(1), 5e-3, orbit.ToString());
        },
        cases: 40);

    [Theory]
    [InlineData(135)]
    [InlineData(180)]
    public void A_transfer_orbit_that_grazes_the_air_lasts_as_long_as_by_numerical_integration(double perigeeKm)
    {
        double a = Earth.Radius + 500 * (perigeeKm + 35786), areaOverMass = perigeeKm < 150 ? 0.5 : 5;
        var orbit = new OsculatingElements(a, 500 * (35786 - perigeeKm) / a, 0.4, 1, 2, Math.PI);
        ForceModel forces = Forces with { Perturbations = Perturbations.Drag };
        var averaged = new AveragedPropagator(forces);
        var numerical = new Dynamics.Theories.Numerical.NumericalPropagator(forces);
        Instant? expected = numerical.FindReentry(orbit.ToState(Earth.Gm), Epoch, new(areaOverMass, 0), Epoch + Year, 120e3);
        Instant? found = averaged.FindReentry(averaged.Averaging.ToMean(orbit, Epoch), Epoch, new(areaOverMass, 0), Epoch + Year, 120e3);
        Near.Relative(expected!.Value - Epoch, found!.Value - Epoch, 0.02);
    }

    [Fact]
    public void After_a_deorbit_burn_the_satellite_comes_down_on_Keplers_schedule()
    {
        // From apogee at 500 km toward a perigee at 0 km over the equator, in a spherical field and without air.
        const double A = Earth.Radius + 250e3, E = 250e3 / A;
        var propagator = new AveragedPropagator(SphericalEarth(Perturbations.None));
        double anomaly = Math.Tau - Math.Acos((1 - (Earth.Radius + 120e3) / A) / E);
        double expected = (anomaly - E * Math.Sin(anomaly) - Math.PI) / Math.Sqrt(Earth.Gm / (A * A * A));
        Assert.Equal(expected, propagator.FindReentry(new(A, E, 0, 0, 0, Math.PI), Epoch, Craft, Epoch + Year, 120e3)!.Value - Epoch, 2.0);
    }

    [Fact]
    public void An_orbit_below_the_reentry_height_has_no_lifetime()
    {
        var orbit = new MeanElements(Earth.Radius + 90e3, 0, 1, 0, 0, 0);
        Assert.Equal(Epoch, new AveragedPropagator(Forces).FindReentry(orbit, Epoch, Craft, Epoch + Year, 120e3));
    }

    [Fact]
    public void An_orbit_that_passes_the_screen_is_still_up_when_every_step_is_taken()
    {
        var propagator = new AveragedPropagator(Forces);
        int screened = 0;
        Gen.Select(AveragingTests.Orbits, Seeded.Uniform(-2.3, 0.5)).Check(
            sample =>
            {
                var craft = new Spacecraft(Math.Pow(10, sample.Item2), 0.6 * Math.Pow(10, sample.Item2));
                if (propagator.Outlives(sample.Item1, Epoch, craft, Epoch + 50 * Year, 120e3))
                {
                    screened++;
                    Assert.Null(propagator.Follow(sample.Item1, Epoch, craft, Epoch + 60 * Year, 120e3).Reentry);
                }
            },
            cases: 200);
        Assert.InRange(screened, 30, 150);
    }

    [Fact]
    public void Taking_out_the_Moons_wave_leaves_a_perigee_without_its_fortnightly_swing()
    {
        var propagator = new AveragedPropagator(SphericalEarth(Perturbations.Moon)) { StepScale = 0.2 };
        IEnumerable<Instant> times = Enumerable.Range(0, 20).Select(k => Epoch + 3.4 * k * Day);
        var path = propagator.Propagate(new(26500e3, 0.7, 0.3, 1, 2, 0), Epoch, Craft, times, 0).ToList();
        static double Roughness(List<double> heights) =>
            Enumerable.Range(2, 16).Max(k => Math.Abs(heights[k + 2] - 2 * heights[k] + heights[k - 2]));
        double with = Roughness([.. path.Select(point => point.Elements.PerigeeHeight)]);
        double without = Roughness(
            [.. path.Select(point => LunarWave.Apply(MeanOrbit.Of(point.Elements), point.Time, Earth.Gm, -1).PerigeeHeight)]);
        Assert.InRange(without / with, 0, 0.1);
    }

    private static ForceModel SphericalEarth(Perturbations perturbations) =>
        new(GravityField.BuiltIn.Truncate(0, 0), Forces.Weather) { Perturbations = perturbations };
}
