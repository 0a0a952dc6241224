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

/// <summary>Each average against brute force: small impulses all around the orbit, with the elements taken before and after each.</summary>
public class AveragedForceTests
{
    private static readonly Gen<Vector3d> Directions = Seeded.Uniform(-1, 1).Array[3].Select(c => new Vector3d(c[0], c[1], c[2]).Unit);

    [Fact]
    public void Radiation_pressure_matches_impulses_on_the_lit_arc() => Gen.Select(AveragingTests.Orbits, Directions).Check(
        sample =>
        {
            (MeanElements orbit, Vector3d sun) = sample;
            OrbitRates rates = RadiationAverage.Average(Shape(orbit), Sun.AstronomicalUnit * sun, 1);
            bool InShadow(Vector3d position) => position.Dot(sun) < 0 && position.Cross(sun).Length < Earth.Radius;
            Compare(orbit, rates, state => InShadow(state.Position) ? default : -Sun.Pressure * sun, 2e-3);
        },
        cases: 30);

    [Fact]
    public void A_third_body_matches_impulses() => Gen.Select(AveragingTests.Orbits, Directions).Check(
        sample =>
        {
            Vector3d moon = Moon.MeanDistance * sample.Item2;
            static Vector3d Pull(Vector3d toward) => Moon.Gm / Math.Pow(toward.Length, 3) * toward;
            OrbitRates rates = ThirdBodyAverage.Average(Shape(sample.Item1), [new(moon, Moon.Gm)]);
            Compare(sample.Item1, rates, state => Pull(moon - state.Position) - Pull(moon), 1e-4);
        },
        cases: 20);

    [Fact]
    public void Tides_and_albedo_match_impulses() => Gen.Select(AveragingTests.Orbits, Directions, Directions).Check(
        sample =>
        {
            MeanElements orbit = sample.Item1;
            Vector3d sun = Sun.AstronomicalUnit * sample.Item2, moon = Moon.MeanDistance * sample.Item3;
            var forces = new ForceModel(GravityField.BuiltIn, SpaceWeather.Constant(150, 15)) { Perturbations = Perturbations.Albedo };
            Vector3d Force(StateVector state) =>
                Albedo.Acceleration(state.Position, sun, 0.1) + SolidTide.Acceleration(state.Position, moon, Moon.Gm, forces.LoveNumber);
            Compare(
                orbit, FaintForceAverage.Average(Shape(orbit), [new(moon, Moon.Gm)], sun, Vector3d.UnitZ, forces, new(0, 0.1)), Force,
                1e-2);
        },
        cases: 15);

    [Fact]
    public void Zonals_to_degree_21_match_impulses_from_the_gradient_of_their_potential() => AveragingTests.Orbits.Check(
        orbit =>
        {
            GravityField field = GravityField.BuiltIn.Truncate(21, 0);
            double Potential(Vector3d r)
            {
                (double before, double legendre, double sum) = (1, r.Z / r.Length, 0);
                for (int n = 2; n <= field.Degree; n++)
                {
                    (before, legendre) = (legendre, ((2 * n - 1) * r.Z / r.Length * legendre - (n - 1) * before) / n);
                    sum -= n > 2 ? field.J(n) * Math.Pow(field.Radius / r.Length, n) * legendre : 0;
                }

                return field.Gm / r.Length * sum;
            }

            double Slope(Vector3d r, Vector3d axis) => (Potential(r + 100 * axis) - Potential(r - 100 * axis)) / 200;
            Ellipse ellipse = Shape(orbit);
            Vector3d Gradient(Vector3d at) => new(Slope(at, Vector3d.UnitX), Slope(at, Vector3d.UnitY), Slope(at, Vector3d.UnitZ));
            OrbitRates rates = new ZonalAverage(field).Average(ellipse, ellipse.Axes.Apply(Vector3d.UnitZ)).Rates;
            Compare(orbit, rates, state => Gradient(state.Position), 1e-4);
        },
        cases: 8);

    [Fact]
    public void Drag_without_J2_matches_impulses_in_the_full_atmosphere() => AveragingTests.Orbits.Check(
        orbit =>
        {
            var forces = new ForceModel(GravityField.BuiltIn.Truncate(0, 0), SpaceWeather.Constant(150, 15));
            DensitySampler air = forces.Atmosphere.CreateSampler();
            Instant midnight = Instant.FromUtc(new DateOnly(2000, 1, 10));
            int visit = 0;
            Vector3d Drag(StateVector state)
            {
                Instant time = midnight + 86400 * ((0.618034 * visit++ + 0.001) % 1);
                Vector3d wind = state.Velocity - Earth.RotationRate * Vector3d.UnitZ.Cross(state.Position);
                Geodetic place = Geodetic.FromEarthFixed(EarthFrames.GcrfToEarthFixed(time).Apply(state.Position));
                return -0.5 * 0.02 * air.At(time, place, new(150, 150, 15)).Density * wind.Length * wind;
            }

            Compare(orbit, new DragAverage(forces, new(0.02, 0), new(forces.Gravity)).Average(Shape(orbit), midnight, 86400), Drag, 2e-2);
        },
        cases: 15);

    private static Ellipse Shape(MeanElements orbit) => new(MeanOrbit.Of(orbit), Earth.Gm);

    /// <summary>
    /// Compares the rates of the axis, the eccentricity vector and the plane, relative to what the mean force could do at most.
    /// </summary>
    private static void Compare(MeanElements orbit, OrbitRates rates, Func<StateVector, Vector3d> force, double tolerance)
    {
        const int Nodes = 4000;
        const double Impulse = 1e-3;
        Ellipse ellipse = Shape(orbit);
        (double axis, Vector3d eccentricity, Vector3d normal, double meanForce) = (0, default, default, 0);
        static (double A, Vector3d E, Vector3d Normal) Elements(Vector3d r, Vector3d v) =>
            (1 / (2 / r.Length - v.LengthSquared / Earth.Gm), v.Cross(r.Cross(v)) / Earth.Gm - r.Unit, r.Cross(v).Unit);
        for (int node = 0; node < Nodes; node++)
        {
            double anomaly = Math.Tau * (node + 0.5) / Nodes, share = (1 - ellipse.E * Math.Cos(anomaly)) / Nodes;
            StateVector state = Kepler.State(ellipse.A, ellipse.E, ellipse.Axes, anomaly - ellipse.E * Math.Sin(anomaly), Earth.Gm);
            if (force(state) is { Length: > 0 } push)
            {
                var after = Elements(state.Position, state.Velocity + Impulse * push.Unit);
                var before = Elements(state.Position, state.Velocity - Impulse * push.Unit);
                double weight = share * push.Length / (2 * Impulse);
                axis += weight * (after.A - before.A);
                eccentricity += weight * (after.E - before.E);
                normal += weight * (after.Normal - before.Normal);
                meanForce += share * push.Length;
            }
        }

        Rotation frame = MeanOrbit.Of(orbit).Frame;
        double allowed = tolerance * 2 * meanForce / (ellipse.Motion * ellipse.A) * Math.Sqrt((1 + ellipse.E) / (1 - ellipse.E));
        Assert.Equal(axis, rates.A, allowed * ellipse.A);
        Near.Within(eccentricity - eccentricity.Dot(frame.Z) * frame.Z, rates.Ex * frame.X + rates.Ey * frame.Y, allowed, "eccentricity");
        Near.Within(normal, rates.TiltY * frame.X - rates.TiltX * frame.Y, allowed, "plane");
    }
}
