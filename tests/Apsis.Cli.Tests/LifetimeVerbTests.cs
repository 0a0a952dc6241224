using System.Text.Json;
using static System.FormattableString;

namespace Apsis.Cli.Tests;

public sealed class LifetimeVerbTests : IDisposable
{
    private const string Header = "id,epoch,perigee_km,apogee_km,i_deg,cd_area_over_mass_m2_kg\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void The_reference_lifetimes_come_out_of_the_whole_pipeline()
    {
        desk.Run("ingest", ReferenceData.PathOf("space-weather/celestrak/SW-All.csv"), ReferenceData.PathOf("gravity/icgem/EGM96.gfc.gz"))
            .Expect(ExitCode.Done);
        IReadOnlyList<ReferenceRow> cases = ReferenceData.Table("peers/reference-lifetime.csv");
        Assert.Equal(10, cases.Count);
        foreach (ReferenceRow row in cases)
        {
            string[] columns =
            [
                "case", "epoch_utc", "a_km", "e", "i_deg", "raan_deg", "argp_deg", "mean_anomaly_deg",
                "cd_a_over_m_m2_kg", "cr_a_over_m_m2_kg",
            ];
            string file = desk.Files.Write(
                "case.csv",
                "id,epoch,a_km,e,i_deg,raan_deg,argp_deg,mean_anomaly_deg,cd_area_over_mass_m2_kg,cr_area_over_mass_m2_kg\n"
                + string.Join(',', columns.Select(row.Text)));
            JsonElement result = desk.Json(
                "lifetime", file, "--gravity", "egm96", "--degree", "8",
                "--solar", row.Text("space_weather") == "observed" ? "observed" : "constant:150,15",
                "--forces", row["sun_moon"] == 1 ? "drag,sun,moon,radiation" : "drag").Single();
            Near.Relative(row["lifetime_days"], result.Number("lifetime_days"), row["e"] > 0.5 ? 0.05 : 0.02, row.Text("case"));
        }
    }

    [Fact]
    public void An_empty_catalog_forecasts_the_example_fleet_and_says_that_it_runs_on_defaults()
    {
        Outcome night = desk.Run("nightly", "--offline", Repository.PathOf("docs/examples/fleet.csv")).Expect(ExitCode.Done);
        Assert.Contains("cube-low", night.Output);
        Assert.Contains("built-in EGM96", night.Error);
        Assert.Contains("climatology", night.Error);
        Assert.All(desk.Query("select solar_source from lifetime_latest"), row => Assert.Contains("climatology", row.Text("solar_source")));
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 24).Select(k => Invariant($"s{k},2027-01-01,{280 + 9 * k},520,{7 * k},0.03\n"));
        string fleet = desk.Files.Write("fleet.csv", Header + string.Concat(rows));
        static string Summary(JsonElement row) => $"{row.Text("satellite_id")} {row.Number("lifetime_days")} {row.Text("reentry_p95_utc")}";
        string[] Results(string threads) => [.. desk.Json("lifetime", fleet, "--threads", threads).Select(Summary)];
        Assert.Equal(Results("1"), Results("5"));
    }

    [Fact]
    public void One_bad_object_gets_its_reason_and_the_rest_are_forecast()
    {
        string fleet = desk.Files.Write("fleet.csv", Header + "near,2027-01-01,300,300,20,0.02\n");
        string bad = desk.Files.Write("bad.csv", Operations.Samples.FailingSet);
        Assert.Contains("Satellite 90002", desk.Run("lifetime", fleet, bad).Expect(ExitCode.DoneInPart).Error);
        IReadOnlyList<JsonElement> rows = desk.Query("select outcome, message from lifetime_latest order by satellite_id");
        Assert.Equal(["failed", "reentry"], rows.Select(row => row.Text("outcome")));
        Assert.Contains("SGP4 fails", rows[0].Text("message"));
    }

    [Fact]
    public void An_edited_file_replaces_the_old_one_and_so_does_undoing_the_edit()
    {
        double Days(string row, int savedOnDay)
        {
            string fleet = desk.Files.Write("fleet.csv", Header + row);
            File.SetLastWriteTimeUtc(fleet, new DateTime(2026, 12, savedOnDay));
            desk.Run("ingest", fleet).Expect(ExitCode.Done);
            return desk.Json("lifetime", "--solar", "constant:150,15").Single().Number("lifetime_days");
        }

        double first = Days("a,2027-06-01,350,350,50,0.02", 1);
        Assert.True(Days("a,2027-01-01,300,300,50,0.02", 2) < first / 2);
        Assert.Equal(first, Days("a,2027-06-01,350,350,50,0.02", 3));
    }

    [Fact]
    public void An_orbit_without_drag_data_says_what_was_assumed()
    {
        JsonElement row = desk.Json("lifetime", desk.Files.Write("bare.csv", "id,epoch,a_km,e,i_deg\nbare,2027-01-01,6700,0,0\n")).Single();
        Assert.Equal("default", row.Text("ballistic_source"));
        Assert.Contains("assumed", row.Text("message"));
    }

    [Theory]
    [InlineData("--solar", "sunny", "forecast")]
    [InlineData("--forces", "drag,wind", "radiation")]
    [InlineData("--atmosphere", "msis", "nrlmsise00")]
    [InlineData("--horizon", "5", "--horizon-years")]
    [InlineData("--as-of", "03/04/2027", "YYYY-MM-DD")]
    public void A_mistyped_value_gets_the_valid_choices_and_makes_no_catalog(string option, string value, string hint)
    {
        Assert.Contains(hint, Assert.Single(desk.Run("lifetime", option, value).Expect(ExitCode.WrongUsage).ErrorLines));
        Assert.False(File.Exists(desk.Catalog));
    }
}
