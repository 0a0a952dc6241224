using System.Text.Json;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace Apsis.Cli.Tests.Years;

/// <summary>
/// Forecasts from 2001 to 2022 against real falls, on every eighth case and the January catalogues. With APSIS_ALL_CASES set they
/// take everything, and print the figures of docs/methods/accuracy.md.
/// </summary>
public sealed class YearsAheadTests(YearsCatalog years, ITestOutputHelper output) : IClassFixture<YearsCatalog>
{
    private static readonly int Stride = YearsCatalog.IsWhole ? 1 : 8;

    /// <summary>The standard error of the median of 650 errors near 20%. The limit itself is that of all the cases.</summary>
    private static readonly double SamplingError = YearsCatalog.IsWhole ? 0 : 0.008;

    private static IEnumerable<YearsCase> Sample => YearsCatalog.Cases.Where((_, place) => place % Stride == 0);

    /// <summary>
    /// Cycles 23 and 24 are two trials of the Sun, and kept closer to the forecast than most, so the windows may hold more often than
    /// they claim. The score bounds their width, and CycleModelTests their coverage over 24 cycles.
    /// </summary>
    [ReferenceFact]
    public void The_windows_hold_through_a_weak_cycle()
    {
        var record = Summarise(years.Forecast(Sample));

        Assert.InRange(record.Error, 0, 0.2 + SamplingError);
        Assert.InRange(record.Held, 0.85, 0.98);
        Assert.InRange(record.WorstYear, 0.5, 1);
        Assert.InRange(record.Score, 0, 1.45);
    }

    [ReferenceFact]
    public void With_the_true_Sun_little_error_is_left()
    {
        var record = Summarise(years.Forecast(Sample, "--solar", "observed"));

        Assert.InRange(record.Error, 0, 0.05);
        Assert.InRange(record.Held, 0.85, 0.96);
    }

    /// <summary>
    /// Each year counts once. Most falls follow a surge of the Sun, so a pool of all would be mostly the years that surprised.
    /// </summary>
    [ReferenceFact]
    public void At_a_lead_of_a_year_the_window_is_neither_too_narrow_nor_too_wide()
    {
        IEnumerable<string> fallen = years.Desk.Query("""
            SELECT DISTINCT s.id, substr(s.decay_date, 1, 4) AS year FROM satellites s JOIN element_sets e ON e.satellite_id = s.id
            WHERE s.object_type <> 'payload' AND julianday(s.decay_date) - julianday(e.epoch_utc) BETWEEN 365 AND 455
            ORDER BY s.id
            """).GroupBy(row => row.Text("year"), row => row.Text("id")!).SelectMany(year => YearsCatalog.IsWhole ? year : year.Take(12));
        years.Desk.Json(["hindcast", "--lead-days", "365", .. YearsCatalog.Select(fallen)]);
        double[] held =
        [
            .. years.Desk.Query("SELECT avg(in_window) AS held FROM hindcast_results GROUP BY substr(decay_date, 1, 4)")
                .Select(row => row.Number("held")),
        ];

        output.WriteLine($"{held.Length} years: held {held.Average():P1}");
        Assert.InRange(held.Length, 20, 26);
        Assert.InRange(held.Average(), 0.85, 0.96);
    }

    [ReferenceFact]
    public void A_stated_mass_and_area_gives_an_honest_best_estimate_and_an_early_convention()
    {
        var bodies = ReferenceData.Table("years/discos-mass-area-even.csv.gz").ToDictionary(row => row.Text("norad_id"));
        YearsCase[] stages = [.. YearsCatalog.Cases.Where(one => one.IsStage && bodies.ContainsKey(one.Id)).DistinctBy(one => one.Id)];
        IEnumerable<string> rows = stages.Select(one => bodies[one.Id])
            .Select(body => $"{body.Text("norad_id")},{body.Text("mass_kg")},{body.Text("mean_cross_section_m2")},2.2");
        string file = years.Desk.Files.Write("stages.csv", string.Join('\n', rows.Prepend("id,mass_kg,area_m2,cd")));
        years.Desk.Run("ingest", file).Expect(ExitCode.Done);
        List<Ratios> best = years.Forecast(stages, "--solar", "observed");
        List<Ratios> plain = years.Forecast(stages, "--solar", "observed", "--density-correction", "off");
        years.Desk.Run("forget", file).Expect(ExitCode.Done);

        (double Bias, double Held) Of(List<Ratios> lives) =>
            (lives.Select(life => life.Middle - 1).Median(), lives.Average(life => life.Held));
        output.WriteLine($"{stages.Length} stages, bias and share held: best estimate {Of(best)}, convention {Of(plain)}");
        Assert.InRange(Of(best).Bias, -0.1, 0.1);
        Assert.InRange(Of(best).Held, 0.8, 0.96);
        Assert.InRange(Of(plain).Bias, -0.3, -0.15);
    }

    [ReferenceFact]
    public void A_replay_from_dates_scores_the_forecasts_of_those_days_and_counts_what_is_still_up()
    {
        YearsCase[] cases = [.. YearsCatalog.Cases.Where(one => one.AsOf == "2021-01-09").Take(25)];
        string[] ids = [.. cases.Select(one => one.Id)];
        string chart = years.Desk.Files.PathOf("coverage.svg");
        IReadOnlyList<JsonElement> rows =
            years.Desk.Json(["hindcast", "--dates", "2020-01-09:2021-06-01", "--plot", chart, .. YearsCatalog.Select(ids)]);
        var expected = Summarise(years.Forecast(cases));

        Assert.Equal(["2020", "2021", "null"], rows.Select(row => row.GetProperty("year").GetRawText()));
        Assert.Equal(cases.Length, rows[1].Number("forecasts"));
        Assert.Equal(cases.Count(one => one.Fall is null), rows[1].Number("still_up"));
        Assert.Equal(100 * expected.Error, rows[1].Number("median_error_percent"), 0.3);
        Assert.Equal(100 * expected.Held, rows[1].Number("coverage_percent"), 0.01);
        Assert.Equal(expected.Score, rows[1].Number("interval_score"), 0.01);
        Assert.Equal((rows[0].Number("interval_score") + rows[1].Number("interval_score")) / 2, rows[2].Number("interval_score"), 0.002);
        Assert.Contains("Claimed", File.ReadAllText(chart));
    }

    private (double Error, double Held, double WorstYear, double Score) Summarise(List<Ratios> lives)
    {
        List<Ratios>[] byYear = [.. lives.GroupBy(life => life.AsOf).Select(year => year.ToList())];
        double[] held = [.. byYear.Select(year => year.Average(life => life.Held))];
        double error = lives.Select(life => Math.Abs(life.Middle - 1)).Median();
        double score = byYear.Average(year => year.Average(life => life.Score));
        output.WriteLine($"{lives.Count} cases: error {error:P1}, held {held.Average():P1}, worst year {held.Min():P0}, score {score:F2}");
        return (error, held.Average(), held.Min(), score);
    }
}
