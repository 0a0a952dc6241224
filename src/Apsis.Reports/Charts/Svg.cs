using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Apsis.Reports.Charts;

/// <summary>Draws a chart as SVG that scales with its container and needs nothing from outside.</summary>
internal static partial class Svg
{
    private const int Width = 720;
    private const int Height = 400;

    /// <summary>Okabe and Ito's colours, which people with any common colour blindness can tell apart.</summary>
    private static readonly OxyColor[] Palette =
        [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999" }.Select(OxyColor.Parse)];

    /// <summary>An <c>svg</c> element, which is both a file of its own and fit to put inline in HTML.</summary>
    public static string Draw(Chart chart) => chart.Below is { } below ? Stacked(DrawOne(chart), DrawOne(below)) : DrawOne(chart);

    private static string Stacked(string upper, string lower) => FormattableString.Invariant($"""
        <svg viewBox="0 0 {Width} {2 * Height}" role="img" width="{Width}" height="{2 * Height}" xmlns="http://www.w3.org/2000/svg">
        {upper}
        <g transform="translate(0 {Height})">{lower}</g>
        </svg>
        """);

    private static string DrawOne(Chart chart)
    {
        var model = new PlotModel
        {
            Title = Plain(chart.Title),
            TitleFontSize = 15,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColor.Parse("#999999"),
            Padding = new(12, 8, 24, 12),
            Culture = System.Globalization.CultureInfo.InvariantCulture,
        };
        model.Axes.Add(AxisOf(chart.X, AxisPosition.Bottom));
        model.Axes.Add(AxisOf(chart.Y, AxisPosition.Left));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
        });
        bool Drawable(double value, ChartAxis axis) => double.IsFinite(value) && (value > 0 || axis.Scale != AxisScale.Logarithmic);
        IEnumerable<DataPoint> Points(IEnumerable<(double X, double Y)> points) => points
            .Where(point => Drawable(point.X, chart.X) && Drawable(point.Y, chart.Y))
            .Select(point => new DataPoint(point.X, point.Y));

        foreach (Band band in chart.Bands)
        {
            OxyColor shade = OxyColor.FromAColor(50, Palette[band.Colour % Palette.Length]);
            var area = new AreaSeries { Title = Plain(band.Label), Fill = shade, Color = shade, Color2 = shade, StrokeThickness = 0 };
            area.Points.AddRange(Points(band.Lower));
            area.Points2.AddRange(Points(band.Upper));
            model.Series.Add(area);
        }

        foreach ((int index, Curve curve) in chart.Curves.Index())
        {
            LineSeries line = SeriesOf(curve, Palette[(curve.Colour ?? index) % Palette.Length]);
            line.Points.AddRange(Points(curve.Points));
            model.Series.Add(line);
        }

        return Embeddable(SvgExporter.ExportToString(model, Width, Height, isDocument: false, new Ruler()));
    }

    private static LineSeries SeriesOf(Curve curve, OxyColor colour) => new()
    {
        Title = Plain(curve.Label),
        Color = colour,
        StrokeThickness = 1.6,
        LineStyle = curve.Mark switch { Mark.Line => LineStyle.Solid, Mark.Dashed => LineStyle.Dash, _ => LineStyle.None },
        MarkerType = curve.Mark switch { Mark.Dots => MarkerType.Circle, Mark.Cross => MarkerType.Plus, _ => MarkerType.None },
        MarkerSize = curve.Mark == Mark.Cross ? 7 : 2,
        MarkerFill = colour,
        MarkerStroke = colour,
        MarkerStrokeThickness = curve.Mark == Mark.Cross ? 2 : 0,
    };

    private static Axis AxisOf(ChartAxis described, AxisPosition position)
    {
        Axis axis = described.Scale switch
        {
            AxisScale.Logarithmic => new LogarithmicAxis { StringFormat = "0.#e0" },
            AxisScale.Date => new DateTimeAxis { IntervalLength = position == AxisPosition.Bottom ? 90 : 45 },
            _ => new LinearAxis { IntervalLength = position == AxisPosition.Bottom ? 80 : 45 },
        };
        axis.Title = Plain(described.Label);
        axis.Position = position;
        axis.AxisTitleDistance = 10;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.Parse("#E8E8E8");
        axis.MinorTickSize = 0;
        (axis.MinimumPadding, axis.MaximumPadding) = (0.03, 0.03);
        if (axis is DateTimeAxis)
        {
            axis.LabelFormatter = value => DateTimeAxis.ToDateTime(value, TimeSpan.FromSeconds(1))
                .ToString(DateFormat(axis.ActualMaximum - axis.ActualMinimum), CultureInfo.InvariantCulture);
        }

        return axis;
    }

    /// <summary>Text without the characters that XML cannot hold, and without OxyPlot's markup for subscripts.</summary>
    private static string? Plain(string? text) =>
        text is null ? null : Subscript().Replace(string.Concat(text.Where(c => XmlConvert.IsXmlChar(c) && !char.IsControl(c))), "$1 {");

    /// <summary>
    /// Drops the prologue, shortens coordinates to a tenth of a pixel, and gives the clip paths ids that another chart won't have.
    /// </summary>
    private static string Embeddable(string svg)
    {
        string element = svg[svg.IndexOf("<svg", StringComparison.Ordinal)..];
        string shortened = Geometry().Replace(element, attribute => SpareDigits().Replace(attribute.Value, "$1"));
        string suffix = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(shortened)))[..8];
        string attributes = FormattableString.Invariant($" viewBox=\"0 0 {Width} {Height}\" role=\"img\"");
        return ClipId().Replace(shortened, $"$0-{suffix}").Insert("<svg".Length, attributes);
    }

    private static string DateFormat(double spanDays) => spanDays switch
    {
        > 2500 => "yyyy",
        > 200 => "yyyy-MM",
        > 6 => "yyyy-MM-dd",
        _ => "MM-dd HH:mm",
    };

    [GeneratedRegex(@"([_^])\{")]
    private static partial Regex Subscript();

    [GeneratedRegex(""" (points|cx|cy|x|y|x1|x2|y1|y2)="[-0-9., ]*"(?=[^<>]*>)""")]
    private static partial Regex Geometry();

    [GeneratedRegex(@"(\.[0-9])[0-9]+")]
    private static partial Regex SpareDigits();

    [GeneratedRegex("""(?<=<clipPath id="|<g clip-path="url\(#)clipPath[0-9]+""")]
    private static partial Regex ClipId();

    /// <summary>Measures text generously: a browser's font is often wider than the one that OxyPlot knows, and would be clipped.</summary>
    private sealed class Ruler() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.58 * fontSize * (text?.Length ?? 0) + 2, 1.2 * fontSize);
    }
}
