namespace Apsis.Reports.Charts;

/// <summary>The size that a chart is laid out for, in pixels. Its text stays legible when it is shown at about that size.</summary>
internal sealed record ChartSize(int Width, int Height)
{
    /// <summary>A file of its own.</summary>
    public static ChartSize File { get; } = new(720, 400);

    /// <summary>Half the width of a page.</summary>
    public static ChartSize Page { get; } = new(580, 360);

    public static ChartSize Phone { get; } = new(350, 350);
}
