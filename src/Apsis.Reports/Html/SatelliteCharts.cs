using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Reports.Charts;

namespace Apsis.Reports.Html;

/// <summary>The charts of a satellite's page. Each is null where the catalog has nothing to draw.</summary>
internal static class SatelliteCharts
{
    private const int RecentNights = 14;

    private static readonly ChartAxis Time = new("UTC", AxisScale.Date);

    public static Chart? Decay(ReportReader reader, ForecastRow row)
    {
        var curve = reader.Curve(row.RunId, row.SatelliteId);
        List<(double Time, MeanElements Orbit)> observed = Observed(reader, row);
        if (curve.Count == 0 && observed.Count == 0)
        {
            return null;
        }

        List<(double X, double Y)> perigee = [.. curve.Select(point => (At(point.Time), point.Perigee))];
        List<(double X, double Y)> apogee = [.. curve.Select(point => (At(point.Time), point.Apogee))];
        bool isEccentric = row.ApogeeKm > 10 * Math.Max(200, row.PerigeeKm ?? 0);
        var height = new ChartAxis("Mean height, km", isEccentric ? AxisScale.Logarithmic : AxisScale.Linear);
        List<Curve> curves = [new("Apogee", apogee) { Colour = 1 }, new("Perigee", perigee) { Colour = 0 }];
        if (observed.Count > 0)
        {
            List<(double, double)> Dots(Func<MeanElements, double> metres) =>
                [.. observed.Select(point => (point.Time, metres(point.Orbit) / 1000))];
            curves.Add(new(null, Dots(orbit => orbit.ApogeeHeight), Mark.Dots) { Colour = 1 });
            curves.Add(new("Observed", Dots(orbit => orbit.PerigeeHeight), Mark.Dots) { Colour = 0 });
            curves.AddRange(ManoeuvreParts.Marks(ManoeuvreStore.Read(reader.Catalog, row.RunId, row.SatelliteId), observed));
        }

        if (row is not { ReentryUtc: { } median, ReentryP05Utc: { } early, ReentryP95Utc: { } late }
            || perigee.Count < 2 || At(median) <= perigee[0].X)
        {
            return new("Perigee and apogee", Time, height, curves);
        }

        // The band is the median curve run faster and slower, so as to end at the two ends of the window.
        List<(double, double)> Ending(List<(double X, double Y)> points, string end)
        {
            double start = points[0].X, usualEnd = At(median), newEnd = At(end);
            return [.. points.Select(point => (double.Lerp(start, newEnd, (point.X - start) / (usualEnd - start)), point.Y))];
        }

        // A second band, around the apogee, would lie over this one and turn it grey.
        Band window = new("90% window", Ending(perigee, early), Ending(perigee, late));
        return new("Perigee and apogee", Time, height, curves) { Bands = [window] };
    }

    public static Chart? NightToNight(ReportReader reader, ForecastRow row)
    {
        List<ForecastRow> nights = reader.History(row.SatelliteId)
            .Where(night => night.ReentryUtc is not null)
            .GroupBy(night => night.AsOf, (_, runs) => runs.Last())
            .ToList();

        // The recent nights are all drawn, and ever fewer of the older ones.
        nights = [.. nights.Where((_, index) => nights.Count - 1 - index is var age && age % (1 + age / RecentNights) == 0)];
        List<(double, double)> Line(Func<ForecastRow, string?> date) =>
            [.. nights.Select(night => (At(night.AsOf), At(date(night) ?? night.ReentryUtc!)))];
        return nights.Count < 2 ? null : new(
            "The forecast from night to night", new("As of", AxisScale.Date), new("Re-entry", AxisScale.Date),
            [new("Median", Line(night => night.ReentryUtc)), new(null, Line(night => night.ReentryUtc), Mark.Dots) { Colour = 0 }])
        {
            Bands = [new("90% window", Line(night => night.ReentryP05Utc), Line(night => night.ReentryP95Utc))],
        };
    }

