using Apsis.Analysis.Frozen;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;
using CsCheck;
using Xunit.Abstractions;
using static Apsis.Analysis.Tests.Frozen.Cbers1;

namespace Apsis.Analysis.Tests.Frozen;

public sealed class DesignTests(ITestOutputHelper output)
{
    private static readonly FrozenDesigner Designer = new(GravityField.BuiltIn);

    [Fact]
    public void With_J3_alone_the_frozen_eccentricity_is_the_textbook_one() =>
        Gen.Select(Seeded.Uniform(6700e3, 20_000e3), Seeded.Uniform(0, Math.PI)).Check(drawn =>
        {
            GravityField field = GravityField.BuiltIn.Truncate(3, 0);
            FrozenPoint point = new FrozenDesigner(field).Design(drawn.Item1, drawn.Item2)[0].Point;
            double expected = -field.J(3) / (2 * field.J(2)) * field.Radius / drawn.Item1 * Math.Sin(drawn.Item2);
            Assert.Equal(expected, point.Eccentricity, 1e-6);
            Assert.Equal(Math.PI / 2, point.PerigeeArgument);
        });

    [Theory]
    [InlineData(7148.7635, 98.48957, 21)]
    [InlineData(7714.43, 66.04, 35)]
    [InlineData(7000, 10, 21)]
    public void A_design_keeps_its_perigee_through_a_year_of_numerical_propagation(double aKm, double degrees, int degree)
    {
        var forces = Zonals(degree);
        var designer = new FrozenDesigner(forces.Gravity);
        FrozenOrbit orbit = designer.Design(1000 * aKm, degrees * Angle.Degree).Single();

        // What is left of the short-period motion goes out in the mean over a revolution.
        const int Samples = 16;
        IEnumerable<double> times =
            from week in Enumerable.Range(0, 53)
            from sample in Enumerable.Range(0, Samples)
            select 7 * week * Day + sample * orbit.NodalPeriod / Samples;
        var states = Flown.States(forces, designer.Injection(orbit, 2, Epoch).ToState(Earth.Gm), Epoch, times);
        double worst = states.Chunk(Samples).Select(revolution => Flown.MeanVector(forces, revolution))
            .Max(vector => Math.Abs(Angle.Signed(vector.Phase - orbit.Point.PerigeeArgument))) / Angle.Degree;
        output.WriteLine($"the perigee strays by {worst:F3}°");
        Assert.Equal(53 * Samples, states.Count);
        Assert.InRange(worst, 0, 1);
    }

    [Fact]
    public void A_sun_synchronous_repeating_design_keeps_its_local_time_and_closes_its_track()
    {
        var forces = Zonals(21);
        var designer = new FrozenDesigner(forces.Gravity);
        FrozenOrbit orbit = designer.SunSynchronous(new RepeatCycle(143, 10));
        StateVector start = designer.Injection(orbit, FrozenDesigner.NodeAt(new(22, 30), Epoch), Epoch).ToState(Earth.Gm);
        (Instant time, StateVector end) = Flown.States(forces, start, Epoch, [10 * Day]).Single();
        Vector3d first = EarthFrames.GcrfToEarthFixed(Epoch).Apply(start.Position);
        Vector3d last = EarthFrames.GcrfToEarthFixed(time).Apply(end.Position);
        output.WriteLine($"the track closes within {(last - first).Length:F0} m");
        Near.Within(first, last, 3000);

        // Both ends are at midnight in Greenwich, so the local time is the longitude.
        Assert.Equal(22.5, Angle.Positive(Math.Atan2(last.Y, last.X)) / Math.Tau * 24, 0.002);
        Assert.Equal(0, first.Z, 1000.0);
    }

    [Fact]
    public void The_repeat_cycle_of_Topex_gives_its_published_size() =>
        Assert.Equal(7714.43e3, Designer.Repeating(new(127, 10), 66.04 * Angle.Degree).SemiMajorAxis, 10.0);

