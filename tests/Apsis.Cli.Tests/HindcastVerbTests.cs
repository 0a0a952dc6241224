using System.Globalization;
using System.Text.Json;

namespace Apsis.Cli.Tests;

public sealed class HindcastVerbTests : IDisposable
{
    private static readonly string Indices = "space-weather/celestrak/SW-All.csv", Truth = "orbits/decayed/truth.csv";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void The_track_record_on_real_reentries_keeps_its_limits()
    {
        string[] clean = [.. File.ReadLines(ReferenceData.PathOf(Truth)).Where(line => line.Contains(",clean,"))
            .Select(line => History(line.Split(',')[0]))];
        Assert.Equal(225, clean.Length);
        desk.Run(["ingest", .. new[] { Indices, "space-weather/msafe", Truth }.Select(ReferenceData.PathOf), .. clean])
            .Expect(ExitCode.Done);
        IReadOnlyList<JsonElement> scores = desk.Json("hindcast");
        Assert.Equal([30, 90, 180, 365], scores.Select(score => score.Number("lead_days")));

        // At a year these falls are about four trials of one rising cycle. YearsAheadTests has that lead over twenty years.
        foreach ((JsonElement score, double limit) in scores.Zip([9.0, 8, 10, 16]))
        {
            Assert.InRange(score.Number("forecasts"), 170, 225);
            Assert.InRange(score.Number("median_error_percent"), 0, limit);
            Assert.InRange(score.Number("coverage_percent"), 85, 99);
        }

        Assert.InRange(desk.Query("select 100 * avg(in_window) as held from hindcast_results").Single().Number("held"), 85, 95);
    }

    /// <summary>The day before the as-of date has a radio burst, which the days after it would help to clean.</summary>
    [ReferenceFact]
    public void Deleting_everything_after_the_as_of_date_changes_no_forecast()
    {
        const string AsOf = "2024-07-31";
        string[] Forecast(Desk on, string[] files) =>
        [
            .. on.Json(["lifetime", .. files, "--as-of", AsOf, "--horizon-years", "5", "--satellite", "32788"])
                .Select(row => row.GetRawText()),
            .. on.Query("select * from lifetime_curves").Select(row => row.GetRawText()),
        ];
        string[] outlooks = Directory.GetFiles(ReferenceData.PathOf("space-weather/msafe"), "*2024f10*");
        string drao = ReferenceData.PathOf("space-weather/drao/fluxtable.txt");
        string sunspots = ReferenceData.PathOf("space-weather/silso/SN_d_tot_V2.0.txt");
        string[] knowingAll = Forecast(
            desk, [ReferenceData.PathOf(Indices), drao, sunspots, History("32788"), ReferenceData.PathOf(Truth), .. outlooks]);

        using var then = new Desk();
        string Cut(string path, string firstUnknown) => then.Files.Write(Path.GetFileName(path), string.Concat(
            File.ReadLines(path).TakeWhile(line => !line.TrimStart().StartsWith(firstUnknown, StringComparison.Ordinal))
                .Select(line => line + "\n")));
        IEnumerable<string[]> sets = File.ReadLines(History("32788")).Chunk(3)
            .Where(set => string.CompareOrdinal(set[1][18..23], "24213") < 0);
        string[] known =
        [
            Cut(ReferenceData.PathOf(Indices), AsOf), Cut(drao, "20240731"), Cut(sunspots, "2024  7 31"),
            then.Files.Write("32788.tle", string.Join('\n', sets.SelectMany(set => set))),
            .. outlooks.Where(path => MonthOf(path) < new DateTime(2024, 8, 1)),
        ];
        Assert.Equal(knowingAll, Forecast(then, known));
        Assert.Contains("msafe 2024-07", knowingAll[0]);
        Assert.Contains("\"history\"", knowingAll[0]);
    }

