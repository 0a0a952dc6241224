using Apsis.Analysis.Ephemerides;
using Apsis.Analysis.Regions;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Reports.Charts;

/// <summary>The charts of <c>apsis propagate</c>.</summary>
internal static class EphemerisCharts
{
    /// <summary>The colours of the palette: no more curves than this can be told apart by colour alone.</summary>
    private const int Colours = 8;

    /// <summary>Accelerations below this many m/s² would only stretch the axis.</summary>
    private const double MinForce = 1e-13;

    private static readonly ChartAxis Time = new("UTC", AxisScale.Date);

    /// <summary>
    /// Geodetic height against time or, from the averaged method, the mean perigee and apogee. Events are marked. Mean orbits near the
    /// geostationary ring get their longitudes below.
    /// </summary>
    public static Chart Heights(IReadOnlyList<Track> tracks)
    {
        Curve[] curves =
        [
            .. from track in tracks.Index()
               from curve in HeightCurves(track.Item, tracks.Count <= Colours)
               select curve with { Colour = track.Index },
        ];
        double[] heights = [.. curves.SelectMany(curve => curve.Points, (_, point) => point.Y)];
        AxisScale scale = heights.Min() > 1 && heights.Max() > 20 * heights.Min() ? AxisScale.Logarithmic : AxisScale.Linear;
        bool isMean = tracks.All(track => track.Points[^1].Mean is not null);
        var chart = new Chart(isMean ? "Mean perigee and apogee" : "Geodetic height", Time, new("Height (km)", scale), curves);
        bool isGeostationary = isMean && Geostationary.IsNear(1000 * heights.Min(), 1000 * heights.Max());
        return chart.WithRegions() with { Below = isGeostationary ? Longitudes(tracks) : null };
    }

    /// <summary>Every force but the central one. One that comes and goes is drawn as dots.</summary>
    public static Chart Budgets(Track track) => new(
        $"Perturbing forces on {track.Name ?? track.Id}",
        Time,
        new("Acceleration (m/s²)", AxisScale.Logarithmic),
        [
            .. from force in Budget.Forces.Index().Skip(1)
               let all = track.Budgets.Select(row => (X: Chart.Date(row.Time), Y: row.Sizes[force.Index]))
               let points = all.Where(point => point.Y > MinForce).ToList()
               where points.Count > 0
               select new Curve(force.Item, points, points.Count < track.Budgets.Count ? Mark.Dots : Mark.Line),
        ]);

    /// <summary>For each formulation, the least error that any integrator reached at each cost.</summary>
    public static Chart Trials(Track track) => new(
        $"The least error for the cost, on {track.Name ?? track.Id}",
        new("Evaluations of the forces", AxisScale.Logarithmic),
        new("Error (m)", AxisScale.Logarithmic),
        [
            .. from formulation in track.Trials.Where(trial => trial.Error > 0).GroupBy(trial => trial.Method.Formulation.Name).Index()
               let best = Unbeaten([.. formulation.Item])
               select new Curve(
                   formulation.Item.Key, best, best.Count == 1 ? Mark.Cross : formulation.Index < Colours ? Mark.Line : Mark.Dashed),
        ]);

    private static Chart Longitudes(IReadOnlyList<Track> tracks) => RegionCharts.Longitudes(
        tracks.SelectMany((track, index) => RegionCharts.Longitude(
            tracks.Count <= Colours ? track.Id : null,
            track.Points.Select(point => (point.Time, Geostationary.Longitude(point.Mean!.Value, point.Time))),
            colour: index)));

    private static List<(double X, double Y)> Unbeaten(Trial[] trials) =>
    [
        .. from trial in trials
           where !trials.Any(other => other.Evaluations <= trial.Evaluations && other.Error < trial.Error)
           orderby trial.Evaluations
           select ((double)trial.Evaluations!.Value, trial.Error!.Value),
    ];

    private static IEnumerable<Curve> HeightCurves(Track track, bool labelled)
    {
        List<(double, double)> Of(Func<TrackPoint, double> height) =>
            [.. track.Points.Select(point => (Chart.Date(point.Time), height(point) / 1000))];
        string? label = labelled ? track.Id : null;
        return track.Points[^1].Mean is not null
            ?
            [
                new(label, Of(point => point.Mean!.Value.PerigeeHeight)),
                new(null, Of(point => point.Mean!.Value.ApogeeHeight), Mark.Dashed),
            ]
            :
            [
                new(label, Of(point => point.Height)),
                new(null, [.. track.Events.Select(found => (Chart.Date(found.Time), found.Height / 1000))], Mark.Dots),
            ];
    }
}
