using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Text;
using Dapper;
using Xunit.Abstractions;

namespace Apsis.Ingest.Tests;

/// <summary>The publishers' own files.</summary>
public sealed class PublishedFileTests(ITestOutputHelper output)
{
    private static readonly IngestOptions Constants = new() { Gm = 3.986004415e14, Radius = 6378136.3 };

    private static readonly Lazy<Dictionary<(DateOnly, int),
        double>> Silso = new(() => ((string[])["SN_d_tot_V2.0.txt", "v1/ISSN_D_tot.csv"])
        .SelectMany(file => Read(ReferenceData.PathOf($"space-weather/silso/{file}")).Sunspots)
        .ToDictionary(day => (day.Date, day.Version), day => day.Number));

    [ReferenceTheory]
    [InlineData("space-weather/celestrak")]
    [InlineData("space-weather/drao")]
    [InlineData("space-weather/gfz", "Kp_ap_Ap_SN_F107_format.txt", "wdc_fmt.txt")]
    [InlineData("space-weather/ngdc", "kp_ap.fmt")]
    [InlineData("space-weather/silso", "SN_y_tot_V2.0.txt")]
    [InlineData("space-weather/msafe")]
    [InlineData("space-weather/swpc", "3-day-geomag-forecast.txt")]
    [InlineData("space-weather/time", "ReadMe.finals2000A")]
    [InlineData("gravity/icgem")]
    [InlineData("gravity/icgem-grids", "EGM96-gravitation.gdf", "EGM96-potential.gdf")]
    [InlineData("gravity/nga", "readme.egm96")]
    [InlineData("gravity/cof")]
    [InlineData("gravity/grv")]
    [InlineData("gravity/shm")]
    [InlineData("gravity/grgs")]
    [InlineData("gravity/converted")]
    [InlineData("orbits/catalogue")]
    [InlineData("orbits/formats", "ccsds-oem.xml", "celestrak-404-page-saved-as.tle", "celestrak-legacy-satcat.txt")]
    public void Every_file_of_a_format_that_is_read_has_no_bad_record(string folder, params string[] others)
    {
        var refused = new List<string>();
        foreach (string path in FilesUnder(folder))
        {
            try
            {
                Assert.Empty(Read(path).Rejections);
            }
            catch (InputException)
            {
                refused.Add(Path.GetFileName(path));
            }
        }

        Assert.Equal(others, refused);
    }

    [ReferenceFact]
    public void The_three_copies_of_EGM96_are_the_same_model()
    {
        string[] files = ["icgem/EGM96.gfc.gz", "nga/egm96_to360.ascii.gz", "cof/EGM96.cof.gz"];
        GravityRecord[] models =
            [.. files.Select(file => Formats.Read(InputFile.Open(ReferenceData.PathOf($"gravity/{file}"))).Contents.Gravity!)];
        Assert.All(models, model =>
        {
            Assert.Equal(("EGM96", 3.986004415e14, 6378136.3, TideSystem.TideFree), (model.Name, model.Gm, model.Radius, model.Tides));
            Assert.Equal(65338, model.Terms.Count(term => term.N >= 2));
            Assert.True(model.Terms.Where(term => term.N >= 2).SequenceEqual(models[1].Terms));
        });
    }

