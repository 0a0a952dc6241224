using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace Apsis.Cli.Tests.Physics;

public sealed class HighOrbitVerbTests : IDisposable
{
    private const string Fleet = """
        id,epoch,elements,perigee_km,apogee_km,i_deg,raan_deg,argp_deg,cd_area_over_mass_m2_kg,cr_area_over_mass_m2_kg
        graveyard,2026-01-01,mean,36090,36110,0.1,0,0,0.02,0.02
        too-low,2026-01-01,mean,35995,36005,0.1,0,0,0.02,0.05
        stays-low,2026-01-01,mean,1400,1420,52,0,0,0.01,0.01
        falls,2026-01-01,mean,300,310,52,0,0,0.02,0.01
        """;

    private static readonly string[] Sun = ["--solar", "constant:150,15"];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Each_object_that_stays_up_has_its_heights_and_its_entries_in_the_view()
    {
        desk.Run(["lifetime", desk.Files.Write("fleet.csv", Fleet), .. Sun]).Expect(ExitCode.Done);
        var rows = desk.Query("select * from reach_latest").ToDictionary(row => row.Text("satellite_id")!);
        Assert.Equal(["graveyard", "stays-low", "too-low"], rows.Keys.Order());
        Assert.All(rows.Values, row => Assert.True(
            row.Number("least_perigee_km") < row.Number("perigee_km") && row.Number("greatest_apogee_km") > row.Number("apogee_km")));
        Assert.InRange(rows["graveyard"].Number("least_perigee_km"), 35986, 36090);
        Assert.Equal((null, null), (rows["graveyard"].Text("enters_geo_utc"), rows["graveyard"].Text("enters_leo_utc")));

        // Sunlight swings this perigee by 2·0.011·Cr·A/m·a = 46 km in half a year, and it starts 9 km above the region.
        Assert.StartsWith("2026-0", rows["too-low"].Text("enters_geo_utc"));
        Assert.Equal(("2026-01-01T00:00:00Z", 1), (rows["stays-low"].Text("enters_leo_utc"), rows["stays-low"].Number("is_bound")));
    }

    [Fact]
    public void The_charts_show_the_protected_region_and_the_longitude()
    {
        string fleet = desk.Files.Write("fleet.csv", Fleet), plot = desk.Files.PathOf("plot.svg");
        string Words() => XDocument.Load(plot).Root!.Value;
        desk.Run(["lifetime", fleet, "--satellite", "graveyard", "--plot", plot]).Expect(ExitCode.Done);
        Assert.Contains("Protected region", Words());
        desk.Run("propagate", "--satellite", "graveyard", "--method", "averaged", "--days", "400", "--plot", plot).Expect(ExitCode.Done);
        Assert.Contains("Protected region", Words());
        Assert.Contains("Mean longitude", Words());

        string folder = desk.Files.PathOf("report");
        desk.Run("report", "--output", folder, "--satellite", "graveyard").Expect(ExitCode.Done);
        string page =
            string.Concat(Directory.EnumerateFiles(folder, "*graveyard*.html", SearchOption.AllDirectories).Select(File.ReadAllText));
        Assert.All(["Least perigee", "stays clear", "Protected region", "If left alone"], words => Assert.Contains(words, page));
    }

    [Fact]
    public void An_orbit_near_the_Moon_is_integrated_by_both_verbs_and_they_say_so()
    {
        string far =
            desk.Files.Write("far.csv", "id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2\nfar,2026-01-01,90000,330000,30,300,3");
        JsonElement forecast = desk.Json(["lifetime", far, "--horizon-years", "1", .. Sun]).Single();
        Assert.Contains("too near the Moon", forecast.Text("message"));

        string[] propagate = ["propagate", far, "--days", "60", "--step-s", "864000", "--degree", "8", "--format", "json", .. Sun];
        Outcome averaged = desk.Run([.. propagate, "--method", "averaged"]).Expect(ExitCode.Done);
        Assert.Contains("too near the Moon", averaged.Error);

        // It places the Moon to 60 km, and a close pass magnifies that.
        Assert.Equal(desk.Run(propagate).Rows[^1].Number("x_m"), averaged.Rows[^1].Number("x_m"), 200e3);
    }

