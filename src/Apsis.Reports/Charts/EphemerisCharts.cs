using Apsis.Analysis.Ephemerides;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Reports.Charts;

/// <summary>The charts of <c>apsis propagate</c>.</summary>
internal static class EphemerisCharts
{
    private const int MostInLegend = 8;

    private static readonly ChartAxis Time = new("UTC", AxisScale.Date);

    /// <summary>Geodetic height against time or, from the averaged method, the mean perigee and apogee. Events are marked.</summary>
    public static Chart Heights(IReadOnlyList<Track> tracks) => new(
        tracks[0].Points[0].Mean is null ? "Geodetic height" : "Mean perigee and apogee",
        Time,
        new("Height (km)"),
        [.. tracks.SelectMany((track, colour) => HeightCurves(track, tracks.Count <= MostInLegend).Select(curve => curve with { Colour = colour }))]);

    public static Chart Budgets(Track track) => new(
        $"Forces on {Label(track)}",
        Time,
        new("Acceleration (m/s²)", AxisScale.Logarithmic),
        [
            .. from force in Budget.Forces.Index()
               let points = track.Budgets.Select(row => (X: Chart.Date(row.Time), Y: row.Sizes[force.Index])).Where(point => point.Y > 1e-13).ToList()
               where points.Count > 0
               select new Curve(force.Item, points, points.Count < track.Budgets.Count ? Mark.Dots : Mark.Line),
        ]);

    /// <summary>Error against cost, with one line for the steps of each formulation and integrator, and one colour for each formulation.</summary>
    public static Chart Trials(Track track) => new(
        $"Error and cost of each method on {Label(track)} (dashed: rk4)",
        new("Evaluations of the forces", AxisScale.Logarithmic),
        new("Error (m)", AxisScale.Logarithmic),
        [
            .. from formulation in track.Trials.Where(trial => trial.Error > 0).GroupBy(trial => trial.Method.Formulation.Name).Index()
               from line in formulation.Item.GroupBy(trial => trial.Method.Stepping.Integrator).Reverse().Index()
               select new Curve(
                   line.Index == 0 ? formulation.Item.Key : null,
                   [.. line.Item.Select(trial => ((double)trial.Evaluations!.Value, trial.Error!.Value))],
                   line.Item.Count() == 1 ? Mark.Cross : line.Item.Key == IntegratorKind.Rk4 ? Mark.Dashed : Mark.Line)
               {
                   Colour = formulation.Index,
               },
        ]);

    private static string Label(Track track) => track.Name ?? track.Id;

    private static IEnumerable<Curve> HeightCurves(Track track, bool labelled)
    {
        List<(double, double)> Of(Func<TrackPoint, double> height) => [.. track.Points.Select(point => (Chart.Date(point.Time), height(point) / 1000))];
        string? label = labelled ? Label(track) : null;
        return track.Points[0].Mean is not null
            ? [new(label, Of(point => point.Mean!.Value.PerigeeHeight)), new(null, Of(point => point.Mean!.Value.ApogeeHeight), Mark.Dashed)]
            :
            [
                new(label, Of(point => point.Height)),
                new(null, [.. track.Events.Select(found => (Chart.Date(found.Time), found.Height / 1000))], Mark.Dots),
            ];
    }
}
