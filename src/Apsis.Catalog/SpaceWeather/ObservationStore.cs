using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Stores a file's observed indices, and brings the best values of its days up to date.</summary>
internal static class ObservationStore
{
    public static void Store(PublishedIssue issue, FileContents contents)
    {
        const string FluxColumns =
            "date, source, digest, time_of_day_s, repeat, f107_observed_sfu, f107_adjusted_sfu, derived, interpolated";
        const string GeomagneticColumns = """
            date, source, digest, ap, kp_00, kp_03, kp_06, kp_09, kp_12, kp_15, kp_18, kp_21, ap_00, ap_03, ap_06, ap_09, ap_12, ap_15,
            ap_18, ap_21, definitive
            """;
        StoreFlux(issue.Into("flux_readings", FluxColumns), contents);
        StoreGeomagnetic(issue.Into("geomagnetic_days", GeomagneticColumns), contents);

        BulkStatement sunspots = issue.Into("sunspot_days", "date, source, digest, version, sunspot_number, north, south, definitive");
        foreach ((DateOnly date, int version, double number, bool definitive, double? north, double? south) in contents.Sunspots)
        {
            sunspots.Date(date).Text(contents.Source).Integer(Digest.Of(version, number, north, south, definitive ? 1 : 0).Value)
                .Integer(version).Real(number).Real(north).Real(south).Flag(definitive).Run();
        }

        BulkStatement months = issue.Into("monthly_values", "date, series, source, digest, value, definitive");
        foreach ((DateOnly date, MonthlySeries series, double value, bool definitive) in contents.Months)
        {
            months.Date(date).Text(SqlText.Of(series)).Text(contents.Source).Integer(Digest.Of(value, definitive ? 1 : 0).Value)
                .Real(value).Flag(definitive).Run();
        }

        if (contents.ObservedDays.Any())
        {
            DailyIndices.Derive(issue.Catalog, contents.ObservedDays.Min(), contents.ObservedDays.Max());
        }
    }

    /// <summary>The first and the last day that a file's stored observations are of.</summary>
    public static (string? First, string? Last) DaysOf(CatalogDatabase catalog, long fileId) =>
        catalog.Connection.QuerySingle<(string?, string?)>(
            """
            SELECT min(date), max(date) FROM (
                SELECT date, file_id FROM flux_readings UNION ALL SELECT date, file_id FROM geomagnetic_days
                UNION ALL SELECT date, file_id FROM sunspot_days)
            WHERE file_id = @fileId
            """,
            new { fileId });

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
