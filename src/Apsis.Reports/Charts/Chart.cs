using Apsis.Dynamics.Time;

namespace Apsis.Reports.Charts;

internal enum AxisScale
{
    Linear,
    Logarithmic,

    /// <summary>Values come from <see cref="Chart.Date(DateTime)"/>.</summary>
    Date,
}

/// <summary>An axis. Its label names the unit.</summary>
internal sealed record ChartAxis(string Label, AxisScale Scale = AxisScale.Linear);

internal enum Mark
{
    Line,
    Dashed,
    Dots,

    /// <summary>A few large symbols.</summary>
    Cross,
}

/// <summary>A series of points. One without a label is left out of the legend.</summary>
internal sealed record Curve(string? Label, IReadOnlyList<(double X, double Y)> Points, Mark Mark = Mark.Line)
{
    /// <summary>Its place in the palette, where it is to share a colour with another curve or a band.</summary>
    public int? Colour { get; init; }
}

/// <summary>The shaded area between two lines.</summary>
internal sealed record Band(
    string? Label, IReadOnlyList<(double X, double Y)> Lower, IReadOnlyList<(double X, double Y)> Upper, int Colour = 0);

/// <summary>An upright line with a label, such as the date by which a rule must be met.</summary>
internal sealed record Limit(string Label, double X);

/// <summary>A chart, described without reference to how it is drawn.</summary>
internal sealed record Chart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Curve> Curves)
{
    public IReadOnlyList<Band> Bands { get; init; } = [];

    public IReadOnlyList<Limit> Limits { get; init; } = [];

    /// <summary>A second chart, drawn under this one in the same picture.</summary>
    public Chart? Below { get; init; }

    public static double Date(DateTime utc) => OxyPlot.Axes.DateTimeAxis.ToDouble(utc);

    public static double Date(Instant time) => Date(time.ToUtc());
}
