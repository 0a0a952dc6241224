using System.Numerics;
using Apsis.Analysis.Frozen;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.LongPeriod;
using CsCheck;
using static Apsis.Analysis.Tests.Frozen.Cbers1;

namespace Apsis.Analysis.Tests.Frozen;

public sealed class TheoryTests
{
    /// <summary>The exact solutions of the equations of Raimundo et al. 2004, with EGM96's zonals.</summary>
    [Theory]
    [InlineData(92.1466, 9.28, 5.10)]
    [InlineData(100, 14.12, 11.42)]
    [InlineData(130, 48.76, 45.67)]
    public void The_perigee_of_Cbers1_swings_as_the_equations_say(double start, double withJ3, double withJ5)
    {
        (string Theory, int Degree, double Swing, double Centre)[] cases =
        [
            ("cutting", 70, withJ3, 1.03216e-3), ("nonsingular-j3", 70, withJ3, 1.03216e-3), ("averaged", 3, withJ3, 1.03216e-3),
            ("brouwer", 70, withJ5, 1.10507e-3), ("nonsingular-j5", 70, withJ5, 1.10507e-3), ("brouwer-hori", 70, withJ5, 1.10507e-3),
        ];
        foreach ((string theory, int degree, double swing, double centre) in cases)
        {
            FrozenWatch watch = Watch(Start(start), Zonals(degree), new() { Theory = theory });
            Assert.Equal(90 - swing, watch.PerigeeRange!.Value.Least / Angle.Degree, 0.05);
            Assert.Equal(90 + swing, watch.PerigeeRange!.Value.Most / Angle.Degree, 0.05);
            Assert.Equal(centre, watch.Point!.Eccentricity, 2e-8);
            Assert.Equal(120.9, watch.Point.Period!.Value / Day, 0.05);
        }
    }

    [Fact]
    public void Brouwers_form_and_the_non_singular_form_agree() =>
        Gen.Select(Seeded.Uniform(6800e3, 8000e3), Seeded.Uniform(0, 2e-3), Seeded.Uniform(0, Math.Tau), Seeded.Uniform(0.3, 2.8)).Check(
            drawn =>
            {
                var orbit = new SlowOrbit(Epoch, drawn.Item1, Complex.FromPolarCoordinates(drawn.Item2, drawn.Item3), drawn.Item4, 0);
                Complex After(string name) =>
                    LongPeriodTheory.Create(name, Zonals(5)).Evolve(orbit, new(0, 0), [Epoch + 100 * Day]).Single().Eccentricity;

                // The closed form leaves out terms of relative size e², which act through some ten radians.
                Assert.InRange((After("brouwer") - After("nonsingular-j5")).Magnitude, 0, 5e-7);
                Assert.InRange((After("cutting") - After("nonsingular-j3")).Magnitude, 0, 5e-7);
            },
            cases: 30);

    [Fact]
    public void The_drag_series_agrees_with_quadrature_of_Gauss_equations() => Gen
        .Select(Seeded.Uniform(0, 0.01), Seeded.Uniform(0, Math.Tau), Seeded.Uniform(0, Math.PI), Seeded.Uniform(40e3, 100e3))
        .Check(drawn =>
        {
            const int Nodes = 200;
            (double e, double perigee, double i, double scaleHeight) = drawn;
            GravityField field = GravityField.BuiltIn;
            (double p, double eta, double s2) = (A * (1 - e * e), Math.Sqrt(1 - e * e), Math.Pow(Math.Sin(i), 2));
            (double aRate, Complex eRate) = (0, 0);
            for (int node = 0; node < Nodes; node++)
            {
                double f = Math.Tau * node / Nodes, u = f + perigee, r = p / (1 + e * Math.Cos(f));
                double speed = Math.Sqrt(field.Gm * (2 / r - 1 / A)), share = r * r / (A * A * eta * Nodes);
                double shortPeriod = field.J(2) * field.Radius * field.Radius / (4 * p)
                    * (s2 * Math.Cos(2 * u) - (2 - 3 * s2) * (1 + e * Math.Cos(f) / (1 + eta) + 2 * eta * r / p));
                double force = -0.5 * 1e-15 * Math.Exp((A - r - shortPeriod) / scaleHeight) * speed * speed;
                aRate += share * 2 * A * A * speed * force / field.Gm;
                eRate += share * 2 * force / speed * (Complex.FromPolarCoordinates(e, perigee) + Complex.FromPolarCoordinates(1, u));
            }

            (double a, Complex eccentricity) =
                new ExponentialDrag(field, A, 1e-15, scaleHeight).Rates(new(Epoch, A, Complex.FromPolarCoordinates(e, perigee), i, 0));
            Near.Relative(aRate, a, 1e-3, "the rate of a");
            Assert.InRange((eccentricity - eRate).Magnitude / eRate.Magnitude, 0, 3e-3);
        });

    [Fact]
    public void Every_theory_with_drag_loses_the_same_height()
    {
        double Fall(string theory) =>
            A - Watch(Start(92), Forces(5, Perturbations.Drag), new() { Theory = theory, Span = 27 * Day }).Prediction.Path[^1].A;

        Assert.InRange(Fall("averaged"), 50, 2000);
        Near.Relative(Fall("averaged"), Fall("brouwer-hori"), 0.1);
        Near.Relative(Fall("averaged"), Fall("nonsingular-j5"), 0.1);
        Assert.Equal(0, Fall("brouwer"), 1e-6);
    }

    [Fact]
    public void The_control_centres_drag_term_is_a_steady_drift_along_the_first_line_of_apsides()
    {
        Complex After(Perturbations forces, int days) => LongPeriodTheory.Create("nonsingular-j3", Forces(5, forces))
            .Evolve(Start(100), new(0.02, 0), [Epoch + days * Day]).Single().Eccentricity;
        Complex Drift(int days) => After(Perturbations.Drag, days) - After(Perturbations.None, days);

        Assert.Equal(3, (Drift(300) / Drift(100)).Real, 1e-6);
        Assert.Equal(0, Math.Sin(Drift(100).Phase - 100 * Angle.Degree), 1e-6);
    }
}
