using Apsis.Analysis.Air;
using static System.FormattableString;

namespace Apsis.Reports.Charts;

/// <summary>The chart of <c>apsis density</c>.</summary>
internal static class AirChart
{
    /// <summary>More profiles than this get no legend.</summary>
    private const int MaxLabels = 8;

    private static readonly ChartAxis Density = new("Density (kg/m³)", AxisScale.Logarithmic);
    private static readonly ChartAxis Height = new("Height (km)");

    /// <summary>One line for each profile.</summary>
    public static Chart OfProfiles(IReadOnlyList<AirReading[]> profiles, AirProfile kind, string atmosphere) => new(
        Title(atmosphere),
        kind == AirProfile.Height ? Height : new("Mean local solar time (h)"),
        kind == AirProfile.Height || Spread(profiles.SelectMany(profile => profile)) ? Density : Density with { Scale = AxisScale.Linear },
        [.. profiles.Select(profile => new Curve(
            profiles.Count <= MaxLabels ? Label(profile[0].Point, kind) : null,
            [.. profile.Select(
                reading => (kind == AirProfile.Height ? reading.Point.HeightKm : reading.Point.LocalTimeHours, reading.Air.Density))]))]);

    /// <summary>Against height, or against time if the points are all at one height.</summary>
    public static Chart OfPoints(IReadOnlyList<AirReading> readings, string atmosphere)
    {
        bool level = readings.Count > 1 && readings.All(reading => reading.Point.HeightKm == readings[0].Point.HeightKm);
        var points = readings.Select(reading => (level ? Chart.Date(reading.Point.TimeUtc) : reading.Point.HeightKm, reading.Air.Density));
        return new(
            Title(atmosphere),
            level ? new("Time (UTC)", AxisScale.Date) : Height,
            Spread(readings) ? Density : Density with { Scale = AxisScale.Linear },
            [new(null, [.. points.Where(point => point.Density > 0)], Mark.Dots)]);
    }

    private static string Title(string atmosphere) => $"Air density by {atmosphere}";

    /// <summary>Whether the densities span enough for a logarithmic axis.</summary>
    private static bool Spread(IEnumerable<AirReading> readings) =>
        readings.Max(reading => reading.Air.Density) > 10 * readings.Min(reading => reading.Air.Density);

    private static string Label(AirPoint point, AirProfile kind) =>
        Invariant($"{point.TimeUtc:yyyy-MM-dd HH:mm}, latitude {point.LatitudeDeg}°, ")
        + (kind == AirProfile.Height ? Invariant($"longitude {point.LongitudeDeg}°") : Invariant($"{point.HeightKm} km"));
}
