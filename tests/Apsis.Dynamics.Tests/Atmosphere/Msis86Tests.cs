using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Atmosphere.Msis;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class Msis86Tests
{
    [ReferenceFact]
    public void Every_output_matches_the_NASA_program_to_a_millionth()
    {
        var column = new Msis86Column();
        IReadOnlyList<ReferenceRow> rows = ReferenceData.Table("atmosphere/reference-msis86.csv");
        Assert.Equal(400, rows.Count);
        AllNear(1e-6, rows.SelectMany(row =>
        {
            AtmosphereState air = column.At(MsisPoint(row), MsisActivity(row));
            (string Column, double Value)[] outputs =
            [
                ("t_exo_K", air.ExosphericTemperature!.Value), ("t_alt_K", air.Temperature), ("rho_kg_per_m3", air.Density),
                ("mean_molar_mass_g_per_mol", air.MolarMass), ("n_H_per_m3", air.Composition!.Value.Hydrogen),
                ("n_N_per_m3", air.Composition.Value.Nitrogen), .. MainGases(air),
            ];
            return outputs.Select(output => (row[output.Column], output.Value, $"MSIS-86 {row.Text("case")} {output.Column}"));
        }));
    }
}
