using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using CsCheck;
using MathNet.Numerics.Integration;

namespace Apsis.Dynamics.Tests.Forces;

public class ForceFormulaTests
{
    private static readonly Vector3d SunAt = new(Sun.AstronomicalUnit, 0, 0), MoonAt = new(2e8, -3e8, 1e8);

    private static readonly Gen<Vector3d> Orbiting =
        Gen.Select(Seeded.Uniform(-90, 90), Seeded.Uniform(-180, 180), Seeded.Uniform(2e5, 4e7), TestFields.Point);

    [Fact]
    public void A_third_body_pulls_by_the_difference_of_two_attractions() => Orbiting.Check(position =>
    {
        Vector3d toMoon = MoonAt - position;
        Vector3d expected = Moon.Gm * (toMoon / Math.Pow(toMoon.Length, 3) - MoonAt / Math.Pow(MoonAt.Length, 3));
        Near.Within(expected, ThirdBody.Acceleration(position, MoonAt, Moon.Gm), 1e-12 * expected.Length);
    });

    [Fact]
    public void The_tide_is_the_gradient_of_its_potential() => Orbiting.Check(position =>
    {
        static double Potential(Vector3d at) =>
            0.3 * Math.Pow(Earth.Radius, 5) * Moon.Gm / Math.Pow(at.Length * MoonAt.Length, 3)
            * (1.5 * Math.Pow(at.Unit.Dot(MoonAt.Unit), 2) - 0.5);
        double Slope(Vector3d axis) => (Potential(position + 50 * axis) - Potential(position - 50 * axis)) / 100;
        Vector3d expected = new(Slope(Vector3d.UnitX), Slope(Vector3d.UnitY), Slope(Vector3d.UnitZ));
        Near.Within(expected, SolidTide.Acceleration(position, MoonAt, Moon.Gm, 0.3), 1e-8 * expected.Length);
    });

    [Theory]
    [InlineData(Shadow.Conical)]
    [InlineData(Shadow.Cylindrical)]
    public void Sunlight_pushes_away_from_the_Sun_by_the_inverse_square_and_not_in_the_shadow(Shadow shadow)
    {
        Near.Within(new(-0.02 * 4.56e-6 / 4, 0, 0), RadiationPressure.Acceleration(new(0, 0, 7e6), 2 * SunAt, 0.02, shadow), 1e-12);
        Assert.Equal(1, RadiationPressure.LitFraction(new(7e6, 0, 0), SunAt, shadow));
        Assert.Equal(1, RadiationPressure.LitFraction(new(-3e6, 6.4e6, 0), SunAt, shadow));
        Assert.Equal(0, RadiationPressure.LitFraction(new(-3e6, 6.35e6, 0), SunAt, shadow));
        Assert.Equal(0, RadiationPressure.LitFraction(new(-7e6, 0, 0), SunAt, shadow));
    }

    [Fact]
    public void The_penumbra_lets_through_the_rays_from_the_Suns_disc_that_miss_the_Earth() =>
        Gen.Select(Seeded.Uniform(2e6, 4e7), Seeded.Uniform(-1.2, 1.2)).Check(drawn =>
        {
            Vector3d position = new(-drawn.Item1, Earth.Radius + drawn.Item1 * drawn.Item2 * Sun.Radius / Sun.AstronomicalUnit, 0);
            const int Rays = 20_000;
            int clear = Enumerable.Range(0, Rays).Count(ray =>
            {
                (double y, double z) = Math.SinCos(ray * Math.PI * (3 - Math.Sqrt(5)));
                Vector3d source = SunAt + Sun.Radius * Math.Sqrt((ray + 0.5) / Rays) * new Vector3d(0, y, z);
                return position.Cross((source - position).Unit).Length > Earth.Radius;
            });
            Assert.Equal((double)clear / Rays, RadiationPressure.LitFraction(position, SunAt, Shadow.Conical), 2e-3);
        }, 40);

    [Fact]
    public void Beyond_the_umbra_the_eclipse_is_annular()
    {
        double earth = Earth.Radius / 3e9, sun = Sun.Radius / (Sun.AstronomicalUnit + 3e9);
        Near.Relative(1 - earth * earth / (sun * sun), RadiationPressure.LitFraction(new(-3e9, 0, 0), SunAt, Shadow.Conical), 1e-5);
    }

    [Theory]
    [InlineData(0, 0, 500e3, 0.03)]
    [InlineData(40, 30, 500e3, 0.03)]
    [InlineData(20, 50, 800e3, 0.05)]
    [InlineData(0, 0, 35786e3, 0.15)]
    public void Albedo_is_close_to_the_upward_flux_from_all_the_ground_in_view(
        double latitude, double longitude, double height, double tolerance)
    {
        Vector3d position = TestFields.Point(latitude, longitude, height), up = position.Unit;
        Vector3d east = Vector3d.UnitZ.Cross(up).Unit, north = up.Cross(east);
        double flux = GaussLegendreRule.Integrate(
            (angle, azimuth) =>
            {
                Vector3d ground = Math.Cos(angle) * up + Math.Sin(angle) * (Math.Cos(azimuth) * north + Math.Sin(azimuth) * east);
                Vector3d ray = position - Earth.Radius * ground;
                double radiance = (0.219 + 0.410 * ground.Z * ground.Z) * Math.Max(0, ground.X) / Math.PI;
                double area = Earth.Radius * Earth.Radius * Math.Sin(angle);
                return radiance * ground.Dot(ray.Unit) * up.Dot(ray.Unit) / ray.LengthSquared * area;
            },
            0, Math.Acos(Earth.Radius / position.Length), 0, Math.Tau, 64);
        Near.Within(4.56e-6 * flux * up, Albedo.Acceleration(position, SunAt, 1), tolerance * 4.56e-6 * flux);
    }

    [Fact]
    public void There_is_no_albedo_over_the_night_side() => Assert.Equal(0, Albedo.Acceleration(new(-1e6, 7e6, 0), SunAt, 1).Length);
}
