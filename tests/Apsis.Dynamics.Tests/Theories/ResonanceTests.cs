using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Tests.Numerical;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Theories;

public class ResonanceTests
{
    private const double Day = Instant.SecondsPerDay;
    private const double Year = Instant.SecondsPerYear;

    private static readonly Instant Epoch = Trips.Epoch;
    private static readonly ForceModel Forces = Trips.Forces(8, 8, Perturbations.Default);
    private static readonly Spacecraft Craft = new(0.02, 0.02);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(3, 1)]
    [InlineData(1, 2)]
    [InlineData(5, 2)]
    [InlineData(2, 3)]
    public void The_resonant_rates_are_the_mean_of_the_whole_tesseral_force_over_a_repeat(int revolutions, int days)
    {
        double motion = Earth.RotationRate * revolutions / days, a = Math.Cbrt(Earth.Gm / (motion * motion));
        var zonal = new Geopotential(Forces.Gravity.Truncate(8, 0));
        var whole = new Geopotential(Forces.Gravity);
        Gen.Select(Seeded.Uniform(0, 1), Seeded.Uniform(0, Math.PI), Seeded.Uniform(0, Math.Tau).Array[3]).Check(
            drawn =>
            {
                double e = Math.Sqrt(drawn.Item1) * (1 - 6700e3 / a);
                var orbit = MeanOrbit.Of(new(a, e, drawn.Item2, drawn.Item3[0], drawn.Item3[1], drawn.Item3[2]));
                var ellipse = new Ellipse(orbit, Earth.Gm);
                Rotation earth = EarthFrames.GcrfToEarthFixed(Epoch);
                const int Nodes = 1000;
                (double power, double scale, Vector3d torque) = (0, 0, default);
                for (int node = 0; node < Nodes * revolutions; node++)
                {
                    double anomaly = Math.Tau * node / Nodes, mean = anomaly - e * Math.Sin(anomaly);
                    (Vector3d r, Vector3d v) = Kepler.State(a, e, ellipse.Axes, mean, Earth.Gm);
                    Rotation turned = earth.ThenAboutZ(Earth.RotationRate * (mean - ellipse.MeanAnomaly(orbit)) / motion);
                    Vector3d place = turned.Apply(r);
                    Vector3d tesseral = turned.ApplyInverse(whole.NonCentral(place).Acceleration - zonal.NonCentral(place).Acceleration);
                    Vector3d force = (1 - e * Math.Cos(anomaly)) / (Nodes * revolutions) * tesseral;
                    (power, scale, torque) = (power + v.Dot(force), scale + v.Length * force.Length, torque + r.Cross(force));
                }

                OrbitRates rates = new TesseralAverage(Forces.Gravity)
                    .Average(ellipse, ellipse.MeanAnomaly(orbit), new(revolutions, days, 0), Epoch, 0, TesseralAverage.MaxDegree);
                double toAxis = 2 * a * a / Earth.Gm, toTilt = 1 / ellipse.Momentum;
                Assert.Equal(toAxis * power, rates.A, 1e-3 * toAxis * scale);
                Assert.Equal(toTilt * torque.Dot(orbit.Frame.X), rates.TiltY, 1e-3 * toTilt * scale / motion);
            },
            cases: 6);
    }

    [Fact]
    public void A_geostationary_orbit_librates_with_the_period_of_a_pendulum()
    {
        // In a field of J22 alone the stable longitudes are 90° from the equator's bulge, and a small swing has ω = 6n(R/a)√J22.
        const double C22 = 2.8e-6;
        var field = new GravityField("sectorial", Earth.Gm, Earth.Radius, 2, 2, [(2, 2, C22, 0.0)]);
        double n = Earth.RotationRate, a = Math.Cbrt(Earth.Gm / (n * n));
        double period = Math.Tau / (6 * n * Earth.Radius / a * Math.Sqrt(C22 * Math.Sqrt(10.0 / 24)));
        double anomaly = EarthFrames.RotationAngle(Epoch.UtcSecondsSinceJ2000(LeapSeconds.BuiltIn)) + Math.PI / 2;
        var propagator = new AveragedPropagator(new(field, Forces.Weather) { Perturbations = Perturbations.None });
        Instant[] times = [Epoch + period / 4, Epoch + period / 2, Epoch + period];
        double[] offsets =
        [
            .. propagator.Propagate(new(a + 1000, 0, 0, 0, 0, anomaly), Epoch, Craft, times, 0)
                .Select(row => row.Elements.SemiMajorAxis - a),
        ];

        // The term's own pull moves the centre of the swing by some metres, so the quarter is set against the two ends.
        Assert.Equal(1000, offsets[2], 1.0);
        Assert.Equal((offsets[1] + offsets[2]) / 2, offsets[0], 5.0);
        Assert.InRange(offsets[1], -1100, -900);
    }

    [Theory]
    [InlineData(42166, 0.001, 5)]
    [InlineData(42164, 0.3, 63)]
    [InlineData(26560, 0.01, 55)]
    [InlineData(26560, 0.72, 63)]
    public void Mean_elements_of_an_integrated_path_are_those_that_the_averaged_method_reaches(double aKm, double e, double iDegrees)
    {
        var start = new OsculatingElements(1000 * aKm, e, iDegrees * Angle.Degree, 1, 4.7, 2);
        var averaging = new Averaging(Forces.Gravity, Forces.Perturbations, Craft);
        double[] seconds = [.. Enumerable.Range(1, 8).Select(row => row * 2.37 * Day)];
        var integrated = new NumericalPropagator(Forces).Propagate(start, seconds).States;
        var averaged = new AveragedPropagator(Forces) { StepScale = 0.1 }
            .Propagate(averaging.ToMean(start, Epoch), Epoch, Craft, integrated.Select(row => row.Time), 0);
        foreach (((Instant time, StateVector state), (_, MeanElements reached)) in integrated.Zip(averaged))
        {
            // The osculating axis swings by kilometres.
            MeanElements mean = averaging.ToMean(OsculatingElements.FromState(state, Earth.Gm), time);
            Assert.Equal(mean.SemiMajorAxis, reached.SemiMajorAxis, 40.0);
            Near.Within(state.Position, averaging.ToState(reached, time).Position, 3000, time.ToString());
        }
    }

    [Fact]
    public void Osculating_elements_of_a_high_orbit_come_back_from_their_mean_ones() =>
        Gen.Select(Seeded.Uniform(13000e3, 80000e3), Seeded.Uniform(0, 1), Seeded.Uniform(0, Math.PI).Array[4]).Check(
            drawn =>
            {
                (double a, double share, double[] angles) = drawn;
                var orbit = new OsculatingElements(a, share * (1 - 6700e3 / a), angles[0], 2 * angles[1], 2 * angles[2], 2 * angles[3]);
                var averaging = new Averaging(Forces.Gravity, Forces.Perturbations, Craft);
                Near.Within(orbit.ToState(Earth.Gm).Position, averaging.ToState(averaging.ToMean(orbit, Epoch), Epoch).Position, 1e-6 * a);
            },
            cases: 30);

    [Theory]
    [InlineData(150)]
    [InlineData(235)]
    [InlineData(470)]
    public void A_graveyard_orbit_gains_no_height_from_steps_that_are_longer_than_its_resonant_wave(double aboveRingKm)
    {
        // The pendulum's energy is conserved, so the axis stays within its swing, W²/(2Δa) for the separatrix's half-width W of 40 km.
        var orbit = new MeanElements(42165e3 + 1000 * aboveRingKm, 0.001, 0.1, 1, 2, 3);
        List<Waypoint> path = [];
        new AveragedPropagator(Forces).Follow(orbit, Epoch, Craft, Epoch + 100 * Year, 120e3, path.Add);
        double swingKm = (path.Max(point => point.Orbit.A) - path.Min(point => point.Orbit.A)) / 1000;
        Assert.InRange(swingKm, 0.5 * 800 / aboveRingKm, 800 / aboveRingKm);
    }

    [Fact]
    public void A_low_orbit_is_the_same_to_the_bit_with_and_without_tesserals()
    {
        // Seven revolutions a day would be a resonance of this field.
        foreach (MeanElements orbit in new MeanElements[] { new(6778e3, 0.001, 0.9, 1, 2, 3), new(11520e3, 0.42, 0.4, 1, 2, 3) })
        {
            MeanElements After(ForceModel forces) =>
                new AveragedPropagator(forces).Propagate(orbit, Epoch, Craft, [Epoch + 100 * Day], 0).Single().Elements;
            Assert.Equal(After(Trips.Forces(8, 0, Perturbations.Default)), After(Forces));
        }
    }

    [Fact]
    public void The_eccentric_ring_attracts_as_the_real_Moon_does_over_years()
    {
        // On a circle only the octupole moves the eccentricity, and a circular ring has none. The orbit turns with the Moon's perigee.
        (double real, double ring) = (0, 0);
        Span<PointMass> points = stackalloc PointMass[LunarRing.MaxPoints];
        for (double days = 0; days < 6800; days += 1.7)
        {
            Instant time = Epoch + days * Day;
            var arguments = new DelaunayArguments(time);
            Rotation ecliptic = Precession.ToEclipticOfDate(time);
            var ellipse =
                new Ellipse(new(42164e3, 0, 0, 0, ecliptic.ThenAboutZ(arguments.MoonLongitude - arguments.MoonAnomaly)), Earth.Gm);
            real += ThirdBodyAverage.Average(ellipse, [new(Moon.Position(time), Moon.Gm)]).Ey;
            ring += ThirdBodyAverage.Average(ellipse, points[..LunarRing.Eccentric(arguments, ecliptic, points)]).Ey;
        }

        Near.Relative(real, ring, 0.03);
    }
}
