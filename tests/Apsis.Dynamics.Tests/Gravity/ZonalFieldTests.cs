using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Tests.Gravity;

public class ZonalFieldTests
{
    private static readonly GravityField Field = GravityField.BuiltIn.Truncate(70, 0);
    private static readonly ZonalField Zonals = new(Field);

    [Fact]
    public void Potential_and_acceleration_agree_with_Clenshaw_summation() => GeopotentialTests.Points.Check(point =>
    {
        Geopotential clenshaw = new(Field);
        Near.Relative(clenshaw.At(point).Potential, Zonals.At(point).Potential, 1e-15);
        Vector3d whole = clenshaw.At(point).Acceleration, rest = clenshaw.NonCentral(point).Acceleration;
        Near.Within(whole, Zonals.At(point).Acceleration, 2e-15 * whole.Length);
        Near.Within(rest, Zonals.NonCentral(point).Acceleration, 1e-13 * rest.Length);
    });

    [Fact]
    public void The_Jacobian_is_symmetric_and_has_zero_trace() => GeopotentialTests.Points.Check(point =>
    {
        (Vector3d x, Vector3d y, Vector3d z) = Zonals.JacobianAt(point);
        double rounding = 4e-15 * Field.Gm / Math.Pow(point.Length, 3);
        Near.Within(new(x.Y, y.Z, z.X), new(y.X, z.Y, x.Z), rounding);
        Assert.Equal(0, x.X + y.Y + z.Z, rounding);
    });

    /// <summary>Only the non-central part is differenced, so that the smallest zonal counts; the central part has a closed form.</summary>
    [Fact]
    public void The_Jacobian_matches_finite_differences() => GeopotentialTests.Points.Check(point =>
    {
        Geopotential clenshaw = new(Field);
        double size = Field.Gm / Math.Pow(point.Length, 3);
        foreach (Vector3d axis in new[] { Vector3d.UnitX, Vector3d.UnitY, Vector3d.UnitZ })
        {
            Vector3d rest =
                (clenshaw.NonCentral(point + 16 * axis).Acceleration - clenshaw.NonCentral(point - 16 * axis).Acceleration) / 32;
            Vector3d central = size * (3 * point.Unit.Dot(axis) * point.Unit - axis);
            Near.Within(central + rest, Zonals.JacobianAt(point).Apply(axis), 1e-11 * size);
        }
    });
}
