using System.Text.Json;

namespace Apsis.Cli.Tests.Filing;

public sealed class TypedHeightTests : IDisposable
{
    private static readonly string[] Body =
        ["--mass-kg", "4", "--area-m2", "0.03", "--epoch", "2027-04-03", "--as-of", "2026-08-07", "--solar", "constant:150,15"];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void An_altitude_is_a_mean_height_and_every_result_says_how_heights_were_read()
    {
        JsonElement Lifetime(params string[] size) => desk.Json(["lifetime", .. size, "--i-deg", "97.4", .. Body])[0];
        JsonElement altitude = Lifetime("--altitude-km", "500");
        JsonElement osculating = Lifetime("--perigee-km", "500", "--apogee-km", "500");

        Assert.Equal(
            Lifetime("--perigee-km", "500", "--apogee-km", "500", "--elements", "mean").Number("lifetime_days"),
            altitude.Number("lifetime_days"));
        Assert.Contains("Read as mean: mean height 500.0 km", altitude.Text("message"));

        // At the node, J2 raises the osculating semi-major axis by 1.5·J2·R²/a·sin²i, which is 9.4 km.
        Assert.Contains("Read as osculating: mean height 490.", osculating.Text("message"));
    }

    [Fact]
    public void A_local_time_gives_the_node_and_a_sun_synchronous_inclination()
    {
        // Sentinel-2 flies at 98.57° with a semi-major axis of 7164.3 km. In 2000 the equator of date is GCRF's.
        string file = desk.Files.Write("plan.csv", """
            id,epoch,altitude_km,ltan,i_deg,mass_kg,area_m2
            free,2000-01-01T12:00,786.2,22:30,,1000,5
            inclined,2000-01-01T12:00,786.2,6:00 AM,51.6,1000,5
            """);
        desk.Run("ingest", file).Expect(ExitCode.Done);
        IReadOnlyList<JsonElement> rows = desk.Query("SELECT * FROM typed_orbits ORDER BY satellite_id");

        // The mean Sun was then at a right ascension of 280.46°.
        Assert.Equal(98.56, rows[0].Number("i_deg"), 0.02);
        Assert.Equal(280.46 + 157.5 - 360, rows[0].Number("raan_deg"), 0.01);
        Assert.Equal(51.6, rows[1].Number("i_deg"));
        Assert.Equal(280.46 - 90, rows[1].Number("raan_deg"), 0.01);
    }

    [Theory]
    [InlineData("--altitude-km 700")]
    [InlineData("--perigee-km 700 --apogee-km 720")]
    public void A_sun_synchronous_node_makes_one_turn_in_a_year(string size)
    {
        IReadOnlyList<JsonElement> states = desk.Json(
        [
            "propagate", .. size.Split(' '), "--ltan", "18:00", .. Body, "--method", "averaged", "--forces", "none", "--degree", "4",
            "--days", "365.2422", "--step-s", "31556926",
        ]);

        Assert.Equal(states[0].Number("raan_deg"), states[^1].Number("raan_deg"), 0.25);
    }

    [Theory]
    [InlineData("--altitude-km 500 --i-deg 97 --elements osculating", "mean height")]
    [InlineData("--altitude-km 800 --i-deg 97 --perigee-km 500 --apogee-km 520", "one or the other")]
    [InlineData("--altitude-km 500 --ltan 10:30 --raan-deg 90", "one or the other")]
    [InlineData("--altitude-km 500 --ltan 10.5", "22:30")]
    [InlineData("--altitude-km 20000 --ltan 10:30", "--i-deg")]
    public void A_contradiction_is_refused(string orbit, string hint) =>
        Assert.Contains(hint, desk.Run(["lifetime", .. orbit.Split(' '), .. Body]).Expect(ExitCode.WrongUsage).Error);
}
