using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>Potential and acceleration against GeographicLib's, on one core, with the same coefficients and points.</summary>
internal sealed class GravitySuite : Suite
{
    private const int RequiredRatio = 6;
    private const int HighestDegree = 2190;

    /// <summary>Seconds a call of Debian's build of GeographicLib 2.1.2 on the peers' machine.</summary>
    private static readonly (int Degree, double? Seconds)[] Published =
        [(8, null), (20, 2.97e-6), (70, 31.6e-6), (360, 751e-6), (HighestDegree, 26.8e-3)];

    public override string Name => "gravity";

    public override IEnumerable<Figure> Run()
    {
        using var peer = new GeographicLibPeer();
        foreach ((int degree, double? published) in Published)
        {
            GravityField field = TestFields.Synthetic(degree, degree);
            Geopotential gravity = new(field);
            Vector3d[] points = Spiral(degree < HighestDegree ? 100 : 4);
            double seconds = Timing.Median(() => Array.ForEach(points, point => gravity.At(point))) / points.Length;
            string what = $"Degree {degree}";
            string? required = degree is 70 or 360 ? $"{RequiredRatio} times" : null;
            yield return peer.IsInstalled
                ? Figure.Speed(what, seconds, "GeographicLib", peer.Run(field, points).Seconds) with { Required = required }
                : published is { } theirs ? Figure.Beside(what, seconds, "GeographicLib", theirs)
                : new(what, Figure.Time(seconds));
            if (degree == HighestDegree && peer.IsInstalled)
            {
                yield return Agreement(peer, field, gravity);
            }
        }
    }

    /// <summary>Points at 400 km, spread evenly over the globe.</summary>
    private static Vector3d[] Spiral(int count) =>
    [
        .. from index in Enumerable.Range(0, count)
           select TestFields.Point(Math.Asin((2 * index + 1.0) / count - 1) / Angle.Degree, 137.5 * index, 400e3),
    ];

    /// <summary>On the surface, where the highest degrees count most.</summary>
    private static Figure Agreement(GeographicLibPeer peer, GravityField field, Geopotential gravity)
    {
        double[] latitudes = [.. Enumerable.Range(-18, 37).Select(step => 5.0 * step), 89.9, 89.999];
        Vector3d[] points = [.. latitudes.Select(latitude => TestFields.Point(latitude, 7 * latitude, 0))];
        double largest = points.Zip(peer.Run(field, points).Values).Max(pair =>
            (gravity.NonCentral(pair.First).Acceleration - pair.Second.Acceleration).Length / gravity.At(pair.First).Acceleration.Length);
        return new(
            $"Degree {field.Degree}, on the surface from pole to pole",
            $"within {largest:0.0e0} of GeographicLib's acceleration, relative");
    }
}