    [ReferenceFact]
    public void Drao_Ngdc_and_Gfz_reproduce_Celestrak_in_any_order_of_loading()
    {
        string[] paths = [.. ((string[])["drao", "ngdc", "gfz"]).SelectMany(folder => FilesUnder($"space-weather/{folder}"))
            .Where(path => !path.Contains("fmt", StringComparison.Ordinal) && !path.Contains("format", StringComparison.Ordinal))];
        (string Path, FileContents Contents)[] files = [.. paths.Select(path => (path, Read(path)))];
        Dictionary<string, Daily> days = Load(files);

        // Between a source's issues of one date the later load decides, so those keep their order.
        var issues = files.GroupBy(file => (file.Contents.Source, file.Contents.DateOfIssue(DateTime.MaxValue))).ToArray();
        new Random(3).Shuffle(issues);
        Assert.Empty(days.Except(Load([.. issues.SelectMany(issue => issue)])));

        var pairs = (
            from row in ReferenceData.Table("space-weather/celestrak/SW-All.csv")
            where row.Text("F10.7_DATA_TYPE") is "OBS" or "INT" && days.ContainsKey(row.Text("DATE"))
            select (Ours: days[row.Text("DATE")], Flux: row["F10.7_OBS"], Ap: row["AP_AVG"])).ToList();
        bool[] flux = [.. pairs.Where(day => day.Ours.Quality is not (null or "burst_removed")).Select(day => day.Ours.Flux == day.Flux)];
        bool[] ap = [.. pairs.Where(day => day.Ours.Ap is not null).Select(day => day.Ours.Ap == day.Ap)];
        output.WriteLine($"The flux is equal on {flux.Count(true)} of {flux.Length} days, and Ap on {ap.Count(true)} of {ap.Length}.");
        Assert.All((bool[][])[flux, ap], same => Assert.True(same.Length > 22_000 && same.Count(true) >= 0.97 * same.Length));

        // A burst, a repeated row, a day without its noon reading, a junk row, and two days on which the instrument failed.
        Assert.Equal((157.1, 938.6, "burst_removed"), (days["2011-03-07"].Flux, days["2011-03-07"].Published, days["2011-03-07"].Quality));
        Assert.Equal(105.3, days["2011-03-07"].Mean!.Value, 0.1);
        string[] awkward = ["2018-02-20", "2026-05-09", "2019-09-17", "2001-12-01", "1997-03-01"];
        Assert.Equal([70.5, 121.5, 67.5, 221.3, 71.8], awkward.Select(day => days[day].Flux));
    }

    [ReferenceTheory]
    [InlineData("SpaceWeather-All-v1.2_2014-11-03.txt")]
    [InlineData("SpaceWeather-All-v1.2_2020-02-22.txt")]
    [InlineData("SpaceWeather-All-v1.2_AGI_2026.txt")]
    [InlineData("SW-Last5Years_2021-07.txt")]
    public void Each_year_of_Celestraks_sunspots_is_in_the_version_of_Silsos_that_it_is_filed_under(string name)
    {
        Dictionary<(DateOnly, int), double> silso = Silso.Value;
        Assert.All(Read(ReferenceData.PathOf($"space-weather/celestrak/vintages/{name}")).Sunspots.GroupBy(day => day.Date.Year), year =>
        {
            double Distance(int version) => year.Sum(day => Math.Abs(day.Number - silso.GetValueOrDefault((day.Date, version), 999)));
            Assert.Equal([Distance(1) < Distance(2) ? 1 : 2], year.Select(day => day.Version).Distinct());
        });
    }

    [ReferenceFact]
    public void Each_MSAFE_forecast_is_dated_in_the_month_of_its_name() => Assert.All(FilesUnder("space-weather/msafe"), path =>
        Assert.Equal(Path.GetFileName(path)[..7], FormattableString.Invariant($"{Read(path).Issued:MMMyyyy}"), ignoreCase: true));

    private static IEnumerable<string> FilesUnder(string folder) =>
        Directory.EnumerateFiles(ReferenceData.PathOf(folder), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal);

    private static FileContents Read(string path) => Formats.Read(InputFile.Open(path, Constants)).Contents;

    private static Dictionary<string, Daily> Load((string Path, FileContents Contents)[] files)
    {
        using var catalog = CatalogDatabase.InMemory();
        Array.ForEach(files, file => SourceFiles.Store(catalog, new(file.Path, file.Path, 0, ""), file.Contents, new DateTime(2040, 1, 1)));
        return catalog.Connection.Query<(string Date, double? Flux, double? Published, string? Quality, double? Mean, double? Ap,
            double? Spots)>(
            "SELECT date, f107_observed, f107_published, f107_quality, f107_mean81, ap, sunspot_number FROM space_weather_daily")
            .ToDictionary(row => row.Date, row => new Daily(row.Flux, row.Published, row.Quality, row.Mean, row.Ap, row.Spots));
    }

    private sealed record Daily(double? Flux, double? Published, string? Quality, double? Mean, double? Ap, double? Sunspots);
}
