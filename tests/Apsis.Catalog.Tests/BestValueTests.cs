using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using CsCheck;
using Dapper;

namespace Apsis.Catalog.Tests;

/// <summary>How the best value is derived from all that was published.</summary>
public sealed class BestValueTests : IDisposable
{
    private static readonly DateOnly Start = new(2031, 1, 1);

    private readonly CatalogDatabase catalog = CatalogDatabase.InMemory();

    public void Dispose() => catalog.Dispose();

    [Theory]
    [InlineData(new[] { 150, 900, 160.0 }, 155, "burst_removed")]
    [InlineData(new[] { 150, 175, 152.0 }, 151, "burst_removed")]
    [InlineData(new[] { 150, 260, 262.0 }, 150, "burst_removed")]
    [InlineData(new[] { 150, 157, 160.0 }, 157, "measured")]
    [InlineData(new[] { 90, 152, 163.0 }, 152, "measured")]
    [InlineData(new[] { 148, 110, 158.0 }, 153, "other_readings")]
    public void A_days_readings_and_the_day_before_show_bursts_and_faults(double[] readings, double expected, string quality)
    {
        FileContents file = Fluxes("drao", 150);
        file.Flux.AddRange(
            readings.Select((flux, index) => new FluxReading(Start.AddDays(1), (17 + 3 * index) * 3600, new(flux, flux, null))));
        Store(catalog, file);
        Assert.Equal((expected, readings[1], quality), Day<(double, double, string)>(1, "f107_observed, f107_published, f107_quality"));
    }

    [Fact]
    public void A_burst_in_a_series_of_one_value_a_day_is_found_by_its_neighbours_and_left_out_of_the_mean()
    {
        Store(catalog, Fluxes("celestrak", [.. Enumerable.Range(0, 81).Select(day => day == 40 ? 900.0 : 100)]));
        Assert.Equal((100, 900, 100), Day<(double, double, double)>(40, "f107_observed, f107_published, f107_mean81"));
    }

    [Fact]
    public void A_short_gap_is_filled_and_marked_and_a_long_one_stays()
    {
        Store(catalog, Fluxes("drao", [100, null, 104, .. new double?[11], 120]));
        Assert.Equal((102, "filled"), Day<(double, string)>(1, "f107_observed, f107_quality"));
        Assert.Null(Day<double?>(8, "f107_observed"));
    }

    [Fact]
    public void Definitive_wins_and_then_the_newer_issue()
    {
        Store(catalog, Ap(7, definitive: false, issued: 9), Ap(5, definitive: false, issued: 2));
        Assert.Equal((7, "provisional"), Day<(double, string)>(0, "ap, ap_quality"));
        Store(catalog, Ap(6, definitive: true, issued: 5));
        Assert.Equal((6, "definitive"), Day<(double, string)>(0, "ap, ap_quality"));
        Assert.Equal(
            Enumerable.Range(0, 8).Select(slot => (FormattableString.Invariant($"2031-01-01T{3 * slot:00}:00:00Z"), 6.0 + slot)),
            catalog.Connection.Query<(string, double)>("SELECT time_utc, ap FROM ap_three_hourly ORDER BY time_utc"));
    }

    [Fact]
    public void Version_1_sunspots_never_enter_the_series()
    {
        Store(catalog, new() { Source = "ngdc", Sunspots = { new(Start, 1, 70, true), new(Start.AddDays(1), 1, 71, true) } });
        Store(catalog, new() { Source = "silso", Sunspots = { new(Start, 2, 100, false) } });
        Assert.Equal((100, null), (Day<double?>(0, "sunspot_number"), Day<double?>(1, "sunspot_number")));
    }

    [Fact]
    public void A_month_is_as_published_or_else_the_mean_of_all_of_its_days()
    {
        Store(catalog, Fluxes("drao", [.. Enumerable.Range(0, 65).Select(day => 100.0 + day)]));
        Store(catalog, new() { Source = "drao", Months = { new(Start.AddMonths(1), MonthlySeries.F107Observed, 140, true) } });
        Assert.Equal([115, 140], catalog.Connection.Query<double>("SELECT f107_observed FROM space_weather_monthly ORDER BY date"));
    }