    [ReferenceFact]
    public void A_replay_is_the_forecast_of_its_day_and_is_scored_against_the_decay_date()
    {
        desk.Run("ingest", ReferenceData.PathOf(Indices), ReferenceData.PathOf(Truth), History("37820")).Expect(ExitCode.Done);
        JsonElement score = desk.Json("hindcast", "--lead-days", "60").Single();
        JsonElement replay = desk.Query("select * from hindcast_results").Single();
        Assert.Empty(desk.Query("select * from lifetime_latest"));
        JsonElement forecast = desk.Json("lifetime", "--satellite", "37820", "--as-of", replay.Text("as_of")!, "--horizon-years", "2")
            .Single();
        Assert.All(["reentry_utc", "reentry_p05_utc", "reentry_p95_utc"], column =>
            Assert.Equal(forecast.Text(column), replay.Text(column)));

        // Tiangong-1 came down on 2 April 2018.
        double real = (new DateTime(2018, 4, 2, 12, 0, 0) - forecast.GetProperty("epoch_utc").GetDateTime()).TotalDays;
        Assert.Equal(100 * (forecast.Number("lifetime_days") / real - 1), score.Number("bias_percent"), 0.01);
    }

    [Fact]
    public void Without_a_known_fall_it_says_what_to_ingest()
    {
        Outcome outcome = desk.Run("hindcast", Repository.PathOf("docs/examples/fleet.csv")).Expect(ExitCode.DoneInPart);
        Assert.Contains("SATCAT", outcome.ErrorLines[^1]);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("30,soon")]
    public void A_lead_must_be_a_number_of_days(string leads) =>
        Assert.Contains("--lead-days", desk.Run("hindcast", "--lead-days", leads).Expect(ExitCode.WrongUsage).Error);

    [Theory]
    [InlineData("--dates", "2020-01-01:2010-01-01")]
    [InlineData("--dates", "soon")]
    [InlineData("--dates", "1900-01-01:2020-01-01")]
    [InlineData("--dates", "2020-01-01", "--lead-days", "10")]
    public void Dates_that_cannot_be_replayed_are_refused(params string[] options) =>
        Assert.Contains("--dates", desk.Run(["hindcast", .. options]).Expect(ExitCode.WrongUsage).Error);

    /// <summary>With no decay in its element set, the drag is the usual one for the kind of object that the name tells of.</summary>
    [Fact]
    public void A_replay_knows_an_object_by_the_name_that_it_had_then()
    {
        string sets = desk.Files.Write("sets.csv", """
            OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR
            TRIAL R/B,90001,2024-01-01T00:00:00,15.55,0.001,51.6,0,0,0,0
            TRIAL DEB,90001,2024-03-25T00:00:00,16.1,0.001,51.6,0,0,0,0.0005
            """);
        string falls = desk.Files.Write("falls.csv", "NORAD_CAT_ID,DECAY_DATE\n90001,2024-04-05\n");
        desk.Run("ingest", sets, falls).Expect(ExitCode.Done);
        desk.Json("hindcast", "--lead-days", "90");
        desk.Json("hindcast", "--dates", "2024-01-02");
        JsonElement then = desk.Json("lifetime", "--as-of", "2024-01-02", "--horizon-years", "2").Single();

        Assert.Contains("rocket stage", then.Text("message"));
        Assert.Equal(then.Text("reentry_p05_utc"), desk.Query("select * from hindcast_results").Single().Text("reentry_p05_utc"));
        Near.Relative(
            (then.GetProperty("reentry_p05_utc").GetDateTime() - new DateTime(2024, 1, 1)).TotalDays,
            desk.Query("select * from hindcast_date_forecasts").Single().Number("p05_days"),
            0.04);
    }

    private static DateTime MonthOf(string outlook) =>
        DateTime.ParseExact(Path.GetFileName(outlook)[..7], "MMMyyyy", CultureInfo.InvariantCulture);

    private static string History(string id) => ReferenceData.PathOf($"orbits/decayed/{id}.tle");
}
