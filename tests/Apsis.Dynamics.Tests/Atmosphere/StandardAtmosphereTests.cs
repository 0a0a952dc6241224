using Apsis.Dynamics.Atmosphere;
using CsCheck;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class StandardAtmosphereTests
{
    // The file is a recomputation that is itself 3e-4 above the printed table at great heights; we are within 1e-4 of that table.
    [ReferenceTheory]
    [InlineData("rho_kg_per_m3", 3e-4 + 1e-4)]
    [InlineData("p_Pa", 3e-4 + 1e-4)]
    [InlineData("t_K", 1e-4)]
    [InlineData("mean_molar_mass_g_per_mol", 3e-4)]
    public void The_1976_standard_matches_its_table_at_every_kilometre(string column, double tolerance) =>
        AllNear(tolerance, ReferenceData.Table("atmosphere/reference-ussa76.csv").Select(row =>
        {
            AtmosphereState air = At(Atmospheres.Ussa76, row["alt_km"]);
            double value = column switch
            {
                "rho_kg_per_m3" => air.Density,
                "p_Pa" => Pressure(air),
                "t_K" => air.Temperature,
                _ => air.MolarMass,
            };
            return (row[column], value, $"USSA {column} at {row["alt_km"]} km");
        }));

    // The values are the printed ones of the standard's table I.
    [Theory]
    [InlineData(-5, 1.9311)]
    [InlineData(0, 1.2250)]
    [InlineData(10, 4.1351e-1)]
    [InlineData(86, 6.958e-6)]
    [InlineData(120, 2.222e-8)]
    [InlineData(200, 2.541e-10)]
    [InlineData(500, 5.215e-13)]
    [InlineData(1000, 3.561e-15)]
    public void The_1976_standard_has_its_well_known_densities(double km, double density) =>
        Near.Relative(density, At(Atmospheres.Ussa76, km).Density, 5e-4);

    [Theory]
    [InlineData(86, 3.7338e-1)]
    [InlineData(92, 1.2887e-1)]
    [InlineData(230, 3.9276e-5)]
    [InlineData(1000, 7.5138e-9)]
    public void The_1976_standard_has_its_printed_pressures(double km, double pressure) =>
        AllNear(1e-4, [(pressure, Pressure(At(Atmospheres.Ussa76, km)), $"printed pressure at {km} km")]);

    [Fact]
    public void Below_80_km_the_weight_of_the_air_is_its_pressure_gradient() => Seeded.Uniform(-4, 80).Check(km =>
    {
        double gravity = 9.80665 * Math.Pow(6356.766 / (6356.766 + km), 2);
        double gradient = (Pressure(At(Atmospheres.Ussa76, km - 0.001)) - Pressure(At(Atmospheres.Ussa76, km + 0.001))) / 2;
        Near.Relative(gradient, gravity * At(Atmospheres.Ussa76, km).Density, 1e-5);
    });

    // Each scale height was fitted to reach the next band's density, so a mistyped figure would show as a step.
    [Fact]
    public void The_exponential_bands_join() => AllNear(2e-3, Enumerable.Range(1, 200).Select(step => (
        At(Atmospheres.Exponential, 5 * step).Density, At(Atmospheres.Exponential, 5 * step - 1e-9).Density,
            $"exponential at {5 * step} km")));

    [Fact]
    public void The_exponential_model_falls_by_e_in_a_scale_height()
    {
        Near.Relative(1.454e-13 / Math.E, At(Atmospheres.Exponential, 600 + 71.835).Density, 1e-12);
        Near.Relative(3.019e-15 / Math.Exp(10), At(Atmospheres.Exponential, 1000 + 2680).Density, 1e-12);
    }

    private static AtmosphereState At(AtmosphereModel model, double km) => model.At(default, new(0, 0, 1000 * km), default);

    private static double Pressure(AtmosphereState air) => air.Density * 8314.32 * air.Temperature / air.MolarMass;
}
