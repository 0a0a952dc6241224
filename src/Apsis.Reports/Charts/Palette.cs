using System.Text.RegularExpressions;
using OxyPlot;
using static System.FormattableString;

namespace Apsis.Reports.Charts;

/// <summary>The colours of charts.</summary>
internal static partial class Palette
{
    public static readonly OxyColor Paper = OxyColors.White, Ink = OxyColor.Parse("#17212B");
    public static readonly OxyColor Frame = OxyColor.Parse("#AEB8C2"), Grid = OxyColor.Parse("#E8ECF0");

    /// <summary>Okabe and Ito's colours, which people with any common colour blindness can tell apart.</summary>
    private static readonly OxyColor[] Series =
        [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#17212B", "#999999" }.Select(OxyColor.Parse)];

    /// <summary>The colours that a page's style sheet may set, by their variables.</summary>
    private static readonly Dictionary<string, string> Variables = new[]
    {
        (Paper, "card"), (Ink, "ink"), (Frame, "frame"), (Grid, "grid"), (Series[0], "accent"), (Series[1], "second"),
    }.ToDictionary(pair => Invariant($"rgb({pair.Item1.R},{pair.Item1.G},{pair.Item1.B})"), pair => pair.Item2);

    public static OxyColor Of(int index) => Series[index % Series.Length];

    /// <summary>
    /// An SVG that takes its colours from the page that it is in, light or dark. Not every viewer of files could show it.
    /// </summary>
    public static string Themed(string svg) => StyledColour().Replace(
        svg, colour => Variables.TryGetValue(colour.Value, out string? name) ? $"var(--{name},{colour.Value})" : colour.Value);

    [GeneratedRegex(@"(?<=(fill|stroke):)rgb\([0-9,]+\)(?=[^<>]*>)")]
    private static partial Regex StyledColour();
}