    [Theory]
    [InlineData("averaged", "11.8,0.2,6,120")]
    [InlineData("numerical", "11.8,0.2,6,120")]
    [InlineData("averaged", "2.3,0.7305,27,178")]
    [InlineData("numerical", "0.45,0.9105,150,280")]
    [InlineData("averaged", "0.45,0.9105,150,280")]
    public void Lifetime_and_propagate_bring_an_eccentric_element_set_down_together(string method, string orbit)
    {
        string set = desk.Files.Write("set.csv", $"""
            NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,ARG_OF_PERICENTER,RA_OF_ASC_NODE,MEAN_ANOMALY,BSTAR
            90001,2026-08-10T00:00:00,{orbit},62,180,0
            """);
        string[] shared = [set, "--method", method, "--degree", "8", "--as-of", "epoch", .. Sun];
        JsonElement forecast = desk.Json(["lifetime", .. shared]).Single();
        double days = forecast.Number("lifetime_days");
        string span = (2 * days).ToString(CultureInfo.InvariantCulture);
        Outcome ephemeris = desk.Run(["propagate", .. shared, "--days", span, "--step-s", "864000"]).Expect(ExitCode.DoneInPart);
        string said = ephemeris.Error[(ephemeris.Error.IndexOf("re-enters at ", StringComparison.Ordinal) + 13)..][..19];
        Near.Relative(days, (DateTime.Parse(said, CultureInfo.InvariantCulture) - new DateTime(2026, 8, 10)).TotalDays, 0.01);
    }

    /// <summary>Each object that is missed was lost, or far from its end, before its listed date.</summary>
    [ReferenceFact]
    public void Real_falls_of_eccentric_orbits_keep_their_record_two_years_ahead()
    {
        desk.Run("ingest", ReferenceData.PathOf("space-weather/celestrak/SW-All.csv"), ReferenceData.PathOf("high-orbits/decayed"))
            .Expect(ExitCode.Done);
        JsonElement score = desk.Json("hindcast", "--lead-days", "730").Single();
        Assert.Equal(22, score.Number("forecasts"));
        Assert.InRange(score.Number("coverage_percent"), 70, 100);
        Assert.InRange(score.Number("median_error_percent"), 0, 11);
    }

    [Fact]
    public void A_circle_has_no_apsides_and_says_so()
    {
        string orbits = desk.Files.Write("circle.csv", "id,epoch,a_km,e,i_deg\nround,2026-03-01,7200,0,40\nnearly,2026-03-01,7200,1e-6,40");
        Outcome outcome = desk.Run(
            "propagate", orbits, "--days", "0.15", "--degree", "0", "--forces", "none", "--events", "apsides", "--format", "json");
        Assert.Equal(["nearly", "nearly", "nearly", "nearly"], outcome.Expect(ExitCode.Done).Rows.Select(row => row.Text("satellite_id")));
        Assert.Contains("no perigee or apogee", Assert.Single(outcome.ErrorLines, line => line.Contains("Satellite round")));
    }

    /// <summary>C(2,0) in each system, with the IERS's permanent tide of −1.3914e-8 and a Love number of 0.3.</summary>
    [Theory]
    [InlineData("numerical", "zero_tide", -4.17420e-9)]
    [InlineData("numerical", "mean_tide", -1.80883e-8)]
    [InlineData("averaged", "zero_tide", -4.17420e-9)]
    public void The_permanent_tide_counts_once_in_every_tide_system(string method, string system, double offset)
    {
        string orbit = desk.Files.Write("orbit.csv", "id,epoch,a_km,e,i_deg\nlow,2026-03-01,7000,0.001,30");
        double[] End(string name, double c20)
        {
            string field = desk.Files.Write($"{name}.gfc", FormattableString.Invariant($"""
                product_type gravity_field
                modelname {name}
                earth_gravity_constant 3.986004415e14
                radius 6378136.3
                max_degree 2
                tide_system {name}
                end_of_head
                gfc 2 0 {c20:R} 0
                gfc 2 1 0 0
                gfc 2 2 0 0
                """));
            JsonElement last =
                desk.Json("propagate", orbit, field, "--gravity", name, "--forces", "tides", "--days", "1", "--method", method)[^1];
            return [last.Number("x_m"), last.Number("y_m"), last.Number("z_m")];
        }

        // Counted twice, it moves this orbit by 10 m or more. The averaged method takes no short-period terms from a tide.
        const double TideFree = -4.841653e-4;
        double distance =
            Math.Sqrt(End("tide_free", TideFree).Zip(End(system, TideFree + offset), (one, other) => Math.Pow(one - other, 2)).Sum());
        Assert.InRange(distance, 0, method == "averaged" ? 8 : 0.01);
    }
}
