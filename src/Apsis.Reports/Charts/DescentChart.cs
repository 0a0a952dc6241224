using Apsis.Catalog.Lifetime;

namespace Apsis.Reports.Charts;

/// <summary>Perigee and apogee against time, with the window of re-entry as a band around the perigee.</summary>
internal static class DescentChart
{
    /// <summary>More descents than this cannot be told apart.</summary>
    public const int MaxDescents = 6;

    /// <summary>The gap between the bars of windows, as a share of the greatest height.</summary>
    private const double BarSpacing = 0.015;

    public static Chart Of(IReadOnlyList<StoredDescent> descents)
    {
        bool single = descents.Count == 1;
        double highestKm = descents.SelectMany(descent => descent.Points).Select(point => point.ApogeeKm).DefaultIfEmpty().Max();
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
            if (single && Window(descent) is { } band)
            {
                bands.Add(band);
            }
            else if (descent is { P05: { } early, P95: { } late, Points: [.., var last] })
            {
                // Bands of several colours would blend into grey, so each window is a bar under the end of its descent.
                double height = last.PerigeeKm - (colour + 1) * BarSpacing * highestKm;
                curves.Add(new(null, [(Chart.Date(early), height), (Chart.Date(late), height)]) { Colour = colour });
            }
        }

        string title = single ? $"{(descents[0].Median is null ? "Orbit" : "Descent")} of {descents[0].Label}" : "The soonest descents";
        return new Chart(title, new("Date (UTC)", AxisScale.Date), new("Mean height (km)"), curves) { Bands = bands }.WithRegions();
    }

    /// <summary>
    /// The median's perigee, stretched in time to end at each end of the window. An end beyond the horizon is left at the median.
    /// </summary>
    private static Band? Window(StoredDescent descent)
    {
        if (descent is not { Median: { } median, Points: [var first, _, ..] } || median <= first.Time)
        {
            return null;
        }

        double StretchTo(DateTime? end) => ((end ?? median) - first.Time) / (median - first.Time);
        string label = descent.P95 is null ? "5 to 50% (95% is beyond the horizon)" : "5 to 95%";
        return new(label, Perigees(descent, StretchTo(descent.P05)), Perigees(descent, StretchTo(descent.P95)));
    }

    private static (double X, double Y)[] Perigees(StoredDescent descent, double stretch) =>
        [.. descent.Points.Select(point =>
            (Chart.Date(descent.Points[0].Time + stretch * (point.Time - descent.Points[0].Time)), point.PerigeeKm))];
}
