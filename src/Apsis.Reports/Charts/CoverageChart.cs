namespace Apsis.Reports.Charts;

/// <summary>The share of real falls that a hindcast's windows held, beside the share that they claim.</summary>
internal static class CoverageChart
{
    private const double ClaimedPercent = 90;

    /// <summary>Each point has a lead or a year, as <paramref name="across"/> says, and a percentage.</summary>
    public static Chart Of(string across, IReadOnlyList<(double X, double Y)> held)
    {
        (double X, double Y)[] ends = held.Count == 0 ? [] : [held[0], held[^1]];
        return new(
            "Real falls inside the 5–95% window",
            new(across),
            new("Share of forecasts (%)"),
            [
                new("Real", held) { Colour = 0 },
                new(null, held, Mark.Cross) { Colour = 0 },
                new("Claimed", [.. ends.Select(end => (end.X, ClaimedPercent))], Mark.Dashed) { Colour = 1 },
            ]);
    }
}
