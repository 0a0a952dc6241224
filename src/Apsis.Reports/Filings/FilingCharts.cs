using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Regions;
using Apsis.Analysis.Rules;
using Apsis.Dynamics.Time;
using Apsis.Reports.Charts;

namespace Apsis.Reports.Filings;

/// <summary>The charts of a filing.</summary>
internal static class FilingCharts
{
    /// <summary>A path is cut into about so many stretches, of which the lowest perigee and the highest apogee are drawn.</summary>
    private const int Stretches = 250;

    public static Chart Decay(Filing filing)
    {
        (Window life, Instant epoch) = (filing.Main.Lifetime, filing.Disposal.Start.Epoch);
        Instant fixedUntil = filing.Disposal.Decay.LastChange ?? filing.Disposal.Decay.Start, end = filing.Path[^1].Time;
        CurvePoint[] path = Thinned(filing.Path, fixedUntil);

        // The free decay is stretched in time to end at a date of the window.
        bool comesDown = double.IsFinite(life.Median) && epoch + life.Median > fixedUntil && end > fixedUntil;
        (double X, double Y)[] Line(Func<CurvePoint, double> height, double seconds)
        {
            double stretch = comesDown ? Math.Max(0, epoch + seconds - fixedUntil) / (end - fixedUntil) : 1;
            Instant TimeOf(CurvePoint point) => point.Time > fixedUntil ? fixedUntil + stretch * (point.Time - fixedUntil) : point.Time;
            return [.. path.Select(point => (Chart.Date(TimeOf(point)), height(point) / 1000))];
        }

        (double X, double Y)[] perigee = Line(point => point.PerigeeHeight, life.Median);
        (double X, double Y)[] apogee = Line(point => point.ApogeeHeight, life.Median);
        double latest = double.IsFinite(life.P95) ? life.P95 : life.Median;
        Band window = new(
            double.IsFinite(life.P95) ? "5 to 95%" : "5 to 50%",
            Line(point => point.PerigeeHeight, life.P05), Line(point => point.PerigeeHeight, comesDown ? latest : 0));

        // A limit far beyond the window would leave the decay in a corner.
        double reachYears = Math.Min(1.5 * latest / Instant.SecondsPerYear, filing.HorizonYears);
        IEnumerable<Limit> limits =
            from limit in Limits(filing, 0)
            where limit.Points[0].Y < reachYears
            select new Limit(limit.Label!, Chart.Date(epoch + limit.Points[0].Y * Instant.SecondsPerYear));
        Curve[] curves = [new("perigee", perigee), new("apogee", apogee, Mark.Dashed)];
        string title = comesDown ? "The median decay" : "The orbit";
        var chart = new Chart(title, new("Date (UTC)", AxisScale.Date), new("Mean height (km)"), curves)
        {
            Bands = comesDown ? [window] : [],
            Limits = [.. limits],
        };
        return chart.WithRegions();
    }

    public static IEnumerable<Chart> Sensitivities(Filing filing)
    {
        Sensitivity changes = filing.Sensitivity;
        if (changes.OfLeastPerigee is [var first, .., var last])
        {
            double edge = (first.Perigee > ProtectedRegion.Geo.Lowest ? ProtectedRegion.Geo : ProtectedRegion.Leo).Highest / 1000;
            bool isNear = Math.Abs(first.Least / 1000 - edge) < 1000;
            Curve ceiling = new("top of the protected region", [(first.Perigee / 1000, edge), (last.Perigee / 1000, edge)], Mark.Dashed);
            Curve least = new("least perigee", [.. changes.OfLeastPerigee.Select(point => (point.Perigee / 1000, point.Least / 1000))]);
            Curve[] curves = isNear ? [least, ceiling] : [least];
            return [new("The least perigee in 100 years", new("Perigee that it is left at (km)"), new("Height (km)"), curves)];
        }

        double perigeeKm = filing.Disposal.Decay.Orbit.PerigeeHeight / 1000;
        return
        [
            Trade(
                filing, "Lifetime against height", "Perigee at the epoch, with the apogee moved as far (km)", perigeeKm,
                [.. changes.ToHeight.Select(point => (perigeeKm + point.Shift / 1000, point.Lifetime))]),
            Trade(filing, "Lifetime against drag", "Factor on Cd·A/m", 1, changes.ToDrag),
        ];
    }

    private static Chart Trade(Filing filing, string title, string label, double planned, IReadOnlyList<(double X, Window Window)> points)
    {
        bool hasWindows = points.Any(point => point.Window.P05 < point.Window.P95);
        double own = points.Single(point => point.X == planned).Window.Median / Instant.SecondsPerYear;
        Curve[] curves =
        [
            SweepChart.Median(hasWindows ? "median" : "central case", points, colour: 0),
            new("as planned", [(planned, own)], Mark.Cross) { Colour = 0 },
            .. Limits(filing, points[0].X, points[^1].X),
        ];
        return SweepChart.Frame(title, label, curves, hasWindows ? [SweepChart.Between("5 to 95%", points, filing.HorizonYears, 0)] : []);
    }

    private static IEnumerable<Curve> Limits(Filing filing, params double[] ends) =>
        SweepChart.Limits(ends.Select(x => (x, filing.Disposal.Start.Epoch, filing.Main.Rules)))
            .Select((limit, index) => limit with { Colour = 1 + index });

    /// <summary>The path in few points. Those at the last change and at the end are kept, as the heights jump there.</summary>
    private static CurvePoint[] Thinned(IReadOnlyList<CurvePoint> path, Instant change)
    {
        const int Last = 60;
        int size = 1 + path.Count / Stretches;
        IEnumerable<CurvePoint> Envelope(IEnumerable<CurvePoint> points) => points.Chunk(size).Select(stretch =>
            new CurvePoint(stretch[0].Time, stretch.Min(point => point.PerigeeHeight), stretch.Max(point => point.ApogeeHeight)));
        CurvePoint[] after = [.. path.Where(point => point.Time > change)];
        int kept = after is [.., { PerigeeHeight: < 200e3 }] ? Last : 1;
        return
        [
            .. Envelope(path.Where(point => point.Time < change)), .. path.Where(point => point.Time == change),
            .. Envelope(after.SkipLast(kept)), .. after.TakeLast(kept),
        ];
    }
}
