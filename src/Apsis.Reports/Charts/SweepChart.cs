using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Reports.Charts;

/// <summary>The lifetime and its window against a swept number, with the time by which each rule wants the satellite down.</summary>
internal static class SweepChart
{
    /// <summary>More values of a second number than this cannot be told apart, so the chart takes some, evenly spaced.</summary>
    private const int MaxCurves = 5;

    /// <summary>Windows of more curves than this would hide one another.</summary>
    private const int MaxBands = 3;

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["altitude_km"] = "Mean height (km)",
        ["perigee_km"] = "Perigee (km)",
        ["apogee_km"] = "Apogee (km)",
        ["i_deg"] = "Inclination (°)",
        ["ltan"] = "Local time at the ascending node (h)",
        ["mass_kg"] = "Mass (kg)",
        ["area_m2"] = "Mean cross-section (m²)",
        ["mission_years"] = "Mission (years)",
        ["disposal_perigee_km"] = "Disposal perigee (km)",
        ["disposal_delta_v_m_s"] = "Disposal burn (m/s)",
        ["sail_area_m2"] = "Mean cross-section with the sail (m²)",
        ["f107"] = "Solar flux F10.7 (sfu)",
    };

    public static Chart Of(TradeStudy study)
    {
        var families = study.Cases.GroupBy(one => one.Values[^1] * (one.Values.Length - 1)).ToArray();
        int shown = Math.Min(families.Length, MaxCurves);
        families = [.. Enumerable.Range(0, shown).Select(index => families[index * (families.Length - 1) / Math.Max(1, shown - 1)])];
        List<Curve> curves = [];
        List<Band> bands = [];
        foreach ((int colour, var family) in families.Index())
        {
            (double X, Window Window)[] points =
                [.. family.Where(one => one.Point.Lifetime is not null).Select(one => (one.Values[0], one.Point.Lifetime!.Value))];
            curves.Add(Median(study.Names.Count > 1 ? Invariant($"{study.Names[1]} {family.Key}") : "median", points, colour));
            if (shown <= MaxBands || colour == shown / 2)
            {
                bands.Add(Between(bands.Count == 0 ? "5 to 95%" : null, points, study.HorizonYears, colour));
            }
        }

        // A limit that moves with the second number is drawn for each of its values.
        var limits = families.SelectMany(family => Limits(family.Select(one => (one.Values[0], one.Point.Epoch, one.Point.Rules))))
            .DistinctBy(limit => (limit.Label, limit.Points[0]));
        curves.AddRange(limits.GroupBy(limit => limit.Label).SelectMany((same, index) =>
            same.Select((limit, copy) => limit with { Colour = shown + index, Label = copy == 0 ? limit.Label : null })));
        return Frame("Lifetime and the rules' limits", Labels.GetValueOrDefault(study.Names[0], study.Names[0]), curves, bands);
    }

    public static Chart Frame(string title, string label, IReadOnlyList<Curve> curves, IReadOnlyList<Band> bands) =>
        new(title, new(label), new("Years from the epoch to re-entry", AxisScale.Logarithmic), curves) { Bands = bands };

    public static Curve Median(string label, IReadOnlyList<(double X, Window Window)> points, int colour)
    {
        (double, double Y)[] line = [.. points.Select(point => (point.X, point.Window.Median / Instant.SecondsPerYear))];
        return new(label, line, line.Count(point => double.IsFinite(point.Y)) > 1 ? Mark.Line : Mark.Cross) { Colour = colour };
    }

    /// <summary>The window, cut off at the horizon.</summary>
    public static Band Between(string? label, IReadOnlyList<(double X, Window Window)> points, double horizonYears, int colour)
    {
        var within = points.Where(point => point.Window.P05 is > 0 and < double.PositiveInfinity).ToArray();
        (double, double)[] Edge(Func<Window, double> seconds) =>
            [.. within.Select(point => (point.X, Math.Min(seconds(point.Window) / Instant.SecondsPerYear, horizonYears)))];
        return new(label, Edge(window => window.P05), Edge(window => window.P95), colour);
    }

    /// <summary>A dashed line for each limit, in years from the epoch. Rules with the same limit share one.</summary>
    public static IEnumerable<Curve> Limits(IEnumerable<(double X, Instant Epoch, IReadOnlyList<RuleResult> Rules)> cases) =>
        from rule in
            from one in cases
            from result in one.Rules
            where result is { Start: not null, LimitYears: not null }
            let years = (result.Start!.Value - one.Epoch) / Instant.SecondsPerYear + result.LimitYears!.Value
            group (one.X, Y: Math.Round(years, 2)) by result.Rule
        group rule by string.Join(' ', rule) into same
        orderby same.First().First().Y
        select new Curve(string.Join(", ", same.Select(rule => rule.Key)), [.. same.First()], Mark.Dashed);
}
