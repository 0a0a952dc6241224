using System.Numerics;
using Apsis.Analysis.Frozen;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;
using CsCheck;
using Xunit.Abstractions;
using static Apsis.Analysis.Tests.Frozen.Cbers1;

namespace Apsis.Analysis.Tests.Frozen;

public sealed class WatchTests(ITestOutputHelper output)
{
    private static readonly FrozenPoint Point = new FrozenDesigner(Zonals(9).Gravity).Design(A, Inclination).Single().Point;

    [Fact]
    public void An_orbit_off_its_point_circles_it_and_leaves_the_box_when_the_geometry_says()
    {
        // From the top of its circle the vector turns clockwise, and reaches a ray at the angle b when e·sin b = d·sin(turn − b).
        const double Distance = 2.5e-4, Band = 10 * Angle.Degree;
        SlowOrbit start = Start(90) with { Eccentricity = Point.Vector + new Complex(0, Distance) };
        FrozenWatch watch = Watch(start, Zonals(9), new());
        double turn = Band + Math.Asin(Point.Eccentricity * Math.Sin(Band) / Distance);
        Assert.Equal(turn / Math.Tau * Point.Period!.Value / Day, (watch.BoxExit!.Value - Epoch) / Day, 0.2);
        Assert.Equal(Point.Eccentricity - Distance, watch.EccentricityRange.Least, 2e-6);
        Near.Relative(2 * A * Distance, watch.HeightVariation!.Value, 0.01);
        Assert.True(watch.IsFrozen);

        Assert.Null(Watch(start, Zonals(9), new() { Box = new(15 * Angle.Degree, null) }).BoxExit);
        Assert.Equal(Epoch, Watch(start, Zonals(9), new() { Box = new(Band, 2e-4) }).BoxExit);
        Assert.Null(Watch(start, Zonals(9), new() { Latitude = 85 * Angle.Degree }).HeightVariation);
    }

    [Fact]
    public void An_orbit_far_from_its_point_is_not_frozen_and_its_perigee_goes_round()
    {
        FrozenWatch watch = Watch(Start(270), Zonals(9), new());
        Assert.False(watch.IsFrozen);
        Assert.Null(watch.PerigeeRange);
    }

    [Theory]
    [InlineData(130, 0)]
    [InlineData(80, 3000)]
    [InlineData(270, -500)]
    public void Planned_burns_applied_numerically_reach_the_frozen_point(double perigeeDegrees, double rise)
    {
        ForceModel forces = Zonals(9);
        FrozenWatch watch = Watch(Start(perigeeDegrees), forces, new() { TargetSemiMajorAxis = A + rise, Span = Day });
        (Instant Time, StateVector State) at = (Epoch, new Averaging(forces.Gravity).ToState(Start(perigeeDegrees).ToGcrf(), Epoch));
        double fromNode = 0, motion = Math.Sqrt(forces.Gravity.Gm / (A * A * A));
        foreach (Burn burn in watch.Burns!)
        {
            at = Flown.States(forces, at.State, at.Time, [Angle.Positive(burn.LatitudeArgument - fromNode) / motion]).Single();
            at.State = at.State with { Velocity = at.State.Velocity + burn.DeltaV * at.State.Velocity.Unit };
            fromNode = burn.LatitudeArgument;
        }

        var after = Flown.States(forces, at.State, at.Time, Enumerable.Range(1, 20).Select(step => 700.0 * step));
        Complex reached = Flown.MeanVector(forces, after);
        Complex target = new FrozenDesigner(forces.Gravity).Design(A + rise, Inclination).Single().Point.Vector;
        double height = after.Average(state => Flown.Mean(forces, state).A) - A - rise;
        output.WriteLine($"from {watch.Distance:G2} to {(reached - target).Magnitude:G2}, and {height:F1} m");
        Assert.Equal(2, watch.Burns!.Count);
        Assert.InRange((reached - target).Magnitude, 0, 2e-6 + 0.01 * watch.Distance!.Value);
        Assert.InRange(Math.Abs(height), 0, 5 + 0.005 * A * watch.Distance.Value);
    }

