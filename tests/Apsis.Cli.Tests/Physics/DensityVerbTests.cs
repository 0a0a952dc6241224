using System.Text.Json;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Physics;

public sealed class DensityVerbTests : IDisposable
{
    private const string Header = "time_utc,lat_deg,lon_deg,alt_km";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceTheory]
    [InlineData("nrlmsise00", "nrlmsise00", "rho_gtd7d_kg_per_m3", 0)]
    [InlineData("nrlmsise00-3h", "nrlmsise00", "rho_gtd7d_kg_per_m3", 1)]
    [InlineData("msis86", "msis86", "rho_kg_per_m3", 0)]
    public void The_random_reference_cases_are_reproduced_to_a_millionth(string model, string file, string column, int history)
    {
        string[] copied =
            ["lat_deg", "lon_deg", "alt_km", "ap_now", "ap_3h_before", "ap_6h_before", "ap_9h_before", "ap_mean_12_33h", "ap_mean_36_57h"];
        var cases = ReferenceData.Table($"atmosphere/reference-{file}.csv")
            .Where(row => row.Text("case")[0] == 'r' && row["use_ap_history"] == history).ToList();
        IEnumerable<string> lines = cases.Select(row => string.Join(',', [
            Invariant($"{new DateTime(2019, 12, 31).AddDays(row["doy"]).AddSeconds(row["ut_s"]):s}"),
            row.Text("f107_sfu"), row.Text("f107a_sfu"), row.Text("ap_daily"), .. copied.Select(row.Text)]));
        var rows = desk.Json(
            "density", Points($"time_utc,f107,f107_mean81,ap,{string.Join(',', copied)}", [.. lines]), "--atmosphere", model);
        Assert.Equal(cases.Count, rows.Count);
        foreach ((ReferenceRow expected, JsonElement row) in cases.Zip(rows))
        {
            Near.Relative(expected[column], row.Number("density_kg_m3"), 1e-6, expected.Text("case"));
            Near.Relative(expected["t_alt_K"], row.Number("temperature_k"), 1e-6);
            Near.Relative(expected["t_exo_K"], row.Number("exospheric_temperature_k"), 1e-6);
            Near.Relative(expected["n_He_per_m3"], row.Number("n_he_per_m3"), 1e-6);
        }
    }

    [Fact]
    public void It_works_without_a_catalog_makes_none_and_says_where_each_index_came_from()
    {
        string points = Points(
            Header + ",f107,f107_mean81,ap", "2020-01-01,0,0,400,150,140,15", "2020-01-01,0,0,400,150,,15", "2020-01-01,0,0,400,,,");
        Outcome outcome = desk.Run("density", points, "--format", "json").Expect(ExitCode.Done);
        Assert.Equal(["file", "file (f107, ap), climatology", "climatology"], outcome.Rows.Select(row => row.Text("indices_source")));
        Assert.InRange(outcome.Rows[1].Number("f107_mean81"), 65, 90);
        Assert.Contains("climatology", Assert.Single(outcome.ErrorLines));
        Assert.False(File.Exists(desk.Catalog));
    }

    [Fact]
    public void The_catalog_gives_the_day_befores_flux_and_the_three_hourly_ap_up_to_the_as_of_date()
    {
        IngestRecord();
        string[] at = ["density", "--time", "2021-03-10T07:00", "--alt-km", "400", "--atmosphere", "nrlmsise00-3h"];
        JsonElement row = desk.Json(at)[0];
        Assert.Equal((108, 15, "observed; three-hourly ap"), (row.Number("f107"), row.Number("ap"), row.Text("indices_source")));

        string byHand = Points(
            Header + ",f107,f107_mean81,ap,ap_now,ap_3h_before,ap_6h_before,ap_9h_before,ap_mean_12_33h,ap_mean_36_57h",
            Invariant($"2021-03-10T07:00,0,0,400,108,{row.Number("f107_mean81")},15,7,4,0,48,15.25,15.25"));
        Assert.Equal(
            row.Number("density_kg_m3"), desk.Json("density", byHand, "--atmosphere", "nrlmsise00-3h")[0].Number("density_kg_m3"));
        Assert.EndsWith("no three-hourly ap", desk.Json([.. at, "--as-of", "2021-03-10"])[0].Text("indices_source"));
        Assert.Equal(row.ToString(), desk.Json([.. at, "--as-of", "2021-03-10", "--solar", "observed"])[0].ToString());
    }

    [Fact]
    public void A_run_says_where_the_daily_Ap_stands_in_and_sees_no_three_hourly_ap_after_its_as_of_date()
    {
        string fleet = desk.Files.PathOf("fleet.csv");
        File.WriteAllText(fleet, "id,epoch,perigee_km,apogee_km,i_deg,cd_area_over_mass_m2_kg\nlow,2021-03-01,250,260,50,0.02\n");
        string[] lifetime = ["lifetime", fleet, "--atmosphere", "jacchia71", "--as-of", "2021-03-05"];
        Assert.Contains("the catalog has none for this date; the daily Ap stands in", desk.Run(lifetime).Error);
        IngestRecord();
        Assert.Contains("from 2021-01-01 to 2021-03-04; on other days the daily Ap stands in", desk.Run(lifetime).Error);
        Assert.Contains("from 2021-01-01 to 2021-05-30", desk.Run([.. lifetime, "--solar", "observed"]).Error);
        Assert.DoesNotContain("three-hourly", desk.Run([.. lifetime, "--solar", "constant:150,15"]).Error);
    }

    [Fact]
    public void A_bad_row_or_a_height_out_of_range_is_reported_by_line_and_the_rest_are_done()
    {
        string points = Points(
            Header, "2020-01-01,0,0,400", "2020-01-01,95,0,400", "2020-01-01,0,0,2600", "soon,0,0,400", "2020-01-01,0,0,80");
        Outcome outcome = desk.Run("density", points, "--atmosphere", "jacchia77", "--solar", "constant:150,15", "--format", "json")
            .Expect(ExitCode.DoneInPart);
        Assert.Equal(400, Assert.Single(outcome.Rows).Number("alt_km"));
        Assert.Collection(
            outcome.ErrorLines,
            line => Assert.Contains("line 3: lat_deg is 95", line),
            line => Assert.Contains("line 4: alt_km is 2600, above 2500 km, where jacchia77 ends", line),
            line => Assert.Contains("line 5: time_utc", line),
            line => Assert.Contains("line 6: alt_km is 80, below 90 km", line));
    }

    [Theory]
    [InlineData(Header, "2020-01-01,0,0,-1", "line 2: alt_km is -1")]
    [InlineData(Header + ",f107,f107_mean81,ap", "2020-01-01,90,0,112,200,200,400", "line 2: nrlmsise00 breaks down at 112 km")]
    [InlineData("time_utc;lat_deg;lon_deg;alt_km", "2020-01-01;60,5;0;1.200", "line 2: alt_km is '1.200' in a file with decimal commas")]
    [InlineData(Header, "", "no points")]
    [InlineData("time_utc,lat_deg,lon_deg,alt_m", "2020-01-01,0,0,400000", "Is it 'alt_km'?")]
    [InlineData(Header + ",f107,F107A", "2020-01-01,0,0,400,150,150", "Is it 'f107_mean81'?")]
    [InlineData("time_utc,lat_deg,alt_km", "2020-01-01,0,400", "no column 'lon_deg'")]
    [InlineData("<html>", "", "no header")]
    public void A_file_with_no_usable_point_fails_in_one_line(string header, string row, string message)
    {
        Outcome outcome = desk.Run("density", Points(header, row)).Expect(ExitCode.Failed);
        Assert.Contains(message, Assert.Single(outcome.ErrorLines));
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--profile local-time")]
    [InlineData("--profile height --alt-km 400")]
    [InlineData("points.csv --alt-km 400")]
    [InlineData("--alt-km 400 --as-of epoch")]
    [InlineData("--alt-km 1200 --atmosphere ussa76")]
    public void Options_that_give_no_point_are_wrong_usage(string options) =>
        Assert.Single(
            desk.Run(["density", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Expect(ExitCode.WrongUsage).ErrorLines);

    [Fact]
    public void Kp_may_be_given_in_place_of_ap()
    {
        string points = Points(Header + ",f107,f107_mean81,ap,kp", "2020-01-01,0,0,400,150,140,27,", "2020-01-01,0,0,400,150,140,,4");
        Assert.Single(desk.Json("density", points, "--atmosphere", "jacchia71").Select(row => row.ToString()).Distinct());
    }

    [Fact]
    public void A_profile_against_height_starts_where_the_model_does_and_can_be_drawn()
    {
        string plot = desk.Files.PathOf("air.svg");
        var rows = desk.Json("density", "--profile", "height", "--atmosphere", "msis86", "--solar", "constant:150,4", "--plot", plot);
        Assert.Equal(Enumerable.Range(9, 92).Select(step => 10.0 * step), rows.Select(row => row.Number("alt_km")));
        Assert.All(rows.Zip(rows.Skip(1)), pair => Assert.True(pair.First.Number("density_kg_m3") > pair.Second.Number("density_kg_m3")));
        Assert.Contains("Air density by msis86", File.ReadAllText(plot));
    }

    [Fact]
    public void A_profile_against_local_time_peaks_in_the_afternoon()
    {
        var rows = desk.Json(
            "density", "--profile", "local-time", "--alt-km", "500", "--time", "2021-03-20T17:41:13", "--atmosphere", "jacchia71");
        Assert.Equal(Enumerable.Range(0, 48).Select(half => 0.5 * half), rows.Select(row => row.Number("local_time_h")));
        Assert.InRange(rows.MaxBy(row => row.Number("density_kg_m3")).Number("local_time_h"), 13.5, 15);
    }

    [Fact]
    public void A_model_without_variations_needs_no_indices_and_shows_none()
    {
        Outcome outcome = desk.Run("density", "--alt-km", "0", "--atmosphere", "ussa76", "--format", "json").Expect(ExitCode.Done);
        Assert.Equal(1.225, outcome.Rows[0].Number("density_kg_m3"), 1e-4);
        Assert.Null(outcome.Rows[0].Text("indices_source"));
        Assert.Empty(outcome.Error);
    }

    private string Points(string header, params string[] rows)
    {
        string path = desk.Files.PathOf("points.csv");
        File.WriteAllLines(path, [header, .. rows]);
        return path;
    }

    /// <summary>
    /// 150 days from 2021-01-01, each with the same eight values of ap, and with a flux of 100 plus the day of the month less one.
    /// </summary>
    private void IngestRecord()
    {
        string path = desk.Files.PathOf("sw.csv");
        IEnumerable<string> Eight(string name) => Enumerable.Range(1, 8).Select(k => Invariant($"{name}{k}"));
        File.WriteAllLines(path, [
            $"DATE,{string.Join(',', Eight("KP"))},{string.Join(',', Eight("AP"))},AP_AVG,ISN,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE",
            .. Enumerable.Range(0, 150).Select(new DateOnly(2021, 1, 1).AddDays).Select(
                day => Invariant($"{day:O},0,10,20,23,27,30,40,50,0,4,7,9,12,15,27,48,15,50,{99 + day.Day},{99 + day.Day},OBS"))]);
        desk.Run("ingest", path).Expect(ExitCode.Done);
    }
}
