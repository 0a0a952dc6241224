using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.SpaceWeather;

/// <summary>Stores a file's observed indices, and brings the best values of its days up to date.</summary>
internal static class ObservationStore
{
    private const string KeepNewestIssue =
        "ON CONFLICT DO UPDATE SET issued_utc = excluded.issued_utc, file_id = excluded.file_id WHERE excluded.issued_utc > issued_utc";

    public static void Store(CatalogDatabase catalog, long fileId, DateTime issued, FileContents contents)
    {
        if (!contents.ObservedDays.Any())
        {
            return;
        }

        string issue = SqlText.Precise(issued);
        BulkStatement Insert(string table, int values) =>
            new(catalog, $"INSERT INTO {table} VALUES (?, ?, ?, {string.Concat(Enumerable.Repeat("?, ", values))}?, ?) {KeepNewestIssue}");
        BulkStatement Key(BulkStatement insert, DateOnly date, Digest digest) => insert.Date(date).Text(contents.Source).Integer(digest.Value);
        void Finish(BulkStatement insert) => insert.Text(issue).Integer(fileId).Run();

        using BulkStatement flux = Insert("flux_readings", 6), geomagnetic = Insert("geomagnetic_days", 18), sunspots = Insert("sunspot_days", 5);
        var repeats = new Dictionary<(DateOnly, int?), int>();
        foreach ((DateOnly date, int? second, Flux value, bool interpolated) in contents.Flux)
        {
            int repeat = repeats[(date, second)] = repeats.GetValueOrDefault((date, second), -1) + 1;
            Finish(Key(flux, date, Digest.Of(second, repeat, value.Observed, value.Adjusted, (int?)value.Derived, interpolated ? 1 : 0))
                .Integer(second).Integer(repeat).Real(value.Observed).Real(value.Adjusted).Text(SqlText.Of(value.Derived)).Flag(interpolated));
        }

        foreach (GeomagneticDay day in contents.Geomagnetic)
        {
            Key(geomagnetic, day.Date, Digest.Of(day.Ap, day.Definitive ? 1 : 0).And(day.Kp).And(day.ThreeHourlyAp)).Real(day.Ap);
            Array.ForEach(day.Kp, value => geomagnetic.Real(value));
            Array.ForEach(day.ThreeHourlyAp, value => geomagnetic.Real(value));
            Finish(geomagnetic.Flag(day.Definitive));
        }

        foreach (SunspotDay day in contents.Sunspots)
        {
            Finish(Key(sunspots, day.Date, Digest.Of(day.Version, day.Number, day.North, day.South, day.Definitive ? 1 : 0))
                .Integer(day.Version).Real(day.Number).Real(day.North).Real(day.South).Flag(day.Definitive));
        }

        DailyIndices.Derive(catalog, contents.ObservedDays.Min(), contents.ObservedDays.Max());
    }
}
