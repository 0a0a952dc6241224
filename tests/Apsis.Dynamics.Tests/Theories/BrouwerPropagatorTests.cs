using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Brouwer;
using Apsis.Dynamics.Time;
using CsCheck;
using Xunit.Abstractions;

namespace Apsis.Dynamics.Tests.Theories;

public sealed class BrouwerPropagatorTests(ITestOutputHelper output)
{
    private static readonly GravityField Field = GravityField.BuiltIn.Truncate(5, 0);
    private static readonly BrouwerPropagator Brouwer = new(Field);
    private static readonly Instant Epoch = Instant.FromUtc(new DateOnly(2024, 3, 1));

    private static readonly Gen<OsculatingElements> LowOrbits = Gen.Select(
        Seeded.Uniform(300e3, 1500e3), Seeded.Uniform(0, 0.3), Seeded.Uniform(0, Math.PI), Seeded.Uniform(0, Math.Tau).Array[3],
        (height, root, i, angles) =>
            new OsculatingElements((Earth.Radius + height) / (1 - root * root), root * root, i, angles[0], angles[1], angles[2]));

    [Fact]
    public void Low_orbits_stay_within_a_kilometre_of_numerical_integration_for_a_day()
    {
        List<double> misses = [];
        LowOrbits.Check(orbit => misses.Add(LargestMiss(orbit, Field)), cases: 30);
        output.WriteLine($"median {misses.Order().ElementAt(misses.Count / 2):F0} m, largest {misses.Max():F0} m");
        Assert.InRange(misses.Max(), 0, 1000);
    }

    [Theory]
    [InlineData(6778, 0, 0)]
    [InlineData(6778, 0, 180)]
    [InlineData(6778, 0.02, 0.001)]
    [InlineData(6778, 0, 90)]
    [InlineData(7000, 0, 63.43495)]
    [InlineData(7000, 0.05, 63.43495)]
    [InlineData(7000, 0.05, 64.5)]
    [InlineData(7000, 0.01, 116.56505)]
    [InlineData(26560, 0.72, 63.43495)]
    public void Circular_equatorial_and_critical_orbits_are_ordinary(double aKm, double e, double degrees)
    {
        double miss = LargestMiss(new(1000 * aKm, e, degrees * Angle.Degree, 1, 2, 3), Field);
        output.WriteLine($"{miss:F0} m");
        Assert.InRange(miss, 0, 1000);
    }

    [Fact]
    public void The_higher_zonals_alone_are_followed_to_a_metre()
    {
        // Without J2 there is no error of second order to hide the short-period terms of J3 to J5.
        var field = new GravityField("no J2", Field.Gm, Field.Radius, 5, 0, Enumerable.Range(3, 3).Select(n => (n, 0, Field.C(n, 0), 0.0)));
        LowOrbits.Check(orbit => Assert.InRange(LargestMiss(orbit, field), 0, 1), cases: 5);
    }

    [Fact]
    public void Mean_and_osculating_elements_convert_both_ways() => LowOrbits.Check(orbit => Near.Within(
        orbit.ToState(Field.Gm).Position, Brouwer.ToOsculating(Brouwer.ToMean(orbit, Epoch), Epoch).ToState(Field.Gm).Position, 0.01));

    [Fact]
    public void The_long_period_terms_agree_with_quadrature_of_the_force() => LowOrbits.Check(orbit =>
    {
        var odd = new GravityField("odd", Field.Gm, Field.Radius, 5, 0, [(3, 0, Field.C(3, 0), 0), (5, 0, Field.C(5, 0), 0)]);
        var ellipse = new Ellipse(
            MeanOrbit.Of(new(orbit.SemiMajorAxis, orbit.Eccentricity, orbit.Inclination, 0, orbit.PerigeeArgument, 0)), Field.Gm);
        Vector3d pole = ellipse.Axes.Apply(Vector3d.UnitZ);
        OrbitRates expected = new ZonalAverage(odd).Average(ellipse, pole).Rates;
        OrbitRates actual = LongPeriodTerm.Rates(LongPeriodTerm.ToJ5(odd), ellipse, pole);
        Near.Within(new(expected.Ex, expected.Ey, expected.Longitude), new(actual.Ex, actual.Ey, actual.Longitude), 1e-17);
        Near.Within(new(expected.TiltX, expected.TiltY, 0), new(actual.TiltX, actual.TiltY, 0), 1e-17);
    });

    [Fact]
    public void A_field_without_zonals_gives_Keplers_motion()
    {
        var orbit = new OsculatingElements(7e6, 0.01, 1, 2, 3, 4);
        StateVector reached = new BrouwerPropagator(Field.Truncate(0, 0)).Propagate(orbit, Epoch, [Epoch + 5000]).Single().State;
        double anomaly = 4 + 5000 * Math.Sqrt(Field.Gm / Math.Pow(7e6, 3));
        Near.Within((orbit with { MeanAnomaly = anomaly }).ToState(Field.Gm).Position, reached.Position, 0.1);
    }

    /// <summary>The largest distance over a day from classical Runge–Kutta steps of five seconds.</summary>
    private static double LargestMiss(OsculatingElements orbit, GravityField field)
    {
        const int Step = 5, Stride = 1200;
        Vector3d pole = Precession.MeanPole(Epoch);
        double[] zonals = [.. Enumerable.Range(0, 6).Select(field.J)];
        Vector3d Pull(Vector3d position)
        {
            double r = position.Length, s = position.Dot(pole) / r, before = 1, legendre = s, slope = 3 * s, power = field.Radius / r;
            Vector3d sum = -position / r;
            for (int n = 2; n <= 5; n++)
            {
                (before, legendre, power) = (legendre, ((2 * n - 1) * s * legendre - (n - 1) * before) / n, power * field.Radius / r);
                double next = s * slope + (n + 1) * legendre;
                sum += zonals[n] * power * (next / r * position - slope * pole);
                slope = next;
            }

            return field.Gm / (r * r) * sum;
        }

        (Vector3d x, Vector3d v) = orbit.ToState(field.Gm);
        double largest = 0;
        IEnumerable<Instant> times = Enumerable.Range(1, 86400 / Stride).Select(index => Epoch + index * Stride);
        foreach ((_, StateVector state) in new BrouwerPropagator(field).Propagate(orbit, Epoch, times))
        {
            for (int step = 0; step < Stride / Step; step++)
            {
                Vector3d k1 = Step * Pull(x), k2 = Step * Pull(x + 0.5 * Step * v);
                Vector3d k3 = Step * Pull(x + Step * (0.5 * v + 0.25 * k1)), k4 = Step * Pull(x + Step * (v + 0.5 * k2));
                (x, v) = (x + Step * (v + (k1 + k2 + k3) / 6), v + (k1 + 2 * k2 + 2 * k3 + k4) / 6);
            }

            largest = Math.Max(largest, (state.Position - x).Length);
        }

        return largest;
    }
}
