using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using CsCheck;

namespace Apsis.Dynamics.Tests.Numerical;

public class MethodSelectorTests
{
    private static readonly Gen<OsculatingElements> Orbits =
        from band in Gen.Int[0, 2]
        from e in Seeded.Uniform(0, band == 0 ? 0.02 : 0.95)
        from perigee in Seeded.Uniform(250, band == 1 ? 2000 : 700)
        from i in Seeded.Uniform(0, 180)
        from angles in Seeded.Uniform(0, Math.Tau).Array[3]
        select Trips.Orbit(perigee, e, i) with { Node = angles[0], PerigeeArgument = angles[1], MeanAnomaly = angles[2] };

    [Fact]
    public void The_tolerance_is_met_on_random_orbits_from_circular_to_very_eccentric()
    {
        const int Cases = 60;
        Perturbations[] models = [Perturbations.Default, Perturbations.None, Perturbations.Drag, Perturbations.Sun | Perturbations.Moon];
        int met = 0;
        Gen.Select(Orbits, Seeded.Uniform(-2, 2), Seeded.Uniform(0.2, 1.5), Gen.OneOf(models)).Check(
            drawn =>
            {
                (OsculatingElements orbit, double tolerance, double span) =
                    (drawn.Item1, Math.Pow(10, drawn.Item2), drawn.Item3 * Trips.Day);
                Ephemeris ephemeris = new NumericalPropagator(Trips.Forces(8, 8, drawn.Item4)) { Tolerance = tolerance }
                    .Propagate(orbit, span);
                Vector3d converged = ephemeris.InitialValueProblem.End(Trips.By("sundman", IntegratorKind.Adaptive, 80, 1e-15));
                met += (ephemeris.States[0].State.Position - converged).Length <= tolerance ? 1 : 0;
            },
            Cases);
        Assert.InRange(met, 0.95 * Cases, Cases);
    }

    [Fact]
    public void By_default_a_week_of_two_body_motion_is_within_a_centimetre_of_Kepler() => Orbits.Check(
        orbit => Near.Within(
            orbit.KeplerAfter(7 * Trips.Day),
            new NumericalPropagator(Trips.Forces(0, 0)).Propagate(orbit, 7 * Trips.Day).States[0].State.Position,
            0.01),
        cases: 20);

    [Fact]
    public void A_tolerance_beyond_reach_shows_in_the_estimate()
    {
        Ephemeris ephemeris = new NumericalPropagator(Trips.Forces(2, 0)) { Tolerance = 1e-12 }
            .Propagate(Trips.Orbit(500, 0.01, 50), Trips.Day);
        Assert.InRange(ephemeris.ErrorEstimate, 1e-11, 1e-3);
    }

    [Fact]
    public void The_estimate_for_a_chosen_step_is_its_real_error()
    {
        OsculatingElements orbit = Trips.Thesis(0.4);
        var propagator =
            new NumericalPropagator(Trips.Forces(0, 0)) { Choice = new(Formulation.Named("cowell"), IntegratorKind.Rk4, 200) };
        Ephemeris ephemeris = propagator.Propagate(orbit, 0.75 * Trips.Day);
        Near.Relative((ephemeris.States[0].State.Position - orbit.KeplerAfter(0.75 * Trips.Day)).Length, ephemeris.ErrorEstimate, 1e-3);
    }

    [Fact]
    public void A_step_that_is_far_too_long_gives_a_true_estimate_or_a_message()
    {
        ForceModel forces = Trips.Forces(2, 0, Perturbations.Default);
        int refused = 0;
        Gen.Select(Orbits, Gen.OneOf(Formulation.All.ToArray()), Gen.Enum<IntegratorKind>(), Gen.Int[2, 8]).Check(
            drawn =>
            {
                try
                {
                    var propagator =
                        new NumericalPropagator(forces) { Choice = new(drawn.Item2, drawn.Item3, drawn.Item4), Tolerance = 100 };
                    Ephemeris ephemeris = propagator.Propagate(drawn.Item1, 0.2 * Trips.Day, 0.4 * Trips.Day);
                    Assert.Equal(2, ephemeris.States.Count(row => double.IsFinite(row.State.Position.Length + row.State.Velocity.Length)));
                    Assert.InRange(ephemeris.ErrorEstimate, 0, drawn.Item1.SemiMajorAxis);
                }
                catch (DynamicsException failure)
                {
                    Assert.Contains("diverged", failure.Message);
                    refused++;
                }
            },
            cases: 80);
        Assert.InRange(refused, 8, 72);
    }

    [Theory]
    [InlineData(7e6, 11e3, "hyperbolic")]
    [InlineData(6e6, 7e3, "underground")]
    [InlineData(0, 7e3, "underground")]
    public void What_is_not_an_Earth_orbit_is_refused(double radius, double speed, string cause)
    {
        var propagator = new NumericalPropagator(Trips.Forces(2, 0));
        var state = new StateVector(new(radius, 0, 0), new(0, speed, 0));
        Assert.Contains(cause,
            Assert.Throws<DynamicsException>(() => propagator.FindReentry(state, Trips.Epoch, Trips.Craft, Trips.Epoch + 1e4, 0)).Message);
    }

    [Fact]
    public void Times_out_of_order_are_refused() =>
        Assert.Throws<ArgumentException>(() => new NumericalPropagator(Trips.Forces(0, 0)).Propagate(Trips.Thesis(0), 100, 50));

    [Fact]
    public void A_fall_is_followed_to_the_ground()
    {
        StateVector start = Trips.Orbit(150, 0, 50).ToState(Earth.Gm);
        Ephemeris ephemeris = new NumericalPropagator(Trips.Forces(2, 0, Perturbations.Drag))
            .Propagate(start, Trips.Epoch, Trips.Craft, [Trips.Epoch, Trips.Epoch + Trips.Day], 0);
        (Dynamics.Time.Instant time, StateVector state) = ephemeris.Reentry!.Value;
        Rotation toEarth = EarthFrames.GcrfToEarthFixed(time);
        Assert.Single(ephemeris.States);
        Assert.Equal(0, Geodetic.FromEarthFixed(toEarth.Apply(state.Position)).Height, 0.01);

        // It lands at the terminal speed √(2g / ρB) of air at sea level.
        double airspeed = (state.Velocity - Earth.RotationRate * toEarth.Z.Cross(state.Position)).Length;
        Near.Relative(Math.Sqrt(2 * 9.8 / (1.225 * Trips.Craft.DragAreaOverMass)), airspeed, 0.05);
    }
}
