using System.Text.Json;

namespace Apsis.Cli.Tests.Filing;

public sealed class CasualtyRiskTests : IDisposable
{
    private const string Polar = "--altitude-km 300 --i-deg 90 --mass-kg 4 --area-m2 0.1";

    /// <summary>A polar orbit spends a third of its time within 30° of the equator.</summary>
    private const string Tropics = "lat_south_deg,lat_north_deg,people_per_km2\n-90,-30,0\n-30,30,30\n30,90,0\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_risk_is_the_area_times_the_people_under_the_orbit_and_needs_both()
    {
        Assert.Contains("not assessed: ingest a population table", desk.Risks($"{Polar} --casualty-area-m2 8").Text("message"));
        desk.Ingest("people.csv", Tropics).Expect(ExitCode.Done);
        JsonElement unstated = desk.Risks(Polar), stated = desk.Risks($"{Polar} --casualty-area-m2 8");

        Assert.True(unstated.Lacks("expected_casualties"));
        Assert.Contains("break-up is not modelled", unstated.Text("message"));
        Near.Relative(8e-6 * 10, stated.Number("expected_casualties"), 1e-4);

        JsonElement graveyard =
            desk.Risks("--altitude-km 36100 --i-deg 0 --mass-kg 2000 --area-m2 20 --casualty-area-m2 8 --horizon-years 1");
        Assert.True(graveyard.Lacks("expected_casualties"));
        Assert.Contains("does not re-enter", graveyard.Text("message"));

        desk.Run("forget", "people.csv").Expect(ExitCode.Done);
        Assert.True(desk.Risks($"{Polar} --casualty-area-m2 8").Lacks("expected_casualties"));
    }

    [Fact]
    public void Counts_of_people_are_spread_over_their_bands_and_the_newest_year_is_read()
    {
        // The Earth has 510.07 million km².
        desk.Ingest("people.csv", "lat_south_deg;lat_north_deg;people_2005;people_2020\n-90;90;1;5100656000\n").Expect(ExitCode.Done);
        JsonElement risks = desk.Risks($"{Polar} --casualty-area-m2 1");

        Near.Relative(10, risks.Number("people_per_km2"), 1e-5);
        Assert.Contains("in 2020", risks.Text("message"));
    }

    [Theory]
    [InlineData("0.16", 1.0)]
    [InlineData("3 x 0.16 / 0,01", 3.49)]
    [InlineData("0.16 15 J / 0.01 16 J", 0.49)]
    [InlineData("2x plate 0.8 0.4; box 1 1 1 5J", 2.0)]
    [InlineData("none", 0.0)]
    public void Fragments_add_up_as_NASA_counts_them(string fragments, double area) =>
        Assert.Equal(area, desk.Risks(Polar, "--fragments", fragments).Number("casualty_area_m2"), 1e-12);

    [Theory]
    [InlineData("cone 1 2")]
    [InlineData("sphere 1 2")]
    [InlineData("0.1 0.2")]
    [InlineData("/")]
    public void Fragments_that_cannot_be_read_are_refused_with_an_example(string fragments) => Assert.Contains(
        "4 x sphere 0.05", desk.Run(["comply", .. Polar.Split(' '), "--fragments", fragments]).Expect(ExitCode.WrongUsage).Error);

    [Fact]
    public void A_satellites_CSV_states_it_and_a_table_with_gaps_or_overlaps_says_so()
    {
        Assert.Contains(
            "overlaps line 2",
            desk.Ingest("people.csv", "lat_south_deg,lat_north_deg,people_per_km2\n-60,90,12\n0,10,5\n").Expect(ExitCode.DoneInPart).Error);
        string plan = desk.Files.Write(
            "plan.csv", "id,epoch,altitude_km,i_deg,mass_kg,area_m2,Casualty area (m2)\ncube,2026-08-07,300,90,4,0.1,2\n");
        JsonElement check = desk.Json("comply", plan, "--rule", "fcc", "--as-of", "2026-08-07", "--solar", "constant:150,15")[0];

        Near.Relative(2e-6 * 10, check.Number("expected_casualties"), 1e-3);
        Assert.Contains("under 16.7% of the orbit, count as empty", check.Text("risk_message"));
    }
}
