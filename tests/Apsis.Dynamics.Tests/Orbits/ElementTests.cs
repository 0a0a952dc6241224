using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using CsCheck;

namespace Apsis.Dynamics.Tests.Orbits;

public class ElementTests
{
    [Fact]
    public void A_state_comes_back_from_its_elements_on_circles_and_in_the_equator_too()
    {
        var orbits =
            from e in Gen.OneOf(Gen.OneOf(0.0, 1e-12, 0.99), Seeded.Uniform(0, 0.95))
            from i in Gen.OneOf(Gen.OneOf(0.0, 1e-12, Math.PI), Seeded.Uniform(0, Math.PI))
            from angles in Seeded.Uniform(0, Math.Tau).Array[3]
            select new OsculatingElements(7e6 / (1 - e), e, i, angles[0], angles[1], angles[2]);
        orbits.Check(
            orbit =>
            {
                StateVector state = orbit.ToState(Earth.Gm), back = OsculatingElements.FromState(state, Earth.Gm).ToState(Earth.Gm);
                Near.Within(state.Position, back.Position, 1e-11 * orbit.SemiMajorAxis);
                Near.Within(state.Velocity, back.Velocity, 1e-6);
                Near.Relative(orbit.SemiMajorAxis * (1 - orbit.Eccentricity), Kepler.PerigeeRadius(state, Earth.Gm), 1e-7);
            },
            cases: 300);
    }

    [Fact]
    public void Keplers_equation_is_solved_up_to_the_parabola() =>
        Gen.Select(Seeded.Uniform(-3.14, 3.14), Seeded.Uniform(0, 6)).Check(drawn =>
    {
        double mean = drawn.Item1 * Math.Pow(0.3, drawn.Item2), e = 1 - Math.Pow(0.1, drawn.Item2);
        double anomaly = Kepler.EccentricAnomaly(mean, e);
        Assert.Equal(mean, anomaly - e * Math.Sin(anomaly), 1e-14);
    });

    [Fact]
    public void A_hyperbola_has_no_elements() =>
        Assert.Contains("not an ellipse",
            Assert.Throws<DynamicsException>(() => OsculatingElements.FromState(new(new(7e6, 0, 0), new(0, 12e3, 0)), Earth.Gm)).Message);
}
