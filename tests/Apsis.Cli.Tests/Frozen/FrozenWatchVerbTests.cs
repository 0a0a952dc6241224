using System.Text.Json;
using System.Xml.Linq;

namespace Apsis.Cli.Tests.Frozen;

public sealed class FrozenWatchVerbTests : IDisposable
{
    private const string Fleet = """
        id,epoch,elements,a_km,e,i_deg,argp_deg,cd_area_over_mass_m2_kg,frozen
        near,2024-01-01,mean,7150,0.0012,98.5,95,0.02,
        marked,2024-01-01,mean,7150,0.004,98.5,200,0.02,yes
        excused,2024-01-01,mean,7150,0.0012,98.5,95,0.02,no
        far,2024-01-01,mean,7150,0.004,98.5,200,0.02,
        """;

    private static readonly string Cbers1 = Repository.PathOf("docs/examples/cbers-1.csv");

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void One_satellite_is_described_in_full_and_drawn()
    {
        string plot = desk.Files.PathOf("cbers.svg");
        Outcome watch = desk.Run("frozen", Cbers1, "--argp-band", "2.5", "--plot", plot).Expect(ExitCode.Done);
        Assert.Matches(@"outcome +frozen\n", watch.Output);
        Assert.Matches(@"leaves the box +2000-0", watch.Output);
        Assert.Matches(@"first burn +2026-12-20 [0-9:]+ UTC: \d\.\d+ m/s prograde", watch.Output);
        Assert.Contains("control box", XDocument.Load(plot).Root!.Value);

        JsonElement row = desk.Query("SELECT * FROM frozen_latest").Single();
        Assert.Equal(("CBERS-1", 90, 2.5), (row.Text("name"), row.Number("frozen_argp_deg"), row.Number("argp_band_deg")));
        Assert.Equal(0.00119338, row.Number("mean_e"), 1e-10);
        Assert.Equal(92.1466, row.Number("mean_argp_deg"), 1e-3);
    }

    [Fact]
    public void Compare_puts_the_theories_side_by_side_and_the_chosen_one_in_the_results()
    {
        var rows = desk.Json("frozen", Cbers1, "--compare", "--theory", "cutting", "--forces", "none");
        Assert.Equal(
            ["averaged", "cutting", "brouwer", "nonsingular-j3", "nonsingular-j5", "brouwer-hori"], rows.Select(row => row.Text("theory")));
        Assert.Equal(99.28, rows[1].Number("argp_max_deg"), 0.05);
        Assert.Equal(95.10, rows[2].Number("argp_max_deg"), 0.05);
        Assert.Equal(1.03216e-3, desk.Query("SELECT frozen_e FROM frozen_latest").Single().Number("frozen_e"), 1e-8);
    }

    [Fact]
    public void The_night_watches_the_near_and_the_marked_and_keeps_the_last_evolution_of_each()
    {
        desk.Run("ingest", desk.Files.Write("fleet.csv", Fleet)).Expect(ExitCode.Done);
        Night();
        Night();
        var rows = desk.Query(
            """
            SELECT satellite_id, outcome,
                   (SELECT count(DISTINCT run_id) FROM frozen_evolution e WHERE e.satellite_id = l.satellite_id) AS kept
            FROM frozen_latest l ORDER BY 1
            """);
        Assert.Equal(
            [("marked", "not_frozen", 1), ("near", "frozen", 1)],
            rows.Select(row => (row.Text("satellite_id"), row.Text("outcome"), (int)row.Number("kept"))));
    }

    [Fact]
    public void A_night_without_frozen_orbits_records_no_watch()
    {
        desk.Run("ingest", desk.Files.Write("far.csv", "id,epoch,a_km,e,i_deg\nfar,2024-01-01,7500,0.05,50\n")).Expect(ExitCode.Done);
        Assert.DoesNotContain("(frozen)", Night());
        Assert.Empty(desk.Query("SELECT * FROM runs WHERE verb = 'frozen'"));
    }

    [Fact]
    public void Odd_orbits_get_an_answer_or_a_reason_in_every_theory()
    {
        string file = desk.Files.Write(
            "odd.csv",
            """
            id,epoch,elements,a_km,e,i_deg,argp_deg,cd_area_over_mass_m2_kg
            circle,2000-01-01,mean,7000,0,0,0,0.02
            backward,2000-01-01,mean,7000,0.001,180,0,0.02
            critical,2000-01-01,mean,8000,0.01,63.43,90,0.02
            molniya,2000-01-01,mean,26560,0.72,63.4,270,0.02
            stationary,2000-01-01,mean,42164,0.0002,0.05,0,0.02
            falling,2000-01-01,mean,6650,0.001,51,90,0.02
            """);
        IReadOnlyList<JsonElement> rows = desk.Json("frozen", file, "--compare", "--days", "60", "--degree", "9");
        Assert.Equal(36, rows.Count);
        Assert.All(rows, row => Assert.True(row.GetProperty("e_max").ValueKind == JsonValueKind.Number || row.Text("message") is not null));
        Assert.Contains(
            "re-enters", desk.Query("SELECT message FROM frozen_latest WHERE satellite_id = 'falling'").Single().Text("message"));
    }

    [Fact]
    public void Results_do_not_depend_on_the_threads_or_on_the_other_satellites()
    {
        string[] Without(IEnumerable<JsonElement> rows) =>
            [.. rows.Single(row => row.Text("satellite_id") == "near").EnumerateObject().Skip(1).Select(cell => cell.ToString())];

        string[] together = Without(desk.Json("frozen", desk.Files.Write("fleet.csv", Fleet), "--threads", "3"));
        Assert.Equal(together, Without(desk.Json("frozen", "--satellite", "near", "--threads", "1")));
    }

    /// <summary>Runs a night, a day later than the last, and returns what it said on standard error.</summary>
    private string Night()
    {
        desk.Clock.Now += TimeSpan.FromDays(1);
        return desk.Run("nightly", "--offline").Error;
    }
}
