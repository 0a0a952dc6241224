using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Tests.Gravity;

/// <summary>Degree 2190, where unscaled sums overflow beyond about 56° of latitude.</summary>
public class HighDegreeTests
{
    private static readonly GravityField Field = TestFields.Synthetic(2190, 2190);
    private static readonly Geopotential Clenshaw = new(Field);
    private static readonly PinesGeopotential Pines = new(Field);

    /// <summary>
    /// The values are from GeographicLib 2.1.2, through the benchmark's driver. Near the poles the last bit of the latitude's sine moves
    /// a term of degree n by n²/2 times as much, which is 3e-10 here, in any program.
    /// </summary>
    [Theory]
    [InlineData(90, 0, 0, -232.1947867994, 8.5616952864580e-3, 1.0119554602622e-2, -3.7271653116390e-3, 3e-10)]
    [InlineData(89.9, 30, 0, -150.64427347409, -9.5568599556209e-3, -9.3650228328503e-3, -2.9709578189322e-2, 3e-10)]
    [InlineData(68, -120, 0, -636.58735507858, -1.6659093936444e-2, -1.4003211818560e-2, -5.6177641434977e-3, 1e-11)]
    [InlineData(45, 10, 0, -90.615315021701, 1.3012664758073e-3, -8.7754312807717e-4, 2.9887678064739e-4, 1e-11)]
    [InlineData(0, 77, 0, -374.14878517343, 6.6659454142298e-5, 4.2541990550425e-4, 1.4469550245769e-4, 1e-11)]
    [InlineData(-30, 200, 200e3, -0.72202438056148, -4.3378428899044e-5, 7.5795582252584e-5, 7.5706064634503e-5, 1e-11)]
    [InlineData(-80, 5, 0, -32.460649902822, 2.6297411538902e-2, 2.3621907524316e-3, -2.2685885726530e-2, 1e-11)]
    [InlineData(-90, 0, 0, -112.15891436616, 1.5530706787711e-2, -8.1594678565086e-3, 9.2624460835116e-3, 3e-10)]
    public void Both_methods_agree_with_GeographicLib(
        double latitude, double longitude, double height, double potential, double ax, double ay, double az, double tolerance)
    {
        Vector3d point = TestFields.Point(latitude, longitude, height), expected = new(ax, ay, az);
        foreach (var actual in new[] { Clenshaw.NonCentral(point), Pines.NonCentral(point) })
        {
            Near.Relative(potential, actual.Potential, tolerance);
            Near.Within(expected, actual.Acceleration, tolerance * expected.Length);
        }
    }

    [Fact]
    public void Gravity_on_the_surface_is_finite_and_near_its_usual_value_at_every_latitude() => Assert.All(
        Enumerable.Range(-90, 181),
        latitude => Assert.InRange(Clenshaw.At(TestFields.Point(latitude, 7 * latitude, 0)).Acceleration.Length, 9.7, 9.95));
}
