using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Tests.Numerical;

public class FormulationTests
{
    public static TheoryData<string> Names => [.. Formulation.All.Select(formulation => formulation.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void With_every_integrator_it_agrees_with_Cowell_under_every_force(string name)
    {
        // The span takes in a midnight and several eclipses.
        InitialValueProblem problem = Trips.Of(Trips.Orbit(320, 0.2, 63), Trips.Forces(4, 4, ~Perturbations.None), 0.35 * Trips.Day);
        Vector3d expected = problem.End(Trips.By("cowell", IntegratorKind.Adaptive, 50, 1e-14));
        foreach (var (integrator, steps) in new[] { (IntegratorKind.Rk4, 1200), (IntegratorKind.Rk8, 70), (IntegratorKind.Abm8, 250),
            (IntegratorKind.Adaptive, 20) })
        {
            Near.Within(expected, problem.End(Trips.By(name, integrator, steps)), 0.05, integrator.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_revolution_of_steps_closes_a_Kepler_orbit_in_one_period(string name)
    {
        const int Steps = 400;
        InitialValueProblem problem = Trips.Of(Trips.Thesis(0.6) with { MeanAnomaly = 2 }, Trips.Forces(0, 0), Trips.Day);
        var arc = new Arc(new(problem), new(0, problem.Start), Trips.By(name, IntegratorKind.Rk8, Steps));
        Enumerable.Range(0, Steps).ToList().ForEach(_ => arc.Step());
        Near.Within(problem.Start.Position, arc.Last.State.Position, 1e-3);
        Near.Relative(problem.Period, arc.Last.Time, 1e-11);
    }

    [Fact]
    public void Sundman_with_any_power_follows_Kepler()
    {
        OsculatingElements orbit = Trips.Thesis(0.7);
        Seeded.Uniform(0, 2.5).Check(
            exponent => Near.Within(
                orbit.KeplerAfter(Trips.Day),
                Trips.Of(orbit, Trips.Forces(0, 0), Trips.Day).End(
                    new(Formulation.Sundman(exponent), new(IntegratorKind.Adaptive, 10, 1e-14))),
                0.01),
            cases: 10);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Ks_starts_on_either_end_of_the_x_axis(int side)
    {
        var start = new StateVector(new(side * 7e6, 0, 0), new(100, 6000, 4500));
        var problem = new InitialValueProblem(new(Trips.Forces(0, 0)), start, Trips.Epoch, Trips.Craft, 5000, Trips.ReentryHeight);
        Near.Within(
            OsculatingElements.FromState(start, Earth.Gm).KeplerAfter(5000), problem.End(Trips.By("ks", IntegratorKind.Rk8, 30)), 1e-4);
    }

    /// <summary>The thesis's errors on these orbits stall between 110 and 1,357 m, whatever the method.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    [InlineData(0.8)]
    public void Eighth_order_runs_of_the_thesis_with_J2_fall_below_a_metre(double e)
    {
        InitialValueProblem problem = Trips.Of(Trips.Thesis(e), Trips.Forces(2, 0), 0.75 * Trips.Day);
        Vector3d expected = problem.End(Trips.By("cowell", IntegratorKind.Adaptive, 50, 1e-15));
        foreach (string name in new[] { "sundman", "sundman-te", "baumgarte", "baumgarte-te", "ks", "ks-te", "gomes" })
        {
            Near.Within(expected, problem.End(Trips.By(name, IntegratorKind.Rk8, 60)), 1, name);
        }

        Near.Within(expected, problem.End(Trips.By("ks-te", IntegratorKind.Abm8, 120)), 1);
    }

    [Fact]
    public void A_zonal_field_about_a_fixed_axis_keeps_the_energy_and_the_polar_momentum()
    {
        ForceModel forces = Trips.Forces(8, 0);
        var field = new Dynamics.Gravity.ZonalField(forces.Gravity);
        Ephemeris ephemeris = new NumericalPropagator(new Setting(forces) { FixedAxis = true })
            .Propagate(Trips.Orbit(500, 0.1, 40), 0, 3 * Trips.Day);
        (StateVector first, StateVector last) = (ephemeris.States[0].State, ephemeris.States[1].State);
        double Energy(StateVector state) => 0.5 * state.Velocity.LengthSquared - field.At(state.Position).Potential;
        Near.Relative(Energy(first), Energy(last), 1e-10);
        Near.Relative(first.Position.Cross(first.Velocity).Z, last.Position.Cross(last.Velocity).Z, 1e-10);
    }
}
