using System.Globalization;
using System.Security;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;

namespace Apsis.Reports.Charts;

/// <summary>Unseen spots on a drawn chart, whose titles give the values under the pointer.</summary>
internal static class HoverValues
{
    /// <summary>A point nearer than this to the last spot of its series gets none.</summary>
    private const double SpacingPixels = 14;

    private const int MaxSpots = 300;

    /// <summary>The axes are those of the chart as it was drawn.</summary>
    public static string Of(Chart chart, Axis x, Axis y)
    {
        Curve[] series =
        [
            .. chart.Curves,
            .. chart.Bands.Where(band => band.Label is not null)
                .SelectMany(band => new Curve[] { new(band.Label, band.Lower), new(band.Label, band.Upper) }),
        ];
        var spots = new StringBuilder("<g class=\"values\" fill-opacity=\"0\">");
        int count = 0;
        foreach ((string? label, var points, _) in series)
        {
            ScreenPoint? last = null;
            foreach ((double X, double Y) point in points)
            {
                ScreenPoint at = x.Transform(point.X, point.Y, y);
                if (!double.IsFinite(at.X + at.Y) || last?.DistanceTo(at) < SpacingPixels || ++count > MaxSpots)
                {
                    continue;
                }

                last = at;
                string?[] lines = [Svg.Plain(label), Value(chart.X, x, point.X), Value(chart.Y, y, point.Y)];
                string title = SecurityElement.Escape(string.Join('\n', lines.OfType<string>()));
                spots.Append(
                    CultureInfo.InvariantCulture, $"<circle cx=\"{at.X:0}\" cy=\"{at.Y:0}\" r=\"8\"><title>{title}</title></circle>");
            }
        }

        return spots.Append("</g>").ToString();
    }

    private static string Value(ChartAxis described, Axis drawn, double value)
    {
        const double DaysWithHours = 20;
        string text = described.Scale == AxisScale.Date
            ? DateTimeAxis.ToDateTime(value, TimeSpan.FromSeconds(1)).ToString(
                drawn.ActualMaximum - drawn.ActualMinimum < DaysWithHours ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd", CultureInfo.InvariantCulture)
            : value.ToString("G5", CultureInfo.InvariantCulture);
        return $"{Svg.Plain(described.Label)}: {text}";
    }
}
