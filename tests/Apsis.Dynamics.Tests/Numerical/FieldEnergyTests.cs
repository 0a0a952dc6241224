using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Numerical;

/// <summary>The formulations that keep a rough field's potential in their energy, against Cowell's, which has no energy.</summary>
public class FieldEnergyTests
{
    private static readonly ForceModel Rough = Trips.Forces(8, 8) with { Gravity = RoughField(30) };

    private static readonly Method Cowell = Trips.By("cowell", IntegratorKind.Rk8, 100);

    [Theory]
    [InlineData("ks-te", "2021-03-04", false)]
    [InlineData("ks-te", "2021-03-04", true)]
    [InlineData("baumgarte-te", "2021-03-04", false)]
    [InlineData("ks-te", "2016-12-31", false)]
    public void They_agree_to_millimetres_with_a_moving_axis_a_fixed_one_or_a_leap_second(string formulation, string day, bool fixedAxis)
    {
        InitialValueProblem problem = TwoDays(new(Rough) { FixedAxis = fixedAxis }, day);
        double distance = (problem.End(Cowell) - problem.End(Trips.By(formulation, IntegratorKind.Rk8, 100))).Length;

        // No step ends at a leap second, where the field stops turning, so both methods lose their order there.
        Assert.InRange(distance, 0, problem.KeepsFieldInEnergy ? 0.003 : 0.3);
        Assert.Equal(day != "2016-12-31", problem.KeepsFieldInEnergy);
    }

    [Fact]
    public void They_agree_under_polar_motion_and_a_changing_length_of_day()
    {
        var orientation = new EarthOrientation(
            from day in Enumerable.Range(0, 5)
            select (new DateOnly(2021, 3, 3 + day), -0.002 * day, (0.2 + 0.003 * day) * Angle.Arcsecond, 0.4 * Angle.Arcsecond));
        InitialValueProblem problem = TwoDays(new(Rough) { Orientation = orientation }, "2021-03-04");
        Near.Within(problem.End(Cowell), problem.End(Trips.By("ks-te", IntegratorKind.Rk8, 100)), 0.003);
    }

    [Fact]
    public void Three_steps_to_the_shortest_wave_are_good_to_a_metre()
    {
        InitialValueProblem problem = TwoDays(new(Rough), "2021-03-04");
        Near.Within(problem.End(Cowell), problem.End(Trips.By("ks-te", IntegratorKind.Abm8, 90)), 1);
    }

    private static InitialValueProblem TwoDays(Setting setting, string day) => new(
        setting, Trips.Orbit(400, 0.001, 52).ToState(Earth.Gm),
        Instant.FromUtc(DateOnly.Parse(day, System.Globalization.CultureInfo.InvariantCulture)),
        Trips.Craft, 2 * Trips.Day, Trips.ReentryHeight);

    /// <summary>The real zonals, and tesserals of the real size.</summary>
    private static GravityField RoughField(int degree)
    {
        GravityField real = GravityField.BuiltIn, random = TestFields.Synthetic(degree, degree);
        return new(
            "rough", real.Gm, real.Radius, degree, degree,
            from m in Enumerable.Range(0, degree + 1)
            from n in Enumerable.Range(m, degree + 1 - m)
            where n >= 2
            select (n, m, m == 0 ? real.C(n, 0) : random.C(n, m), random.S(n, m)));
    }
}
