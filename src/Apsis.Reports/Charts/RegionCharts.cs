using Apsis.Analysis.Regions;
using Apsis.Dynamics;
using Apsis.Dynamics.Time;

namespace Apsis.Reports.Charts;

/// <summary>The protected regions on a chart of heights, and the longitude of an object near the geostationary ring.</summary>
internal static class RegionCharts
{
    private const int Grey = 7;

    /// <summary>A chart of heights in km against time, with the part of each protected region shaded that its orbits come near.</summary>
    public static Chart WithRegions(this Chart heights)
    {
        (double X, double Y)[] points = [.. heights.Curves.SelectMany(curve => curve.Points)];
        if (points.Length == 0)
        {
            return heights;
        }

        (double first, double last) = (points.Min(point => point.X), points.Max(point => point.X));
        (double lowest, double highest) = (1000 * points.Min(point => point.Y), 1000 * points.Max(point => point.Y));
        Band Shade(string label, double floor, double ceiling) =>
            new(label, [(first, floor / 1000), (last, floor / 1000)], [(first, ceiling / 1000), (last, ceiling / 1000)], Grey);
        ProtectedRegion leo = ProtectedRegion.Leo, geo = ProtectedRegion.Geo;
        bool startsAboveLeo = points.All(point => point.X > first || 1000 * point.Y > leo.Highest);
        Band? band = Geostationary.IsNear(lowest, highest) ? Shade("Protected region", geo.Lowest, geo.Highest)
            : startsAboveLeo && lowest < 1.5 * leo.Highest ? Shade("Protected region", Math.Min(lowest, 0.9 * leo.Highest), leo.Highest)
            : null;
        return band is null ? heights : heights with { Bands = [band, .. heights.Bands] };
    }

    public static Chart Longitudes(IEnumerable<Curve> curves) =>
        new("Mean longitude", new("UTC", AxisScale.Date), new("Degrees east"), [.. curves]);

    /// <summary>A longitude as lines that break at the date line, or as dots if it moves too far between points to be joined.</summary>
    public static IEnumerable<Curve> Longitude(
        string? label, IEnumerable<(Instant Time, double Longitude)> path, int colour, bool asDots = false)
    {
        const double MaxJoinedDegrees = 45;
        (double X, double Y)[] points = [.. path.Select(point => (Chart.Date(point.Time), point.Longitude / Angle.Degree))];
        double[] jumps = [.. points.Zip(points.Skip(1), (one, next) => Math.Abs(next.Y - one.Y))];
        if (asDots || jumps.Any(jump => Math.Min(jump, 360 - jump) > MaxJoinedDegrees))
        {
            yield return new(label, points, Mark.Dots) { Colour = colour };
            yield break;
        }

        for (int from = 0, to = 1; to <= points.Length; to++)
        {
            if (to == points.Length || jumps[to - 1] > 180)
            {
                yield return new(from == 0 ? label : null, points[from..to]) { Colour = colour };
                from = to;
            }
        }
    }
}
