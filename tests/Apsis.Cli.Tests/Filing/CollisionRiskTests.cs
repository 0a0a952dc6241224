using System.Text.Json;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Filing;

public sealed class CollisionRiskTests : IDisposable
{
    /// <summary>It holds its orbit for two years, and is heavy enough to stay there for the one year after.</summary>
    private const string Held = "--mass-kg 1e7 --area-m2 2 --manoeuvrable --mission-years 2 --horizon-years 1";

    private const string ByHeight = "altitude_km,flux_gt_1cm,flux_gt_10cm\n300,1e-5,1e-6\n700,5e-5,5e-6\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Without_debris_or_with_only_a_fleet_it_is_not_assessed()
    {
        desk.Ingest("fleet.csv", Shell(1, 200, "OURS")).Expect(ExitCode.Done);
        JsonElement risks = desk.Risks($"--altitude-km 600 --i-deg 0 {Held}");

        Assert.Equal("not assessed", risks.Text("collision_basis"));
        Assert.True(risks.Lacks("collision_probability_10cm"));
        Assert.Contains("not assessed: ingest a whole catalogue", risks.Text("message"));
    }

    [Fact]
    public void Working_satellites_are_counted_apart_by_status_or_else_by_name()
    {
        desk.Ingest("rest.csv", Shell(1, 1200, "OBJECT")).Expect(ExitCode.Done);
        desk.Ingest("fleet.csv", Shell(2001, 600, "STARLINK")).Expect(ExitCode.Done);
        JsonElement byName = desk.Risks($"--altitude-km 600 --i-deg 0 {Held}");

        // A body on the equator meets polar orbits at √2·v, where their density is N / (2π²·r²·Δr).
        const double Radius = 6978137, Depth = 200e3, Seconds = 3 * 365.25 * 86400;
        double each = 2 * Seconds * Math.Sqrt(2 * 3.986004e14 / Radius) / (2 * Math.PI * Math.PI * Radius * Radius * Depth);
        Near.Relative(1200 * each, byName.Number("collision_probability_10cm"), 0.02);
        Near.Relative(600 * each, byName.Number("working_satellites_probability"), 0.02);
        Assert.Equal("partial catalog", byName.Text("collision_basis"));
        Assert.True(byName.Lacks("collision_probability_1cm"));

        // Every second member of the fleet has failed.
        IEnumerable<string> statuses = Enumerable.Range(2001, 600).Select(id => Invariant($"STARLINK,{id},PAY,{"+-"[id % 2]},2020-01-01,"));
        desk.Ingest("satcat.csv", Lines("OBJECT_NAME,NORAD_CAT_ID,OBJECT_TYPE,OPS_STATUS_CODE,LAUNCH_DATE,DECAY_DATE", statuses))
            .Expect(ExitCode.Done);
        JsonElement byStatus = desk.Risks($"--altitude-km 600 --i-deg 0 {Held}");
        Near.Relative(1500 * each, byStatus.Number("collision_probability_10cm"), 0.02);
        Near.Relative(300 * each, byStatus.Number("working_satellites_probability"), 0.04);
        Assert.Single(desk.Query("SELECT * FROM run_sources WHERE file = 'satcat.csv'"));
    }

    [Fact]
    public void A_table_gives_flux_times_area_times_time_for_each_size_and_period()
    {
        desk.Ingest("flux.csv", ByHeight).Expect(ExitCode.Done);
        JsonElement risks = desk.Risks($"--altitude-km 600 --i-deg 98 {Held}");

        Assert.Equal("table", risks.Text("collision_basis"));
        Near.Relative(4e-6 * 2 * 3, risks.Number("collision_probability_10cm"), 0.002);
        Near.Relative(4e-6 * 2 * 2, risks.Number("mission_probability_10cm"), 0.002);
        Near.Relative(4e-5 * 2 * 3, risks.Number("collision_probability_1cm"), 0.002);
        Near.Relative(4e-5 * 2 * 1, risks.Number("post_mission_probability_1cm"), 0.002);
        Assert.Single(desk.Query("SELECT * FROM run_sources WHERE file = 'flux.csv'"));
    }

    [Fact]
    public void The_flux_follows_the_decay()
    {
        const string Satellite = "--altitude-km 480 --i-deg 98 --mass-kg 4 --area-m2 0.06";
        desk.Ingest("flux.csv", "altitude_km,flux_gt_10cm\n100,1e-6\n700,7e-6\n").Expect(ExitCode.Done);
        JsonElement risks = desk.Risks(Satellite);
        IReadOnlyList<JsonElement> days = desk.Run(
        [
            "propagate", .. Satellite.Split(' '), "--as-of", "2026-08-07", "--solar", "constant:150,15", "--method", "averaged",
            "--days", "2000", "--step-s", "86400", "--format", "json",
        ]).Rows;

        // The table's flux is 1e-8 for each kilometre of height.
        Near.Relative(
            days.Sum(day => 1e-8 * (day.Number("a_km") - 6378.137)) / 365.25 * 0.06, risks.Number("collision_probability_10cm"), 0.02);
    }

