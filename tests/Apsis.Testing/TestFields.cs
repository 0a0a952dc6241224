using System.Globalization;
using System.IO.Compression;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Gravity;

namespace Apsis.Testing;

/// <summary>Gravity fields of high degree, and points to try them at.</summary>
public static class TestFields
{
    private const double Radius = 6378136.3;

    private static readonly Lazy<GravityField> Published = new(ReadEgm96);

    /// <summary>The whole of EGM96, from the reference data.</summary>
    public static GravityField Egm96 => Published.Value;

    /// <summary>
    /// Coefficients spread evenly within Kaula's rule, ±1e-5/n². They come from whole-number arithmetic, so they are the same
    /// everywhere.
    /// </summary>
    public static GravityField Synthetic(int degree, int order) => new(
        "synthetic", Earth.Gm, Radius, degree, order,
        from m in Enumerable.Range(0, order + 1)
        from n in Enumerable.Range(m, degree + 1 - m)
        where n >= 2
        select (n, m, Kaula(n, 2 * m), m == 0 ? 0 : Kaula(n, 2 * m + 1)));

    /// <summary>
    /// The point at a geocentric latitude and longitude in degrees, and a height above the ellipsoid, to the nearest 1/8 m.
    /// </summary>
    public static Vector3d Point(double latitude, double longitude, double height)
    {
        (double sin, double cos) = double.SinCosPi(latitude / 180);
        (double y, double x) = double.SinCosPi(longitude / 180);
        double eighths = 8 * (Earth.Radius * (1 - Earth.Flattening * sin * sin) + height);
        return new Vector3d(Math.Round(eighths * cos * x), Math.Round(eighths * cos * y), Math.Round(eighths * sin)) / 8;
    }

    private static double Kaula(int n, int index)
    {
        ulong bits = (((ulong)n << 32) + (ulong)index) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 31)) * 0x9E3779B97F4A7C15;
        return 1e-5 / n / n * Math.ScaleB((long)bits >> 11, -52);
    }

    private static GravityField ReadEgm96()
    {
        string path = ReferenceData.PathOf("gravity/nga/egm96_to360.ascii.gz");
        using var file = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        return new("EGM96", Earth.Gm, Radius, 360, 360,
            from line in file.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            let words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            let cells = Array.ConvertAll(words, cell => double.Parse(cell, CultureInfo.InvariantCulture))
            select ((int)cells[0], (int)cells[1], cells[2], cells[3]));
    }
}
