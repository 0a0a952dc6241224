using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using CsCheck;
using MathNet.Numerics.Integration;

namespace Apsis.Dynamics.Tests.Forces;

public class ShapeTests
{
    private static readonly Gen<Surface> Surfaces = Seeded.Uniform(0, 1).Array[6].Select(unit => new Surface
    {
        NormalAccommodation = unit[0],
        TangentialAccommodation = unit[1],
        Temperature = 150 + 300 * unit[2],
        Reflectivity = unit[3],
        SpecularFraction = unit[4],
        Reemission = unit[5],
    });

    private static readonly Gen<(Surface Surface, double SpeedRatio, double Angle)> Flows =
        Gen.Select(Surfaces, Seeded.Uniform(-1, 4).Select(Math.Exp), Seeded.Uniform(0, Math.PI));

    [Fact]
    public void The_sphere_has_the_Cd_found_by_quadrature_for_Kuga_Carrara_and_Rao()
    {
        Shape sphere = Shape.Sphere(2);
        Assert.Equal(2.1330665, sphere.DragArea(7, 1000) / Math.PI, 5e-8);
        Near.Relative(Math.PI, sphere.MeanArea, 1e-15);
    }

    [Fact]
    public void The_spheres_Cd_and_Cr_are_the_integrals_of_the_plates() => Flows.Check(drawn =>
    {
        FreeMolecularFlow flow = new(drawn.Surface, drawn.SpeedRatio, 900);
        Reflection light = new(drawn.Surface);
        Near.Relative(2 * (Integral(flow.Face, -1, 0) + Integral(flow.Face, 0, 1)), flow.Sphere(), 1e-12);
        Near.Relative(2 * Integral(light.Face, 0, 1), light.Sphere(), 1e-13);
    });

    [Fact]
    public void The_cylinders_Cd_and_Cr_are_the_integrals_of_the_plates() => Flows.Check(drawn =>
    {
        FreeMolecularFlow flow = new(drawn.Surface, drawn.SpeedRatio, 900);
        Reflection light = new(drawn.Surface);
        double sin = Math.Sin(drawn.Angle);
        double Around(Func<double, double> face) =>
            Integral(turn => face(sin * Math.Cos(turn)) + face(-sin * Math.Cos(turn)), 0, Math.PI / 2) / Math.PI;
        Near.Relative(Around(flow.Face), flow.Tube(sin), 1e-11);
        Near.Relative(Around(light.Face), light.Tube(sin), 1e-13);
        Near.Relative(flow.Face(0), flow.Tube(0), 1e-14);
    });

    /// <summary>The momentum that a drifting Maxwellian brings to the face, and what leaves it by the definitions of σ and τ.</summary>
    [Fact]
    public void The_plate_takes_the_momentum_of_the_molecules_that_strike_it() => Flows.Check(drawn =>
    {
        (Surface surface, double s, double angle) = drawn;
        (double sin, double cos) = Math.SinCos(angle);
        double Moment(int power) =>
            Integral(v => Math.Pow(v, power) * Math.Exp(-Math.Pow(v - s * cos, 2)), Math.Max(0, s * cos - 8), Math.Max(0, s * cos) + 8)
            / Math.Sqrt(Math.PI);
        double fromWall = Moment(1) * Math.Sqrt(Math.PI * surface.Temperature / 900) / 2;
        double normal = (2 - surface.NormalAccommodation) * Moment(2) + surface.NormalAccommodation * fromWall;
        double along = surface.TangentialAccommodation * Moment(1) * s * sin;
        Assert.Equal(2 * (normal * cos + along * sin) / (s * s), new FreeMolecularFlow(surface, s, 900).Face(cos), 1e-12);
    });

    [Fact]
    public void Tumbling_is_the_mean_over_all_fixed_attitudes()
    {
        Shape[] shapes =
            [Shape.Plate(2, 3), Shape.Box(0.3, 0.1, 0.2), Shape.Cylinder(2, 7), Shape.Panels([(2, new(0, 0, 5)), (1, new(1, 0, 0))])];
        static double Mean(Func<Vector3d, double> area) => Enumerable.Range(0, 8).Sum(octant => GaussLegendreRule.Integrate(
            (polar, turn) =>
                Math.Sin(polar) * area(new(Math.Cos(polar), Math.Sin(polar) * Math.Cos(turn), Math.Sin(polar) * Math.Sin(turn))),
            octant / 4 * Math.PI / 2, (octant / 4 + 1) * Math.PI / 2,
            octant % 4 * Math.PI / 2, (octant % 4 + 1) * Math.PI / 2, 32)) / (4 * Math.PI);
        foreach (Shape shape in shapes)
        {
            Near.Relative(Mean(heading => (shape with { Heading = heading }).DragArea(7, 1000)), shape.DragArea(7, 1000), 1e-10);
            Near.Relative(Mean(shape.RadiationArea), shape.MeanRadiationArea, 1e-10);
        }
    }

    [Fact]
    public void In_a_very_fast_flow_Cd_is_two_on_the_projected_area()
    {
        Near.Relative(2 * 2 * 3, (Shape.Box(1, 2, 3) with { Heading = new(5, 0, 0) }).DragArea(1e5, 1000), 1e-4);
        Near.Relative(2 * 1 * 3, (Shape.Box(1, 2, 3) with { Heading = new(0, 1, 0) }).DragArea(1e5, 1000), 1e-4);
        Near.Relative(2 * 2 * 7, (Shape.Cylinder(2, 7) with { Heading = new(0, 0, 1) }).DragArea(1e3, 1000), 1e-3);
    }

    [Theory]
    [InlineData(0, 0, 0, 1, 1)]
    [InlineData(1, 1, 0, 2, 1)]
    [InlineData(1, 0, 0, 5.0 / 3, 13.0 / 9)]
    [InlineData(0, 0, 1, 5.0 / 3, 13.0 / 9)]
    public void Black_mirror_white_and_insulated_surfaces_have_their_known_Cr(
        double reflected, double specular, double heat, double plate, double sphere)
    {
        Surface surface = new() { Reflectivity = reflected, SpecularFraction = specular, Reemission = heat };
        Near.Relative(plate, (Shape.Plate(1, 1) with { Surface = surface }).RadiationArea(new(-2, 0, 0)), 1e-15);
        Near.Relative(sphere * Math.PI, (Shape.Sphere(2) with { Surface = surface }).RadiationArea(new(1, 2, 3)), 1e-15);
    }

    [Fact]
    public void A_shaped_craft_follows_the_air_and_its_coefficient_stays_a_multiplier()
    {
        // In helium at 1000 K the most probable speed is 2038.2 m/s, so this is the paper's speed ratio of 7.
        AtmosphereState helium = new(1e-15, 1000, 4.0026);
        Spacecraft craft = Spacecraft.Of(Shape.Sphere(2), 100);
        Assert.True(craft.DragVaries);
        Near.Relative(2.1330665 * Math.PI / 100, craft.DragAreaOverMassIn(helium, 7 * 2038.26), 1e-5);
        Spacecraft tripled = craft with { DragAreaOverMass = 3 * craft.DragAreaOverMass };
        Near.Relative(3 * craft.DragAreaOverMassIn(helium, 7000), tripled.DragAreaOverMassIn(helium, 7000), 1e-15);
        Assert.False(new Spacecraft(0.01, 0).DragVaries);
        Assert.Equal(0.01, new Spacecraft(0.01, 0).DragAreaOverMassIn(helium, 7000));
    }

    private static double Integral(Func<double, double> integrand, double from, double to) =>
        GaussLegendreRule.Integrate(integrand, from, to, 128);
}
