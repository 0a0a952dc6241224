using System.Text.Json;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;

namespace Apsis.Cli.Tests.Physics;

public sealed class GravityVerbTests : IDisposable
{
    private const double J2 = 1.08262668355e-3, Radius = 6378136.3;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("clenshaw")]
    [InlineData("pines")]
    public void Without_a_catalog_it_runs_on_the_built_in_field_and_says_so(string method)
    {
        Outcome outcome =
            desk.Run("gravity", Points("0,0,7e6"), "--degree", "2", "--order", "0", "--method", method, "--jacobian", "--format", "json");
        JsonElement row = outcome.Expect(ExitCode.Done).Rows.Single();
        double flattening = J2 * Math.Pow(Radius / 7e6, 2);
        Near.Relative(Earth.Gm / 7e6 * (1 - flattening), row.Number("potential_m2_s2"), 1e-13);
        Near.Within(new(0, 0, -Earth.Gm / 49e12 * (1 - 3 * flattening)), Acceleration(row), 1e-12);
        Near.Relative(Earth.Gm / 343e18 * (2 - 12 * flattening), row.Number("zonal_daz_dz_per_s2"), 1e-13);
        Assert.Contains("built-in EGM96", outcome.Error);
        Assert.False(File.Exists(desk.Catalog));
    }

    [ReferenceFact]
    public void Without_a_degree_the_whole_of_an_ingested_model_is_used()
    {
        desk.Run("ingest", ReferenceData.PathOf("gravity/icgem/EGM96.gfc.gz")).Expect(ExitCode.Done);
        string path = ReferenceData.PathOf("gravity/reference-gravity.csv");
        var rows = ReferenceData.Table("gravity/reference-gravity.csv").Zip(
            desk.Json("gravity", path), desk.Json("gravity", path, "--noncentral"));
        Assert.All(rows.Where(row => row.First["degree"] == 360), row =>
        {
            Vector3d Expected(string part) =>
                new(row.First[part + "ax_m_per_s2"], row.First[part + "ay_m_per_s2"], row.First[part + "az_m_per_s2"]);
            Near.Within(Expected(""), Acceleration(row.Second), 1e-13 * Expected("").Length);
            Near.Within(Expected("noncentral_"), Acceleration(row.Third), 1e-11 * Expected("noncentral_").Length);
        });
    }

    [Fact]
    public void Bad_rows_are_reported_by_line_and_the_rest_are_evaluated()
    {
        Outcome outcome = desk.Run("gravity", Points("7000,0,0\n6370000,0,0\n0,0,6356752\n7e6,zero,0\n0,0,0"), "--format", "json");
        Assert.Equal(6356752, outcome.Expect(ExitCode.DoneInPart).Rows.Single().Number("z_m"));
        Assert.Contains("line 2: the point is inside the Earth, 7000 m from its centre. Is it in kilometres?", outcome.Error);
        Assert.Contains("line 3: the point is inside the Earth, 8.1 km below the ellipsoid.", outcome.Error);
        Assert.Contains("line 5: y_m is 'zero'", outcome.Error);
        Assert.Contains("line 6: the point is inside the Earth", outcome.Error);
    }

    [Theory]
    [InlineData("--degree 9", 1, "goes to degree 8, not 9")]
    [InlineData("--gravity JGM3", 1, "no gravity model named 'JGM3'")]
    [InlineData("--days 2", 2, "--days needs --truncation")]
    [InlineData("--truncation --jacobian", 2, "--jacobian is for points")]
    [InlineData("--truncation --perigee-km 500 --apogee-km 500 --i-deg 0 --epoch 2027-01-01", 2, "one source of orbits")]
    public void A_mistake_gets_one_line(string options, int code, string expected)
    {
        Outcome outcome = desk.Run(["gravity", Points("7e6,0,0"), .. options.Split(' ')]).Expect((ExitCode)code);
        Assert.Contains(expected, outcome.ErrorLines.Single());
        Assert.Empty(outcome.Output);
    }

    [Fact]
    public void On_the_equator_a_point_mass_is_off_by_the_pull_of_J2()
    {
        string plot = desk.Files.PathOf("errors.svg");
        IReadOnlyList<JsonElement> rows = desk.Json(
            "gravity", "--truncation", "--a-km", "42164", "--e", "0", "--i-deg", "0", "--order", "0",
            "--tolerance-m-s2", "1e-6", "--plot", plot);
        Near.Relative(1.5 * J2 * Earth.Gm * Radius * Radius / Math.Pow(42164e3, 4), rows[0].Number("rms_error_m_s2"), 1e-3);
        Assert.Equal(Enumerable.Range(0, 70), rows.Select(row => (int)row.Number("degree")));
        Assert.Equal(2, rows[0].Number("lowest_degree"));
        Assert.Contains("Tolerance", File.ReadAllText(plot));
    }

    [Fact]
    public void An_orbit_gives_the_same_study_from_a_file_from_the_catalog_and_from_options()
    {
        string fleet =
            desk.Files.Write("fleet.csv", "id,epoch,perigee_km,apogee_km,i_deg\nscd,2027-01-01,750,750,25\nlost,2027-01-01,-50,750,25\n");
        string[] study = ["gravity", "--truncation", "--days", "0.1", "--format", "csv"];
        Outcome fromFile = desk.Run([.. study, fleet]).Expect(ExitCode.DoneInPart);
        Assert.Contains("Satellite lost: The orbit passes inside the Earth", fromFile.Error);
        Assert.Contains("Satellite scd: no lower degree stays within 1e-9 m/s²", fromFile.Error);
        Assert.False(File.Exists(desk.Catalog));

        desk.Run("ingest", fleet).Expect(ExitCode.Done);
        Assert.Equal(fromFile.Output, desk.Run([.. study, "--satellite", "scd"]).Output);
        Assert.Equal(
            fromFile.Output,
            desk.Run([.. study, .. "--id scd --epoch 2027-01-01 --perigee-km 750 --apogee-km 750 --i-deg 25".Split(' ')]).Output);
    }

    private static Vector3d Acceleration(JsonElement row) => new(row.Number("ax_m_s2"), row.Number("ay_m_s2"), row.Number("az_m_s2"));

    private string Points(string rows) => desk.Files.Write("points.csv", $"x_m,y_m,z_m\n{rows}\n");
}
