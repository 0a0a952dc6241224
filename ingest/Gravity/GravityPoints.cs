using Apsis.Catalog.Sources;
using Apsis.Dynamics;
using Apsis.Dynamics.Frames;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>Reads a user's table of Earth-fixed points at which gravity is wanted.</summary>
internal static class GravityPoints
{
    /// <summary>Dry land, by the Dead Sea, goes down to about 420 m below the ellipsoid.</summary>
    private const double DeepestMetres = 500;

    private const double FarthestMetres = 1e13;

    public static IReadOnlyList<string> Columns { get; } = ["x_m", "y_m", "z_m"];

    /// <summary>The good points, of which there is at least one, and the rows that were rejected.</summary>
    public static (IReadOnlyList<Vector3d> Points, IReadOnlyList<Rejection> Rejections) Read(string path)
    {
        var file = InputFile.Open(path);
        Table table = Table.Find(file, [.. Columns]) ?? throw file.Refusal(file.FirstData.Number, file.Head.Count == 0
            ? "the file is empty."
            : $"there is no header with x_m, y_m and z_m (Earth-fixed metres). The file begins {Field.Quote(file.FirstData.Text)}.");
        var (points, contents) = (new List<Vector3d>(), new FileContents());
        table.ReadRows(contents, row => points.Add(Point(row)));
        return points.Count > 0 ? (points, contents.Rejections) : throw (contents.Rejections is [var first, ..]
            ? file.Refusal(first.Line, first.Reason + (contents.Rejections.Count > 1 ? " No other row could be used either." : ""))
            : file.Refusal(table.Header.Number, "there are no points under the header."));
    }

    private static Vector3d Point(Row row)
    {
        double Read(string column) => row.Number(column, -FarthestMetres, FarthestMetres);
        Vector3d point = new(Read("x_m"), Read("y_m"), Read("z_m"));
        if (point.Length < 1e6)
        {
            throw new BadRecordException(
                Invariant($"the point is inside the Earth, {point.Length:F0} m from its centre. Is it in kilometres? Give metres."));
        }

        double depth = -Geodetic.FromEarthFixed(point).Height;
        return depth <= DeepestMetres ? point : throw new BadRecordException(Invariant(
            $"the point is inside the Earth, {depth / 1000:F1} km below the ellipsoid. Gravity models hold only from the surface up."));
    }
}
