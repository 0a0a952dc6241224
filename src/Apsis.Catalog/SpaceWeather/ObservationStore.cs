using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Stores a file's observed indices, and brings the best values of its days up to date.</summary>
internal static class ObservationStore
{
    public static void Store(CatalogDatabase catalog, long fileId, DateTime issued, FileContents contents)
    {
        using (var flux = new Published(
            catalog, "flux_readings", fileId, issued,
            "date, source, digest, time_of_day_s, repeat, f107_observed_sfu, f107_adjusted_sfu, derived, interpolated"))
        {
            StoreFlux(flux.Row, contents);
        }

        using (var geomagnetic = new Published(
            catalog, "geomagnetic_days", fileId, issued,
            """
            date, source, digest, ap, kp_00, kp_03, kp_06, kp_09, kp_12, kp_15, kp_18, kp_21, ap_00, ap_03, ap_06, ap_09, ap_12, ap_15,
            ap_18, ap_21, definitive
            """))
        {
            StoreGeomagnetic(geomagnetic.Row, contents);
        }

        using var sunspots = new Published(
            catalog, "sunspot_days", fileId, issued,
            "date, source, digest, version, sunspot_number, north, south, definitive");
        foreach ((DateOnly date, int version, double number, bool definitive, double? north, double? south) in contents.Sunspots)
        {
            sunspots.Row.Date(date).Text(contents.Source).Integer(Digest.Of(version, number, north, south, definitive ? 1 : 0).Value)
                .Integer(version).Real(number).Real(north).Real(south).Flag(definitive).Run();
        }

        using var months = new Published(
            catalog, "monthly_values", fileId, issued,
            "date, series, source, digest, value, definitive");
        foreach ((DateOnly date, MonthlySeries series, double value, bool definitive) in contents.Months)
        {
            months.Row.Date(date).Text(SqlText.Of(series)).Text(contents.Source).Integer(Digest.Of(value, definitive ? 1 : 0).Value)
                .Real(value).Flag(definitive).Run();
        }

        if (contents.ObservedDays.Any())
        {
            DailyIndices.Derive(catalog, contents.ObservedDays.Min(), contents.ObservedDays.Max());
        }
    }

    private static void StoreFlux(BulkStatement insert, FileContents contents)
    {
        var repeats = new Dictionary<(DateOnly, int?), int>();
        bool isInOrder = contents.Flux.Zip(contents.Flux.Skip(1)).All(pair => pair.First.Date <= pair.Second.Date);
        DateOnly before = default;
        foreach ((DateOnly date, int? second, Flux value, bool interpolated) in contents.Flux)
        {
            // In a file in order of date, a day that is over cannot be repeated.
            if (isInOrder && date != before)
            {
                repeats.Clear();
                before = date;
            }

            int repeat = repeats[(date, second)] = repeats.GetValueOrDefault((date, second), -1) + 1;
            var digest = Digest.Of(second, repeat, value.Observed, value.Adjusted, (int?)value.Derived, interpolated ? 1 : 0);
            insert.Date(date).Text(contents.Source).Integer(digest.Value).Integer(second).Integer(repeat)
                .Real(value.Observed).Real(value.Adjusted).Text(SqlText.Of(value.Derived)).Flag(interpolated).Run();
        }
    }

    private static void StoreGeomagnetic(BulkStatement insert, FileContents contents)
    {
        foreach (GeomagneticDay day in contents.Geomagnetic)
        {
            (double?[] kp, double?[] ap) = (day.Kp, day.ThreeHourlyAp);
            Digest digest = Digest.Of(day.Ap, day.Definitive ? 1 : 0).And(kp).And(ap);
            insert.Date(day.Date).Text(contents.Source).Integer(digest.Value).Real(day.Ap)
                .Reals(kp).Reals(ap).Flag(day.Definitive).Run();
        }
    }
}