    [Fact]
    public void Measured_Earth_orientation_wins_over_a_newer_prediction()
    {
        Store(catalog, new() { Issued = Issue(1), Orientation = { new(Start, 0.1, 0, 0, false), new(Start.AddDays(1), 0.2, 0, 0, true) } });
        Store(catalog, new() { Issued = Issue(2), Orientation = { new(Start, 0.3, 0, 0, true), new(Start.AddDays(1), 0.4, 0, 0, true) } });
        Assert.Equal([0.1, 0.4], catalog.Connection.Query<double>("SELECT ut1_minus_utc_s FROM earth_orientation ORDER BY date"));
    }

    [Fact]
    public void Only_its_own_publisher_can_withdraw_a_decay_date()
    {
        Store(catalog, Listed("celestrak", Start, issued: 1), Listed("space-track", null, issued: 2));
        Assert.Equal("2031-01-01", catalog.Connection.ExecuteScalar<string>("SELECT decay_date FROM satellites"));
        Store(catalog, Listed("celestrak", null, issued: 3));
        Assert.Null(catalog.Connection.ExecuteScalar<string>("SELECT decay_date FROM satellites"));
    }

    [Fact]
    public void The_order_of_loading_makes_no_difference_unless_a_source_has_two_issues_of_one_date() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            FileContents[] files = [.. Enumerable.Range(0, 7).Select(_ => Drawn(random)).DistinctBy(file => (file.Source, file.Issued))];

            // No publisher's SATCAT outranks another's, so between those of one date the later load decides too.
            files.Except(files.DistinctBy(file => file.Issued)).ToList().ForEach(file => file.Listings.Clear());
            string[] first = Derived(files);
            random.Shuffle(files);
            Assert.Equal(first, Derived(files));
        },
        cases: 25);

    private static FileContents Drawn(Random random)
    {
        string source = random.GetItems<string>(["drao", "gfz", "celestrak"], 1)[0];
        FileContents file = Listed(source, random.Next(2) == 0 ? null : Start.AddDays(random.Next(3)), random.Next(3));
        foreach (DateOnly day in Enumerable.Range(random.Next(200), random.Next(1, 90)).Where(_ => random.Next(9) > 0)
            .Select(Start.AddDays))
        {
            double flux = random.Next(20) == 0 ? 400 : 100 + 6 * random.Next(4), ap = random.Next(3);
            file.Flux.Add(new(day, source == "drao" ? 3600 * (17 + 3 * random.Next(3)) : null, new(flux, flux, null), random.Next(9) == 0));
            file.Geomagnetic.Add(new(day, ap, new double?[8], [.. Enumerable.Repeat(ap, 8)], random.Next(2) == 0));
            file.Sunspots.Add(new(day, random.Next(1, 3), random.Next(3), random.Next(2) == 0));
        }

        return file;
    }

    private static string[] Derived(FileContents[] files)
    {
        using var own = CatalogDatabase.InMemory();
        Array.ForEach(files, file => Store(own, file));
        return [.. ((string[])["space_weather_daily", "ap_three_hourly", "space_weather_monthly", "satellites"]).SelectMany(
            view => own.Connection.Query($"SELECT * FROM {view} ORDER BY 1").Select(row => $"{(object)row}"))];
    }

    private static DateTime Issue(int day) => new DateTime(2032, 1, 1).AddDays(day);

    private static FileContents Fluxes(string source, params double?[] days)
    {
        var file = new FileContents { Source = source };
        file.Flux.AddRange(days.Index().Where(day => day.Item is not null)
            .Select(day => new FluxReading(Start.AddDays(day.Index), null, new(day.Item!.Value, day.Item.Value, null))));
        return file;
    }

    private static FileContents Ap(double ap, bool definitive, int issued) => new()
    {
        Source = "gfz",
        Issued = Issue(issued),
        Geomagnetic = { new(Start, ap, new double?[8], [.. Enumerable.Range(0, 8).Select(slot => ap + slot)], definitive) },
    };

    private static FileContents Listed(string source, DateOnly? decay, int issued) =>
        new() { Source = source, Issued = Issue(issued), Listings = { new("5", source, null, ObjectType.Debris, null, decay) } };

    private static void Store(CatalogDatabase into, FileContents file) =>
        SourceFiles.Store(into, new("file", Guid.NewGuid().ToString(), 0, "test"), file, new DateTime(2040, 1, 1));

    private static void Store(CatalogDatabase into, FileContents first, FileContents second)
    {
        Store(into, first);
        Store(into, second);
    }

    private T? Day<T>(int day, string columns) => catalog.Connection.QuerySingleOrDefault<T>(
        $"SELECT {columns} FROM space_weather_daily WHERE date = date('2031-01-01', @days)", new { days = $"{day} days" });
}
