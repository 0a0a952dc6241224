using Apsis.Catalog;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;

namespace Apsis.Reports.Tables;

/// <summary>Gravity at points, as rows.</summary>
internal static class GravityTable
{
    private static readonly string[] Columns = ["x_m", "y_m", "z_m", "potential_m2_s2", "ax_m_s2", "ay_m_s2", "az_m_s2"];
    private static readonly string[] JacobianColumns = [.. from row in "xyz" from column in "xyz" select $"zonal_da{row}_d{column}_per_s2"];

    /// <summary>
    /// Each point with its potential and acceleration, and with the Jacobian of <paramref name="zonals"/> if there are any.
    /// </summary>
    public static Rows Of(
        IEnumerable<Vector3d> points, Func<Vector3d, (double Potential, Vector3d Acceleration)> gravity, ZonalField? zonals) => new(
        zonals is null ? Columns : [.. Columns, .. JacobianColumns],
        points.Select(IReadOnlyList<object?> (point) =>
        {
            (double potential, Vector3d acceleration) = gravity(point);
            object[] jacobian = zonals?.JacobianAt(point) is var (x, y, z) ? [.. Cells(x), .. Cells(y), .. Cells(z)] : [];
            return [.. Cells(point), potential, .. Cells(acceleration), .. jacobian];
        }));

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static object[] Cells(Vector3d vector) => [vector.X + 0.0, vector.Y + 0.0, vector.Z + 0.0];
}
