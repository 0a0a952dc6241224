using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Tests.Numerical;

public class IntegratorTests
{
    /// <summary>The expected errors in metres are from an independent implementation of the thesis's equations.</summary>
    [Theory]
    [InlineData(0, 60, 963.7, 44.7, 219.5, 13.7)]
    [InlineData(0.4, 40, 240_628, 2310.3, 1018.5, 63.6)]
    [InlineData(0.8, 60, 24_777_948, 18_822.7, 131.7, 8.2)]
    public void Rk4_over_one_Kepler_orbit_has_the_known_errors(
        double e, int steps, double cowell, double sundman, double baumgarte, double ks)
    {
        InitialValueProblem problem = Trips.Of(Trips.Thesis(e), Trips.Forces(0, 0), Trips.Day);
        foreach ((string name, double expected) in new[] { ("cowell", cowell), ("sundman", sundman), ("baumgarte", baumgarte),
            ("ks", ks) })
        {
            var arc = new Arc(new(problem), new(0, problem.Start), Trips.By(name, IntegratorKind.Rk4, steps));
            for (int step = 0; step < steps; step++)
            {
                arc.Step();
            }

            Assert.Equal(expected, (arc.Last.State.Position - problem.Start.Position).Length, Math.Max(0.05, 1e-5 * expected));
        }
    }

    [Theory]
    [InlineData("Rk4", 4, 40)]
    [InlineData("Rk8", 8, 8)]
    [InlineData("Abm8", 8, 80)]
    public void Halving_the_step_shows_the_order_at_and_between_the_steps(string kind, int order, int steps)
    {
        double Error(int count)
        {
            Integrator integrator = new Stepping(Enum.Parse<IntegratorKind>(kind), count)
                .Start(default(Oscillator), new(Vector3d.UnitX, Vector3d.UnitY, 0, 0), Math.Tau, 1);
            double worst = 0;
            for (int step = 0; step < 10 * count; step++)
            {
                integrator.Step();
                foreach (Variables y in new[] { integrator.At(0.37), integrator.Current })
                {
                    worst = Math.Max(worst, (y.Position - new Vector3d(Math.Cos(y.Time), Math.Sin(y.Time), 0)).Length);
                }
            }

            return worst;
        }

        Assert.InRange(Math.Log2(Error(steps) / Error(2 * steps)), order - 0.3, order + 0.5);
    }

    [Fact]
    public void The_error_follows_the_tolerance_of_a_step()
    {
        OsculatingElements orbit = Trips.Thesis(0.8);
        InitialValueProblem problem = Trips.Of(orbit, Trips.Forces(0, 0), 2 * Trips.Day);
        foreach (double tolerance in new[] { 1e-8, 1e-10, 1e-12 })
        {
            Vector3d end = problem.End(Trips.By("cowell", IntegratorKind.Adaptive, 4, tolerance));
            Near.Within(orbit.KeplerAfter(problem.Span), end, 300 * tolerance * orbit.SemiMajorAxis);
        }
    }

    [Theory]
    [InlineData("Rk4")]
    [InlineData("Rk8")]
    [InlineData("Abm8")]
    [InlineData("Adaptive")]
    public void A_step_under_every_force_allocates_nothing(string integrator)
    {
        InitialValueProblem problem = Trips.Of(Trips.Orbit(400, 0.01, 50), Trips.Forces(8, 8, ~Perturbations.None), Trips.Day);
        var arc = new Arc(new(problem), new(0, problem.Start), Trips.By("ks-te", Enum.Parse<IntegratorKind>(integrator), 60));
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < 100; step++)
            {
                arc.Step();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first steps set up the atmosphere's working storage.
        Allocated();
        Assert.Equal(0, Math.Min(Allocated(), Allocated()));
    }

    private readonly struct Oscillator : IEquations
    {
        public Variables Rate(in Variables y, bool nearLast) => new(y.PositionRate, -y.Position, 1, 0);
    }
}
