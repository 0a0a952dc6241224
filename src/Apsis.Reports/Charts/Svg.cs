using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Apsis.Reports.Charts;

/// <summary>Draws a chart as SVG that scales with its container and needs nothing from outside.</summary>
internal static partial class Svg
{
    private const byte BandOpacity = 60;
    private const double PhoneTickSpacing = 0.7;

    /// <summary>An <c>svg</c> element, which is both a file of its own and fit to put inline in HTML.</summary>
    public static string Draw(Chart chart) => Draw(chart, ChartSize.File);

    public static string Draw(Chart chart, ChartSize size) =>
        chart.Below is { } below ? Stacked(DrawOne(chart, size), DrawOne(below, size), size.Width, size.Height) : DrawOne(chart, size);

    /// <summary>Text without the characters that XML cannot hold, and without OxyPlot's markup for subscripts.</summary>
    public static string? Plain(string? text) =>
        text is null ? null : Subscript().Replace(string.Concat(text.Where(c => XmlConvert.IsXmlChar(c) && !char.IsControl(c))), "$1 {");

    private static string Stacked(string upper, string lower, int width, int height) => FormattableString.Invariant($"""
        <svg viewBox="0 0 {width} {2 * height}" role="img" width="{width}" height="{2 * height}" xmlns="http://www.w3.org/2000/svg">
        {upper}
        <g transform="translate(0 {height})">{lower}</g>
        </svg>
        """);

    private static string DrawOne(Chart chart, ChartSize size)
    {
        bool isPhone = size == ChartSize.Phone;
        var model = new PlotModel
        {
            Title = Plain(chart.Title),
            TitleFontSize = isPhone ? 13 : 15,
            ClipTitle = false,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = isPhone ? 11 : 13,
            Background = Palette.Paper,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Frame,
            Padding = isPhone ? new(2, 4, 14, 6) : new(12, 8, 24, 12),
            Culture = CultureInfo.InvariantCulture,
        };
        (Axis x, Axis y) = (AxisOf(chart.X, AxisPosition.Bottom), AxisOf(chart.Y, AxisPosition.Left));
        x.IntervalLength *= isPhone ? PhoneTickSpacing : 1;
        model.Axes.Add(x);
        model.Axes.Add(y);
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = model.DefaultFontSize - 1,
            LegendItemSpacing = 12,
            LegendMargin = 4,
            LegendPadding = 4,
        });
        bool Drawable(double value, ChartAxis axis) => double.IsFinite(value) && (value > 0 || axis.Scale != AxisScale.Logarithmic);
        IEnumerable<DataPoint> Points(IEnumerable<(double X, double Y)> points) => points
            .Where(point => Drawable(point.X, chart.X) && Drawable(point.Y, chart.Y))
            .Select(point => new DataPoint(point.X, point.Y));

        foreach (Band band in chart.Bands)
        {
            OxyColor shade = OxyColor.FromAColor(BandOpacity, Palette.Of(band.Colour));
            var area = new AreaSeries { Title = Plain(band.Label), Fill = shade, Color = shade, Color2 = shade, StrokeThickness = 0 };
            area.Points.AddRange(Points(band.Lower));
            area.Points2.AddRange(Points(band.Upper));
            model.Series.Add(area);
        }

        foreach ((int index, Curve curve) in chart.Curves.Index())
        {
            LineSeries line = SeriesOf(curve, Palette.Of(curve.Colour ?? index));
            line.Points.AddRange(Points(curve.Points));
            model.Series.Add(line);
        }

        AddLimits(model, chart);

        // librsvg ignores dominant-baseline, so the text is placed by its measured height.
        string svg = SvgExporter.ExportToString(
            model, size.Width, size.Height, isDocument: false, new Ruler(size), useVerticalTextAlignmentWorkaround: true);
        return Embeddable(svg, size, HoverValues.Of(chart, x, y));
    }

    /// <summary>An annotation does not stretch the axis, so each limit gets an unseen point too.</summary>
    private static void AddLimits(PlotModel model, Chart chart)
    {
        double anyHeight = chart.Curves.SelectMany(curve => curve.Points).Select(point => point.Y).FirstOrDefault(double.NaN);
        foreach (Limit limit in chart.Limits)
        {
            model.Series.Add(new LineSeries { LineStyle = LineStyle.None, Points = { new(limit.X, anyHeight) } });
            model.Annotations.Add(new LineAnnotation
            {
                Type = LineAnnotationType.Vertical,
                X = limit.X,
                Text = Plain(limit.Label),
                Color = Palette.Ink,
                LineStyle = LineStyle.Dash,
                TextLinePosition = 0,
                TextHorizontalAlignment = HorizontalAlignment.Left,
                TextVerticalAlignment = VerticalAlignment.Bottom,
            });
        }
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
            AxisScale.Logarithmic => new LogarithmicAxis { LabelFormatter = LogarithmicLabel },
            AxisScale.Date => new DateTimeAxis { IntervalLength = position == AxisPosition.Bottom ? 90 : 45 },
            _ => new LinearAxis { IntervalLength = position == AxisPosition.Bottom ? 80 : 45 },
        };
        axis.Title = Plain(described.Label);
        axis.Position = position;
        axis.AxisTitleDistance = 10;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Grid;
        axis.TicklineColor = Palette.Frame;
        axis.MinorTickSize = 0;
        (axis.MinimumPadding, axis.MaximumPadding) = (0.03, 0.03);
        if (axis is DateTimeAxis)
        {
            axis.LabelFormatter = value => DateTimeAxis.ToDateTime(value, TimeSpan.FromSeconds(1))
                .ToString(DateFormat(axis.ActualMaximum - axis.ActualMinimum), CultureInfo.InvariantCulture);
        }

        return axis;
    }

    /// <summary>
    /// Drops the prologue, shortens coordinates to a tenth of a pixel, and gives the clip paths ids that another chart won't have.
    /// </summary>
    private static string Embeddable(string svg, ChartSize size, string hover)
    {
        string element = svg[svg.IndexOf("<svg", StringComparison.Ordinal)..];
        string shortened = Geometry().Replace(element, attribute => SpareDigits().Replace(attribute.Value, "$1"));
        string suffix = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(shortened)))[..8];
        string attributes = FormattableString.Invariant($" viewBox=\"0 0 {size.Width} {size.Height}\" role=\"img\"");
        string whole = ClipId().Replace(shortened, $"$0-{suffix}").Insert("<svg".Length, attributes);
        return whole.Insert(whole.LastIndexOf("</svg>", StringComparison.Ordinal), hover);
    }

    private static string LogarithmicLabel(double value) =>
        value.ToString(value is >= 0.01 and < 1e4 ? "0.###" : "0.#e0", CultureInfo.InvariantCulture);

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
    private sealed class Ruler(ChartSize size) : PdfRenderContext(size.Width, size.Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.58 * fontSize * (text?.Length ?? 0) + 2, 1.2 * fontSize);
    }
}