    [Fact]
    public void Any_two_conditions_lead_to_the_same_orbit()
    {
        FrozenOrbit orbit = Designer.SunSynchronous(new RepeatCycle(233, 16));
        Assert.Equal(orbit.Inclination, Designer.SunSynchronous(orbit.SemiMajorAxis).Inclination, 1e-10);
        Assert.Equal(orbit.SemiMajorAxis, Designer.Repeating(new(233, 16), orbit.Inclination).SemiMajorAxis, 1e-3);
        Assert.Equal(orbit.SemiMajorAxis, Designer.Solve(null, orbit.Inclination, null).SemiMajorAxis, 1e-2);
    }

    [Fact]
    public void Conditions_that_cannot_be_met_are_refused_with_the_reason()
    {
        Assert.Contains("lower orbit", Assert.Throws<DynamicsException>(() => Designer.SunSynchronous(13_000e3)).Message);
        Assert.Contains("below the Earth's surface", Assert.Throws<DynamicsException>(() => Designer.Repeating(new(20, 1), 1)).Message);
        Assert.Contains("retrograde", Assert.Throws<DynamicsException>(() => Designer.Solve(null, 1, null)).Message);
        Assert.Contains("J2", Assert.Throws<DynamicsException>(() => new FrozenDesigner(GravityField.BuiltIn.Truncate(1, 0))).Message);
    }

    [Fact]
    public void Across_the_critical_inclination_the_point_runs_off_and_returns_with_its_perigee_in_the_south()
    {
        IReadOnlyList<FrozenOrbit> At(double degrees) => Designer.Design(8000e3, degrees * Angle.Degree);
        Assert.Equal(Math.PI / 2, At(63.3).Single().Point.PerigeeArgument);
        Assert.Equal(2, At(63.4).Count);
        Assert.Empty(At(63.43));
        Assert.Null(At(63.46).Single().Point.Period);
        Assert.Equal(3 * Math.PI / 2, At(63.6).Single().Point.PerigeeArgument);
    }

    [Fact]
    public void Near_the_critical_inclination_every_solution_stands_still() => Seeded.Uniform(62.5, 64.5).Check(
        degrees =>
        {
            var theory = LongPeriodTheory.Create("averaged", GravityField.BuiltIn);
            foreach (FrozenOrbit orbit in Designer.Design(7800e3, degrees * Angle.Degree))
            {
                var slow = new SlowOrbit(Epoch, 7800e3, orbit.Point.Vector, orbit.Inclination, 0);
                Assert.InRange(theory.Rate(slow).Magnitude * Instant.SecondsPerYear, 0, 1e-10);
                Assert.True(slow.PerigeeHeight >= 120e3);
            }
        },
        cases: 30);

    [Fact]
    public void Injection_elements_average_back_to_the_design_at_any_inclination() =>
        Gen.OneOf(Seeded.Uniform(0, Math.PI), Gen.Int[0, 2].Select(quarters => quarters * Math.PI / 2)).Check(
            inclination =>
            {
                FrozenOrbit orbit = Designer.Design(9000e3, inclination)[0];
                var averaging = new Averaging(GravityField.BuiltIn);
                var mean = SlowOrbit.Of(averaging.ToMean(Designer.FirstOrderInjection(orbit, 4, Epoch), Epoch), Epoch);
                Assert.Equal(9000e3, mean.A, 0.01);
                Assert.Equal(inclination, mean.Inclination, 1e-9);
                Assert.InRange((mean.Eccentricity - orbit.Point.Vector).Magnitude, 0, 1e-9);

                // The exact state differs by terms of second order, and by the nutation of the pole.
                var exact = SlowOrbit.Of(averaging.ToMean(Designer.Injection(orbit, 4, Epoch), Epoch), Epoch);
                Assert.InRange((exact.Eccentricity - mean.Eccentricity).Magnitude, 0, 1e-5 + 0.02 * orbit.Point.Eccentricity);
                Assert.Equal(inclination, exact.Inclination, 11 * Angle.Arcsecond);
            },
            cases: 30);
}
