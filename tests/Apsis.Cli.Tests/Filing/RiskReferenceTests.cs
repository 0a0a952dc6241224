using System.Text.Json;
using Xunit.Abstractions;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Filing;

/// <summary>The risks against the published results of MASTER, ORDEM, DAS and SARA.</summary>
public sealed class RiskReferenceTests(ITestOutputHelper output) : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void The_catalogue_of_2024_is_within_three_times_MASTER_and_five_times_DAS()
    {
        Load("orbits/catalogue/spacetrack-full-2024-07.3le");
        IReadOnlyList<ReferenceRow> master = ReferenceData.Table("filing/master8-flux-sso-2026.csv");
        string fleet = desk.Files.Write("fleet.csv", "id,epoch,altitude_km,i_deg,mass_kg,area_m2\n"
            + string.Concat(master.Select(row => Invariant($"h{row["alt_km"]},2026-08-07,{row["alt_km"]},97.4,1e6,1\n"))));
        desk.Json("comply", fleet, "--rule", "fcc", "--as-of", "2026-08-07", "--solar", "constant:150,15", "--horizon-years", "0.1");
        IReadOnlyList<JsonElement> ours = desk.Query("SELECT * FROM risk_assessments ORDER BY satellite_id");
        Assert.Equal(master.Count, ours.Count);
        foreach ((ReferenceRow row, JsonElement risks) in master.Zip(ours))
        {
            WithinFactor(3, row["flux_gt_10cm"], risks.Number("mean_flux_10cm_per_m2_year"), risks.Text("satellite_id")!);
            Assert.Equal("catalog", risks.Text("collision_basis"));
        }

        JsonElement finch = desk.Risks("--altitude-km 550 --i-deg 97.6 --epoch 2025-02-06 --mass-kg 4 --area-m2 0.14");
        WithinFactor(5, Published("das-finch"), finch.Number("collision_probability_10cm"), "das-finch");
    }

    /// <summary>DAS has a solar table of its own, so its lives are put in place of ours. They follow from the rows' notes.</summary>
    [ReferenceTheory]
    [InlineData("das-atlas-a", 1.1, 0.01123, 0.625)]
    [InlineData("das-atlas-b", 1.16, 0.01184, 0.625)]
    [InlineData("das-maia", 1.1576, 0.01124, 0.658)]
    public void With_the_table_of_ORDEM_a_year_costs_what_it_does_in_DAS(string name, double mass, double area, double dasYears)
    {
        Load("filing/ordem32-sizeflux-2026-413x422km-51.64deg.txt");
        JsonElement risks = desk.Risks(
            "--perigee-km 413 --apogee-km 422 --elements mean --i-deg 51.64 --epoch 2026-05-02 "
            + Invariant($"--mass-kg {mass} --area-m2 {area}"));
        double scale = dasYears / risks.Number("exposure_years");

        WithinFactor(1.05, Published(name), scale * risks.Number("collision_probability_10cm"), name);
        Near.Relative(Published("ordem-413-1cm") * area * dasYears, scale * risks.Number("collision_probability_1cm"), 1e-3);
    }

    [ReferenceFact]
    public void The_densities_of_MASTER_give_about_its_later_flux()
    {
        Load("filing/master-spatial-density-by-altitude.csv");
        JsonElement risks = desk.Risks("--altitude-km 750 --i-deg 97.4 --mass-kg 1e6 --area-m2 1 --horizon-years 1");
        WithinFactor(1.5, Published("master-sso-750-1cm"), risks.Number("collision_probability_1cm"), "1 cm");

        Load("filing/master8-flux-sso-2026.csv");
        risks = desk.Risks("--altitude-km 750 --i-deg 97.4 --mass-kg 1e6 --area-m2 1 --horizon-years 1");
        WithinFactor(1.05, Published("master-sso-750-10cm"), risks.Number("collision_probability_10cm"), "10 cm");
    }

    [ReferenceTheory]
    [InlineData("sara-tank", "sphere 0.16")]
    [InlineData("sara-optics", "cylinder 0.14 0.15")]
    public void The_casualty_areas_are_those_of_SARA(string name, string fragment) => Assert.Equal(
        Published(name),
        desk.Risks("--altitude-km 250 --i-deg 97.4 --mass-kg 25 --area-m2 1", "--fragments", fragment).Number("casualty_area_m2"),
        1e-14);

    [ReferenceTheory]
    [InlineData("latitude")]
    [InlineData("inclination")]
    public void The_people_under_an_orbit_match_an_independent_weighting(string axis)
    {
        Load($"filing/population-by-{axis}-gpw4.csv");
        foreach (int inclination in (int[])[28, 52, 97])
        {
            ReferenceRow row =
                ReferenceData.Table("filing/population-by-inclination-gpw4.csv")[Math.Min(inclination, 180 - inclination) - 1];
            JsonElement risks =
                desk.Risks(Invariant($"--altitude-km 250 --i-deg {inclination} --mass-kg 25 --area-m2 1 --casualty-area-m2 1"));
            Near.Relative(row["people_per_km2_2020"], risks.Number("people_per_km2"), 0.01);
        }
    }

    /// <summary>The value of a case. It is the first cell that is a number, as the tool's name before it may hold a comma.</summary>
    private static double Published(string name) => File.ReadLines(ReferenceData.PathOf("filing/cases-collision.csv"))
        .Single(line => line.StartsWith(name + ",", StringComparison.Ordinal)).Split(',')
        .Select(cell => double.TryParse(cell, System.Globalization.CultureInfo.InvariantCulture, out double value) ? value : double.NaN)
        .First(double.IsFinite);

    private void Load(string relative) => desk.Run("ingest", ReferenceData.PathOf(relative)).Expect(ExitCode.Done);

    private void WithinFactor(double factor, double expected, double actual, string what)
    {
        output.WriteLine(Invariant($"{what}: {actual / expected:F3} of the published value"));
        Assert.InRange(actual / expected, 1 / factor, factor);
    }
}
