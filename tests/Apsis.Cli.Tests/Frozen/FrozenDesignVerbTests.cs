using System.Text.Json;
using System.Xml.Linq;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Frozen;

public sealed class FrozenDesignVerbTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void The_frozen_eccentricity_matches_Orekit_at_every_degree_on_an_empty_catalog()
    {
        IReadOnlyList<ReferenceRow> cases = ReferenceData.Table("peers/reference-frozen.csv");
        Assert.Equal(12, cases.Count);
        foreach (ReferenceRow row in cases)
        {
            JsonElement design = desk.Json(
                "frozen", "--a-km", row.Text("mean_a_km"), "--i-deg", row.Text("mean_i_deg"),
                "--degree", row.Text("max_zonal_degree")).Single();
            Assert.Equal(Math.Abs(row["frozen_e"]), design.Number("frozen_e"), 1e-9);
            Assert.Equal(Math.Abs(row["frozen_e_quadrature"]), design.Number("frozen_e"), 2e-12);
            Assert.Equal(row["frozen_e"] < 0 ? 270 : 90, design.Number("frozen_argp_deg"));
        }
    }

    [ReferenceFact]
    public void The_design_is_stable_to_degree_360()
    {
        desk.Run("ingest", ReferenceData.PathOf("gravity/icgem/EGM96.gfc.gz")).Expect(ExitCode.Done);
        double At(string aKm, string degrees, string degree) =>
            desk.Json("frozen", "--a-km", aKm, "--i-deg", degrees, "--gravity", "egm96", "--degree", degree).Single().Number("frozen_e");

        // The terms die away as (R/a)ⁿ, which is 3e-4 at degree 70 for CBERS-1, and 1e-6 at degree 300 for the low orbit.
        Assert.Equal(1.158722192e-3, At("7148.763507", "98.4895749", "360"), 1e-7);
        Assert.Equal(1.002775877e-4, At("7714.43", "66.04", "360"), 1e-9);
        Assert.Equal(At("6678", "90", "300"), At("6678", "90", "360"), 1e-9);
    }

    [Fact]
    public void A_map_is_stored_for_SQL_with_a_row_where_there_is_no_solution_and_can_be_drawn()
    {
        string plot = desk.Files.PathOf("map.svg");
        Outcome map = desk.Run("frozen", "--a-km", "7800:8000:100", "--i-deg", "53.43:73.43:10", "--plot", plot).Expect(ExitCode.Done);
        Assert.Contains("built-in EGM96", map.Error);
        Assert.Contains("No frozen orbit", map.Output);
        IReadOnlyList<JsonElement> rows = desk.Query("SELECT * FROM frozen_designs WHERE a_km = 8000 ORDER BY i_deg");
        Assert.Equal([53.43, 63.43, 73.43], rows.Select(row => row.Number("i_deg")));
        Assert.Equal([true, false, true], rows.Select(row => row.Text("message") is null));
        Assert.Contains("a = 7900 km", XDocument.Load(plot).Root!.Value);
    }

    [Fact]
    public void The_injection_elements_typed_into_a_satellites_file_are_on_the_frozen_point()
    {
        JsonElement design = desk.Json("frozen", "--ltan", "22:30", "--repeat", "143/10", "--epoch", "2027-03-01").Single();
        string[] columns = ["a_km", "e", "i_deg", "raan_deg", "argp_deg", "mean_anomaly_deg"];
        string values = string.Join(',', columns.Select(column => Invariant($"{design.Number("inject_" + column)}")));
        string file = desk.Files.Write("plan.csv", $"id,epoch,{string.Join(',', columns)}\nplan,{design.Text("inject_utc")},{values}\n");
        JsonElement watch = desk.Json("frozen", file, "--forces", "none").Single();

        // The state has terms of second order and nutation, which the watch's mean elements keep.
        Assert.InRange(watch.Number("distance_e"), 0, 5e-6);
        Assert.Equal(design.Number("i_deg"), watch.Number("mean_i_deg"), 0.003);
        Assert.Equal(90, watch.Number("argp_max_deg"), 0.3);
        Assert.Null(watch.Text("box_exit_utc"));
    }

    [Fact]
    public void Compare_gives_a_design_in_every_theory() => Assert.Equal(
        ["averaged", "cutting", "brouwer", "nonsingular-j3", "nonsingular-j5", "brouwer-hori"],
        desk.Json("frozen", "--a-km", "7100", "--i-deg", "98", "--compare").Select(row => row.Text("theory")));

    [Theory]
    [InlineData("--a-km 7000", 2, "two of --a-km")]
    [InlineData("--a-km 700 --i-deg 98", 2, "Is it a height?")]
    [InlineData("--a-km 7000 --i-deg 98 --ltan 10:30", 2, "two of --a-km")]
    [InlineData("--a-km 7000 --repeat 14/1", 2, "sets the semi-major axis")]
    [InlineData("--a-km 7000 --ltan 25:00", 2, "22:30")]
    [InlineData("--i-deg 98 --repeat 14", 2, "143/10")]
    [InlineData("--a-km 7200:7000:10 --i-deg 98", 2, "FROM up to TO")]
    [InlineData("--a-km 7000:7200:0 --i-deg 98", 2, "above zero")]
    [InlineData("--a-km 7000:8000:1 --i-deg 0:180:0.1", 2, "longer steps")]
    [InlineData("--a-km 7000 --i-deg 98 --degree 1", 2, "2 or more")]
    [InlineData("--a-km 7000 --i-deg 98 --argp-band 5", 2, "for watching")]
    [InlineData("--a-km 7000 --i-deg 98 --degree 71", 1, "goes to degree 70")]
    [InlineData("--a-km 14000 --ltan 6:00", 1, "lower orbit")]
    public void A_design_that_cannot_be_made_says_why_and_leaves_no_catalog(string arguments, int code, string reason)
    {
        Outcome refused = desk.Run(["frozen", .. arguments.Split(' ')]).Expect((ExitCode)code);
        Assert.Contains(reason, refused.ErrorLines[^1]);
        Assert.False(File.Exists(desk.Catalog));
    }
}
