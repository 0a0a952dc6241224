using Apsis.Analysis.Frozen;
using Apsis.Catalog.Frozen;
using Apsis.Dynamics;
using Apsis.Reports.Charts;
using static System.FormattableString;

namespace Apsis.Reports.Frozen;

/// <summary>The charts of <c>frozen --plot</c>.</summary>
internal static class FrozenPlots
{
    /// <summary>As many satellites or curves as there are colours.</summary>
    public const int MaxDrawn = 8;

    /// <summary>The plane of the eccentricity vector. One satellite is drawn with its box; several get a colour each.</summary>
    public static Chart Watch(IReadOnlyList<WatchPaths> satellites) => new(
        $"Mean eccentricity vector{(satellites is [var named] ? $" of {named.Label}" : "s")}",
        new("1000 e cos ω"),
        new("1000 e sin ω"),
        satellites is [var only]
            ?
            [
                new("predicted", InPlane(only.Predicted)),
                new("observed", InPlane(only.Observed), Mark.Dots),
                new("frozen point", Centre(only), Mark.Cross),
                .. Box(only).Select((side, index) =>
                    new Curve(index == 0 ? "control box" : null, InPlane(side), Mark.Dashed) { Colour = 7 }),
            ]
            :
            [
                .. satellites.SelectMany((paths, colour) => new Curve[]
                {
                    new(paths.Label, InPlane(paths.Predicted)) { Colour = colour },
                    new(null, InPlane(paths.Observed), Mark.Dots) { Colour = colour },
                    new(null, Centre(paths), Mark.Cross) { Colour = colour },
                }),
            ]);

    /// <summary>The frozen eccentricity against whichever of i and a has more values, with curves for the other.</summary>
    public static Chart Designs(DesignGrid request, IReadOnlyList<DesignRow> rows)
    {
        bool bySize = request.Sizes.Count > request.Inclinations.Count;
        string Label(DesignRow row) => (request.Theories.Count > 1 ? row.Theory + " " : "") + (bySize
            ? request.Inclinations is [null] ? "sun-synchronous" : Invariant($"i = {row.Inclination / Angle.Degree:0.###}°")
            : request.Sizes is [null] ? "a as solved" : Invariant($"a = {row.SemiMajorAxis / 1000:0.###} km"));
        (double X, double Y) Point(FrozenOrbit orbit) =>
            (bySize ? orbit.SemiMajorAxis / 1000 : orbit.Inclination / Angle.Degree, 1000 * orbit.Point.Vector.Imaginary);

        // Dots, because a line would join the branches on either side of a critical inclination.
        var groups = rows.Where(row => row.Orbit is not null).GroupBy(Label, row => Point(row.Orbit!)).ToList();
        int stride = Math.Max(1, (groups.Count + MaxDrawn - 1) / MaxDrawn);
        return new(
            "Frozen eccentricity", new(bySize ? "mean semi-major axis (km)" : "mean inclination (deg)"), new("1000 e sin ω"),
            [
                .. groups.Where((_, index) => index % stride == 0)
                    .Select(group => new Curve(group.Key, [.. group], group.Count() > 1 ? Mark.Dots : Mark.Cross)),
            ]);
    }

    private static (double X, double Y)[] InPlane(IEnumerable<(double E, double ArgpDeg)> points) =>
        [.. points.Select(at => (1000 * at.E * double.CosPi(at.ArgpDeg / 180), 1000 * at.E * double.SinPi(at.ArgpDeg / 180)))];

    private static (double X, double Y)[] Centre(WatchPaths paths) =>
        InPlane(paths is { FrozenE: { } e, FrozenArgpDeg: { } perigee } ? [(e, perigee)] : []);

    /// <summary>The outline of the box. Without a limit on e it is only two sides, drawn as long as they are apart.</summary>
    private static (double E, double ArgpDeg)[][] Box(WatchPaths paths)
    {
        const int Segments = 24;
        if (paths is not { FrozenE: { } e, FrozenArgpDeg: { } perigee })
        {
            return [];
        }

        double band = paths.EBand ?? e * paths.ArgpBandDeg * Angle.Degree, inner = Math.Max(0, e - band);
        double[] angles = [.. Enumerable.Range(0, Segments + 1).Select(step => perigee + paths.ArgpBandDeg * (2.0 * step / Segments - 1))];
        return paths.EBand is null
            ? [[(e + band, angles[0]), (inner, angles[0])], [(inner, angles[^1]), (e + band, angles[^1])]]
            : [[.. angles.Select(angle => (e + band, angle)), .. angles.Reverse().Select(angle => (inner, angle)), (e + band, angles[0])]];
    }
}
