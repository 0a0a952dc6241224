using Apsis.Catalog.Lifetime;

namespace Apsis.Reports.Charts;

/// <summary>Perigee and apogee against time, with the window of re-entry as a band around the perigee.</summary>
internal static class DescentChart
{
    /// <summary>More descents than this cannot be told apart.</summary>
    public const int MaxDescents = 6;

    public static Chart Of(IReadOnlyList<StoredDescent> descents)
    {
        bool single = descents.Count == 1;
        List<Curve> curves = [];
        List<Band> bands = [];
        foreach ((int colour, StoredDescent descent) in descents.Index())
        {
            Mark mark = descent.Points.Count > 1 ? Mark.Line : Mark.Cross;
            curves.Add(new(single ? "perigee" : descent.Label, Perigees(descent, 1), mark) { Colour = colour });
            curves.Add(new(
                single ? "apogee" : null, [.. descent.Points.Select(point => (Chart.Date(point.Time), point.ApogeeKm))],
                mark == Mark.Line ? Mark.Dashed : mark)
            {
                Colour = colour,
            });
            if (Window(descent, single, colour) is { } band)
            {
                bands.Add(band);
            }
        }

        string title = single ? $"{(descents[0].Median is null ? "Orbit" : "Descent")} of {descents[0].Label}" : "The soonest descents";
        return new Chart(title, new("Date (UTC)", AxisScale.Date), new("Mean height (km)"), curves) { Bands = bands }.WithRegions();
    }

    /// <summary>
    /// The median's perigee, stretched in time to end at each end of the window. An end beyond the horizon is left at the median.
    /// </summary>
    private static Band? Window(StoredDescent descent, bool labelled, int colour)
    {
        if (descent is not { Median: { } median, Points: [var first, _, ..] } || median <= first.Time)
        {
            return null;
        }

        double StretchTo(DateTime? end) => ((end ?? median) - first.Time) / (median - first.Time);
        string label = descent.P95 is null ? "5 to 50% (95% is beyond the horizon)" : "5 to 95%";
        return new(labelled ? label : null, Perigees(descent, StretchTo(descent.P05)), Perigees(descent, StretchTo(descent.P95)), colour);
    }

    private static (double X, double Y)[] Perigees(StoredDescent descent, double stretch) =>
        [.. descent.Points.Select(point =>
            (Chart.Date(descent.Points[0].Time + stretch * (point.Time - descent.Points[0].Time)), point.PerigeeKm))];
}
