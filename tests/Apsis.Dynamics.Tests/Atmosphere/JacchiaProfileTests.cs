using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Atmosphere.Jacchia;
using CsCheck;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class JacchiaProfileTests
{
    private static readonly Dictionary<string, StaticProfile> Profiles = new()
    {
        ["jacchia71"] = new Profile71(),
        ["jacchia-roberts"] = new RobertsProfile(),
        ["jacchia77"] = new Profile77(),
    };

    // The tolerances are those within which the reference programs' quadratures agree.
    [ReferenceTheory]
    [InlineData("jacchia71", "jacchia71", 1e-3)]
    [InlineData("jacchia-roberts", "jacchia-roberts", 1e-3)]
    [InlineData("jacchia77", "jacchia77", 3e-3)]
    [InlineData("jacchia77", "jacchia77-inpe", 3e-3)]
    public void Density_and_molar_mass_match_the_reference_programs(string model, string file, double tolerance)
    {
        IReadOnlyList<ReferenceRow> rows = ReferenceData.Table($"atmosphere/reference-{file}.csv");
        Assert.Equal(512, rows.Count);
        AllNear(tolerance, rows.Select(row => (row["rho_kg_per_m3"], Air(model, row).Density, $"{file} density {Where(row)}")));
        AllNear(tolerance,
            rows.Select(row => (row["mean_molar_mass_g_per_mol"], Air(model, row).MolarMass, $"{file} molar mass {Where(row)}")));
    }

    // INPE's Roberts program starts each gas at 125 km from a polynomial fit, where we integrate.
    // The 1977 program scales hydrogen's flux by a fixed factor in place of one that varies with the temperature.
    [ReferenceTheory]
    [InlineData("jacchia71", 1e-3, 1e-3)]
    [InlineData("jacchia-roberts", 2e-3, 1e-3)]
    [InlineData("jacchia77", 1e-3, 1e-2)]
    public void Temperature_and_each_gas_match_the_reference_programs(string model, double tolerance, double forHydrogen)
    {
        IReadOnlyList<ReferenceRow> rows = ReferenceData.Table($"atmosphere/reference-{model}.csv");
        AllNear(2e-5, rows.Select(row => (row["t_alt_K"], Air(model, row).Temperature, $"{model} temperature {Where(row)}")));
        AllNear(tolerance, rows.SelectMany(
            row => MainGases(Air(model, row)).Select(gas => (row[gas.Column], gas.Value, $"{model} {gas.Column} {Where(row)}"))));
        AllNear(forHydrogen, rows.Where(row => row["alt_km"] >= 500).Select(
            row => (row["n_H_per_m3"], Air(model, row).Composition!.Value.Hydrogen, $"{model} hydrogen {Where(row)}")));
    }

    [ReferenceFact]
    public void The_1977_profile_matches_the_published_rows() => AllNear(3e-3,
        from row in ReferenceData.Table("atmosphere/published-jacchia77-1000K.csv")
        where row.Text("log10_rho_kg_per_m3") != ""
        select (Math.Pow(10, row["log10_rho_kg_per_m3"]), Air("jacchia77", row).Density, $"published 1977 density {Where(row)}"));

    // Going down, the escaping flux becomes most of the gradient. At 150 km hydrogen is one particle in 100,000.
    [ReferenceTheory]
    [InlineData(400, 3e-3)]
    [InlineData(150, 3e-2)]
    public void The_1977_profile_has_the_published_hydrogen(double lowestKm, double tolerance) => AllNear(tolerance,
        from row in ReferenceData.Table("atmosphere/published-jacchia77-1000K.csv")
        where row["alt_km"] >= lowestKm
        select (Math.Pow(10, row["log10_n_H_per_m3"]), Air("jacchia77", row).Composition!.Value.Hydrogen,
            $"published 1977 hydrogen {Where(row)}"));

    [Theory]
    [InlineData("jacchia71")]
    [InlineData("jacchia-roberts")]
    [InlineData("jacchia77")]
    public void The_tables_are_within_their_bound_of_a_much_finer_integration(string model)
    {
        double[] heights = [.. Enumerable.Range(0, 2500).Select(step => 80 + 10 * Math.Exp(0.004 * step)).Union([100, 125, 500]).Order()];
        StaticProfile profile = Profiles[model];
        Seeded.Uniform(450, 2800).Check(
            exospheric =>
            {
                Vector512<double>[] fine = profile.Integrate(exospheric, heights);
                AllNear(3e-5, heights.Select((km, node) =>
                    (profile.Air(fine[node], km).Density, Air(model, exospheric, km).Density, $"table {model} {exospheric} K {km} km")));
            },
            cases: 12);
    }

    // Roberts 1971, eq. 25: with T∞ − T exponential in geopotential, the diffusion equation has a closed solution.
    [Fact]
    public void Roberts_closed_form_is_followed() =>
        Gen.Select(Seeded.Uniform(500, 2000), Seeded.Uniform(126, 1200)).Check(sample =>
    {
        (double exospheric, double km) = sample;
        AtmosphereState low = Air("jacchia-roberts", exospheric, 125), high = Air("jacchia-roberts", exospheric, km);
        double length = MathNet.Numerics.Polynomial.Evaluate(exospheric, 1.031445e4, 2.34123, 1.579202e-3, -1.252487e-6, 2.462708e-10);
        double rate = (low.Temperature - 183) / (exospheric - low.Temperature) * length / 35;
        double gamma = 15.9994 * 9.80665 * 6356.766 * 6356.766 / (8.31432 * exospheric * 6481.766 * rate);
        double expected = Math.Pow(low.Temperature / high.Temperature, 1 + gamma) * Math.Exp(-gamma * rate * (km - 125) / (6356.766 + km));
        Near.Relative(expected, high.Composition!.Value.Oxygen / low.Composition!.Value.Oxygen, 5e-5);
    });

    private static string Where(ReferenceRow row) => $"at {row["t_exo_K"]} K and {row["alt_km"]} km";

    private static AtmosphereState Air(string model, ReferenceRow row) => Air(model, row["t_exo_K"], row["alt_km"]);

    private static AtmosphereState Air(string model, double exospheric, double km) =>
        Profiles[model].Air(Profiles[model].At(StaticProfile.Locate(km), exospheric), km);
}
