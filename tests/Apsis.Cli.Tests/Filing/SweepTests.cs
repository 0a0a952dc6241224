using System.Text.Json;
using System.Xml.Linq;

namespace Apsis.Cli.Tests.Filing;

public sealed class SweepTests : IDisposable
{
    private const string Cubesat = "--as-of 2026-08-07 --mass-kg 4 --ltan 10:30";
    private const string Steady = "--solar constant:140,15";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Each_case_is_what_lifetime_and_comply_give_for_it_and_nothing_is_stored()
    {
        var rows = Json($"sweep {Cubesat} --area-m2 0.03 --altitude-km 400:520:60 --mission-years 1 --horizon-years 30");
        Assert.False(File.Exists(desk.Catalog));

        JsonElement alone = Json($"lifetime {Cubesat} --area-m2 0.03 --altitude-km 460 --horizon-years 30")[0];
        var checks = Json($"comply {Cubesat} --area-m2 0.03 --altitude-km 520 --mission-years 1 --horizon-years 30");
        Assert.Equal([400, 460, 520], rows.Select(row => row.Number("altitude_km")));
        Near.Relative(alone.Number("lifetime_days"), rows[1].Number("lifetime_days"), 1e-6);
        Assert.All(checks, check => Assert.Equal(check.Text("verdict"), rows[2].Text($"{check.Text("rule")!.Replace('-', '_')}_verdict")));
    }

    [Fact]
    public void Two_numbers_make_a_grid_and_a_chart_with_the_limits()
    {
        string plot = desk.Files.PathOf("sweep.svg");
        var rows = desk.Json(
            [.. $"sweep {Cubesat} {Steady} --area-m2 0.02:0.04:0.01 --altitude-km 500:550:50 --rule fcc".Split(' '), "--plot", plot]);

        // Under a steady Sun, the lifetime goes as one over the area, but for the seasons and the drift of the local time.
        Assert.Equal([0.02, 0.03, 0.04, 0.02, 0.03, 0.04], rows.Select(row => row.Number("area_m2")));
        Near.Relative(2, rows[3].Number("lifetime_days") / rows[5].Number("lifetime_days"), 0.05);
        string[] texts = [.. XDocument.Load(plot).Descendants().Where(node => node.Name.LocalName == "text").Select(node => node.Value)];
        Assert.Empty(((string[])["fcc", "altitude_km 550", "5 to 95%", "Mean cross-section (m²)"]).Except(texts));
    }

    [Fact]
    public void A_held_orbit_adds_its_mission_to_the_lifetime()
    {
        var rows = Json($"sweep {Cubesat} {Steady} --area-m2 0.03 --altitude-km 450 --mission-years 0:4:4 --manoeuvrable");

        Assert.Equal(4 * 365.25, rows[1].Number("lifetime_days") - rows[0].Number("lifetime_days"), 10.0);
    }

    [Theory]
    [InlineData("--ltan 6:12:3", "ltan", 6, 9, 12)]
    [InlineData("--ltan 06:00:07:00:00:30", "ltan", 6, 6.5, 7)]
    [InlineData("--ltan 10:30:00 --disposal-perigee-km 300:200:50", "disposal_perigee_km", 300, 250, 200)]
    [InlineData("--i-deg 50 --reentry-km 100:125:10", "reentry_km", 100, 110, 120)]
    [InlineData("--i-deg 50 --solar constant:100:200:50,15", "f107", 100, 150, 200)]
    public void Any_number_can_be_swept(string options, string column, double first, double second, double third)
    {
        var rows = Json(
            $"sweep --as-of 2026-08-07 --altitude-km 350 --cd-area-over-mass-m2-kg 0.02 --rule fcc --horizon-years 6 {options}");

        Assert.Equal([first, second, third], rows.Select(row => row.Number(column)));
        Assert.Equal(3, rows.Select(row => row.Number("lifetime_days")).Distinct().Count());
    }

    [Theory]
    [InlineData("--altitude-km 500", "FROM:TO:STEP")]
    [InlineData("--altitude-km 400:500", "FROM:TO:STEP")]
    [InlineData("--altitude-km 400:500:0", "not zero")]
    [InlineData("--altitude-km 400:500:0.0001", "too many")]
    [InlineData("--altitude-km 400:500:50 --cd 2:3:1 --cr 1:2:1", "At most two")]
    [InlineData("--altitude-km 500 --cd -1:1:1", "--cd")]
    public void A_range_that_cannot_be_followed_is_refused(string options, string hint) =>
        Assert.Contains(hint, desk.Run($"sweep {Cubesat} --area-m2 0.03 {options}".Split(' ')).Expect(ExitCode.WrongUsage).Error);

    private IReadOnlyList<JsonElement> Json(string command) => desk.Json(command.Split(' '));
}