    [Fact]
    public void A_correction_replaces_a_table_and_forget_brings_back_what_it_hid()
    {
        double Flux() => desk.Risks($"--altitude-km 700 --i-deg 98 {Held}").Number("mean_flux_10cm_per_m2_year");
        desk.Ingest("old.csv", ByHeight).Expect(ExitCode.Done);
        desk.Ingest("new.csv", ByHeight.Replace("5e-6", "6e-6")).Expect(ExitCode.Done);
        Near.Relative(6e-6, Flux(), 0.01);

        Assert.Contains("Changed: 0.1 m at 700 km", desk.Ingest("new.csv", ByHeight.Replace("5e-6", "7e-6")).Error);
        Near.Relative(7e-6, Flux(), 0.01);

        string hash = desk.Query("SELECT sha256 FROM source_files WHERE name = 'new.csv' AND stands")[0].Text("sha256")!;
        desk.Run("forget", hash).Expect(ExitCode.Done);
        Near.Relative(6e-6, Flux(), 0.01);
        desk.Run("forget", "new.csv").Expect(ExitCode.Done);
        Near.Relative(5e-6, Flux(), 0.01);
        desk.Run("forget", "old.csv").Expect(ExitCode.Done);
        Assert.Empty(desk.Query("SELECT * FROM debris_fluxes"));
    }

    [Fact]
    public void Runs_of_ORDEM_join_into_one_table_that_holds_for_their_own_orbits_only()
    {
        desk.Ingest("low.out", Ordem(400, 1e-6)).Expect(ExitCode.Done);
        desk.Ingest("high.out", Ordem(600, 3e-6)).Expect(ExitCode.Done);
        JsonElement between = desk.Risks($"--altitude-km 500 --i-deg 53 {Held}");

        // The tables have a power law of slope −1 about 10 cm.
        Near.Relative(2e-6, between.Number("mean_flux_10cm_per_m2_year"), 0.01);
        Assert.Equal("not assessed", desk.Risks($"--altitude-km 800 --i-deg 53 {Held}").Text("collision_basis"));
        Assert.Contains("no table is for this height and inclination", desk.Risks($"--altitude-km 500 --i-deg 98 {Held}").Text("message"));
    }

    [Theory]
    [InlineData("differential", "0.900E-04 0.600E-05 0.300E-05 0.100E-05")]
    [InlineData("cumulative", "0.100E-03 0.100E-04 0.400E-05 0.100E-05")]
    [InlineData("reverse cumulative", "0.900E-04 0.960E-04 0.990E-04 0.100E-03")]
    public void Each_spectrum_of_MASTER_gives_the_flux_above_a_size(string spectrum, string totals)
    {
        string text = Lines(
            $"""
            # ESA-MASTER Model
            # orbiting target (sphere) with parameters (ECI frame)   7078.100 km, 0.00000,  98.000 deg,   0.000 deg,   0.000 deg
            #   Title:            2D flux distribution vs. Object Diameter
            #   Spectrum:         {spectrum}
            #   Scale:            logarithmic
            #   Discretisation:     4 classes from  0.10000E-01 m to  0.10000E+03 m,  0.10000E+01 logarithmic class width
            #  Diameter  Human-made Meteoroids  Total
            """,
            totals.Split(' ').Select((total, index) => Invariant($"  {0.0316 * Math.Pow(10, index):F4}  {total}  0  {total}")));
        Assert.Contains("cut short", desk.Ingest("cut.dia", text[..text.TrimEnd().LastIndexOf('\n')]).Expect(ExitCode.Failed).Error);
        desk.Ingest("run.dia", text).Expect(ExitCode.Done);
        JsonElement risks = desk.Risks($"--altitude-km 700 --i-deg 98 {Held}");

        Near.Relative(1e-5 * 2 * 3, risks.Number("collision_probability_10cm"), 0.001);
        Near.Relative(1e-4 * 2 * 3, risks.Number("collision_probability_1cm"), 0.001);
    }

    [Fact]
    public void Without_an_area_only_the_flux_is_given()
    {
        desk.Ingest("flux.csv", ByHeight).Expect(ExitCode.Done);
        JsonElement risks = desk.Risks("--altitude-km 700 --i-deg 98 --cd-area-over-mass-m2-kg 0.001 --horizon-years 1");

        Assert.Equal("not assessed", risks.Text("collision_basis"));
        Assert.Contains("give area_m2", risks.Text("message"));
        Near.Relative(5e-6, risks.Number("mean_flux_10cm_per_m2_year"), 0.01);
    }

    private static string Lines(string header, IEnumerable<string> rows) => string.Concat(rows.Prepend(header).Select(line => line + "\n"));

    private static string Ordem(int heightKm, double flux) => Invariant($"""
         ORDEM 3.2.0 -  ORDEM Spacecraft Mode
          Year: 2026  Perigee Altitude = {heightKm}.000  Apogee Altitude = {heightKm}.000  inc =   51.60
          Size (m)   Flux       -Sigma     +Sigma
          --------   --------   --------   --------
          5.00E-02   {2 * flux:0.00E+00}   1.00E-07   1.00E-07
          1.00E+00   {flux / 10:0.00E+00}   1.00E-08   1.00E-08

        """);

    /// <summary>Circular polar orbits, spread evenly from 500 to 700 km.</summary>
    private static string Shell(int firstId, int count, string name) => Lines(
        "OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR",
        from index in Enumerable.Range(0, count)
        let meanMotion = Math.Sqrt(398600.4415 / Math.Pow(6878.137 + 200 * (index + 0.5) / count, 3)) * 86400 / Math.Tau
        select Invariant($"{name},{firstId + index},2026-08-01T00:00:00,{meanMotion:F8},0,90,0,0,0,0.0001"));
}