    public static Chart? Ballistic(ReportReader reader, ForecastRow row)
    {
        var arcs = reader.Arcs(row.RunId, row.SatelliteId);
        if (arcs.Count == 0 || row.CdAreaOverMassM2Kg is not { } fitted)
        {
            return null;
        }

        List<(double, double)> Dots(bool used) =>
            [.. arcs.Where(arc => arc.Used == used).Select(arc => ((At(arc.Start) + At(arc.End)) / 2, arc.Value))];
        List<(double, double)> Level(double value) => [(At(arcs[0].Start), value), (At(arcs[^1].End), value)];
        double sigma = row.CdAreaOverMassSigmaM2Kg ?? 0;
        return new(
            "The ballistic fit", Time, new("Cd·A/m, m²/kg"),
            [
                new("In use", Level(fitted)),
                new("Arcs fitted", Dots(true), Mark.Dots) { Colour = 2 },
                new("Left out", Dots(false), Mark.Cross) { Colour = 7 },
            ])
        {
            Bands = [new("±1σ", Level(fitted - sigma), Level(fitted + sigma))],
        };
    }

    public static Chart? Eccentricity(ReportReader reader, WatchRow row)
    {
        if (row is not { MeanE: { } e, MeanArgpDeg: { } perigee })
        {
            return null;
        }

        double centre = row.FrozenArgpDeg ?? 180;
        (double, double) Point(double argp, double eccentricity) =>
            (centre + Angle.Signed((argp - centre) * Angle.Degree) / Angle.Degree, 1000 * eccentricity);
        var evolution = reader.Evolution(row.RunId, row.SatelliteId);
        List<(double, double)> Path(string kind) =>
            [.. evolution.Where(point => point.Kind == kind).Select(point => Point(point.Argp, point.E))];

        // A perigee that goes all the way round would be drawn jumping back across the chart, so it gets dots.
        return new(
            "Eccentricity and perigee", new("Argument of perigee, degrees"), new("Mean eccentricity × 1000"),
            [
                new("Predicted", Path("predicted"), row.Outcome == "frozen" ? Mark.Line : Mark.Dots),
                new("Observed", Path("observed"), Mark.Dots) { Colour = 7 },
                new("Now", [Point(perigee, e)], Mark.Cross) { Colour = 2 },
                new("Frozen point", row.FrozenE is { } frozen ? [(centre, 1000 * frozen)] : [], Mark.Cross) { Colour = 1 },
                .. row is { HasBox: true, FrozenE: { } middle, EBand: { } half, ArgpBandDeg: { } wide }
                    ? new Curve[] { new("Control box", Box(centre, wide, 1000 * middle, 1000 * half), Mark.Dashed) { Colour = 6 } }
                    : [],
            ])
        {
            Limits = row is { HasBox: true, FrozenE: not null, EBand: null, ArgpBandDeg: { } band }
                ? [new("Control box", centre - band), new("", centre + band)]
                : [],
        };
    }

    private static (double, double)[] Box(double x, double halfWidth, double y, double halfHeight) =>
        [.. new[] { (-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1) }.Select(
            corner => (x + corner.Item1 * halfWidth, y + corner.Item2 * halfHeight))];

    private static double At(string time) => Chart.Date(SqlText.ToTime(time));

    /// <summary>The element sets up to the forecast's, over a span like the one that is left.</summary>
    private static List<(double Time, MeanElements Orbit)> Observed(ReportReader reader, ForecastRow row)
    {
        if (row.EpochUtc is null)
        {
            return [];
        }

        var entry = new SatelliteEntry(row.SatelliteId, row.Name, SqlText.ToTime(row.AsOf), SqlText.ToTime(row.EpochUtc));
        var history = TimeSpan.FromDays(Math.Max(60, 3 * (row.LifetimeDays ?? 3650)));
        return ObservedOrbits.Read(reader.Catalog, entry, history, new(GravityField.BuiltIn))
            .ConvertAll(dot => (Chart.Date(dot.Time), dot.Orbit));
    }
}