    [Fact]
    public void Burns_cost_the_least_that_tangential_burns_can() =>
        Gen.Select(Seeded.Uniform(-5000, 5000), Seeded.Uniform(1e-5, 1e-3), Seeded.Uniform(0, Math.Tau)).Check(drawn =>
        {
            (double rise, double distance, double direction) = drawn;
            SlowOrbit orbit = Start(90) with { Eccentricity = Point.Vector + Complex.FromPolarCoordinates(distance, direction) };
            double cost = OrbitMaintenance.Plan(orbit, A + rise, Point.Vector, 4e14)!.Sum(burn => Math.Abs(burn.DeltaV));
            Near.Relative(0.5 * Math.Sqrt(4e14 / A) * Math.Max(Math.Abs(rise) / A, distance), cost, 0.01);
        });

    [Fact]
    public void One_burn_will_do_when_the_height_and_the_eccentricity_need_the_same()
    {
        SlowOrbit orbit = Start(90) with { Eccentricity = Point.Vector - 1e-5 };
        Burn burn = Assert.Single(OrbitMaintenance.Plan(orbit, A * (1 + 1e-5), Point.Vector, 4e14)!);
        Assert.Equal(0, Angle.Signed(burn.LatitudeArgument), 0.01);
        Assert.Empty(OrbitMaintenance.Plan(orbit, A, orbit.Eccentricity, 4e14)!);
    }

    [Fact]
    public void The_yearly_budget_gives_back_the_speed_that_drag_takes()
    {
        ForceModel forces = Forces(9, Perturbations.Drag);
        SlowOrbit start = Start(90) with { Eccentricity = Point.Vector };
        double fall = A - Watch(start, forces, new()).Prediction.Path[^1].A;
        Near.Relative(0.5 * Math.Sqrt(forces.Gravity.Gm / A) * fall / A, Watch(start, forces, new()).YearlyDeltaV!.Value, 0.05);
        Assert.Equal(0, Watch(start, Zonals(9), new()).YearlyDeltaV!.Value, 1e-9);
    }

    [Fact]
    public void A_tighter_box_costs_more_against_sunlight()
    {
        double Budget(double degrees) =>
            Watch(Start(90), Forces(9, Perturbations.Radiation), new() { Box = new(degrees * Angle.Degree, null) }).YearlyDeltaV!.Value;
        Assert.Equal(0, Budget(10), 1e-3);
        Assert.InRange(Budget(0.2), 0.05, 5);
    }

    [Fact]
    public void The_history_averages_noise_away_but_not_across_a_burn()
    {
        var theory = LongPeriodTheory.Create("averaged", Zonals(9));
        SlowOrbit[] truth = [.. theory.Evolve(Start(100), new(0, 0), Enumerable.Range(1, 14).Select(day => Epoch + day * Day))];
        SlowOrbit[] noisy =
            [.. truth.Select((orbit, day) => orbit with { Eccentricity = orbit.Eccentricity + (day % 2 == 0 ? 4e-6 : -4e-6) })];
        (SlowOrbit estimate, int used) = EccentricityEstimate.From(noisy, theory, new(0, 0));
        Assert.Equal(10, used);
        Assert.InRange((estimate.Eccentricity - truth[^1].Eccentricity).Magnitude, 0, 1e-6);

        SlowOrbit[] burnt = [.. truth.Select((orbit, day) => orbit with { Eccentricity = orbit.Eccentricity + (day < 11 ? 1e-4 : 0) })];
        (estimate, used) = EccentricityEstimate.From(burnt, theory, new(0, 0));
        Assert.Equal(3, used);
        Assert.InRange((estimate.Eccentricity - truth[^1].Eccentricity).Magnitude, 0, 1e-7);
    }
}
