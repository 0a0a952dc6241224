using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Atmosphere.Msis;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using CsCheck;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class Nrlmsise00Tests
{
    [ReferenceFact]
    public void Every_output_matches_the_NRL_program_to_a_millionth()
    {
        var column = new Nrlmsise00Column();
        IReadOnlyList<ReferenceRow> rows = ReferenceData.Table("atmosphere/reference-nrlmsise00.csv");
        Assert.Equal(417, rows.Count);
        foreach (ReferenceRow row in rows)
        {
            AtmosphereState air = column.At(MsisPoint(row), MsisActivity(row));
            Composition n = air.Composition!.Value;
            (string, double)[] outputs =
            [
                ("t_exo_K", air.ExosphericTemperature!.Value), ("t_alt_K", air.Temperature), .. MainGases(air),
                ("n_H_per_m3", n.Hydrogen), ("n_N_per_m3", n.Nitrogen), ("rho_gtd7d_kg_per_m3", air.Density),
            ];
            foreach ((string name, double value) in outputs)
            {
                Near.Relative(row[name], value, 1e-6, $"{row.Text("case")} {name}");
            }

            // Low down, anomalous oxygen is far less than one atom in a cubic kilometre.
            Assert.Equal(row["n_anomalous_O_per_m3"], n.AnomalousOxygen, 1e-6 * row["n_anomalous_O_per_m3"] + 1e-12);
        }
    }

    [Theory]
    [InlineData(300, 40000, 2e-4)]
    [InlineData(300, 1200, 2e-4)]
    [InlineData(300, 460, 2e-4)]
    [InlineData(200, 300, 2e-3)]
    [InlineData(80, 200, 3e-2)]
    public void The_fast_path_agrees_with_the_plain_one(double lowestKm, double highestKm, double tolerance)
    {
        Gen.Select(Spots(lowestKm, highestKm).Array[Vector<float>.Count], Gen.Int[1, 365], Activities).Check(sample =>
        {
            (Spot[] places, int day, SolarActivity activity) = sample;
            Instant time = Instant.FromUtc(new DateOnly(2021, 1, 1).AddDays(day - 1)) + 600;
            Vector<float> fast = Atmospheres.Nrlmsise00.CreateSampler().DailyMean(time, activity, places);
            foreach ((int lane, (double height, double latitude, double hour)) in places.Index())
            {
                double plain = new Nrlmsise00Column().At(new(day, 0, height, latitude, 0, hour), activity, localOnly: true).Density;
                Near.Relative(plain, fast[lane], tolerance, $"at {height} km");
            }
        });
    }

    [Fact]
    public void Leaving_out_longitude_and_universal_time_gives_the_daily_mean_of_the_exospheric_temperature() =>
        Gen.Select(Seeded.Uniform(-90, 90), Seeded.Uniform(0, 24)).Check(place =>
        {
            (double mean, double local) = OverADay(400, place.Item1, place.Item2, air => air.ExosphericTemperature!.Value);
            Near.Relative(mean, local, 1e-6);
        });

    // Density is not linear in temperature, so a second-order difference remains. It reaches 1% near the magnetic poles.
    [Theory]
    [InlineData(200)]
    [InlineData(400)]
    [InlineData(600)]
    public void Leaving_out_longitude_and_universal_time_keeps_the_mean_density_of_a_polar_orbit(double height)
    {
        var around = Enumerable.Range(0, 36)
            .Select(k => OverADay(height, 10 * (k % 18) - 85, k < 18 ? 3 : 15, air => air.Density)).ToList();
        Near.Relative(around.Sum(node => node.Mean), around.Sum(node => node.Local), 5e-3);
    }

    [Fact]
    public void A_point_below_the_ground_is_refused() => Assert.Contains(
        "below", Assert.Throws<DynamicsException>(
            () => Atmospheres.Nrlmsise00.At(default, new Geodetic(0, 0, -5000), new(150, 150, 4))).Message);

    private static (double Mean, double Local) OverADay(
        double height, double latitude, double hour, Func<AtmosphereState, double> quantity)
    {
        var (column, activity) = (new Nrlmsise00Column(), new SolarActivity(150, 150, 15));
        return (
            Enumerable.Range(0, 24)
                .Average(ut => quantity(column.At(new(100, 3600 * ut, height, latitude, 15 * (hour - ut), hour), activity))),
            quantity(column.At(new(100, 0, height, latitude, 0, hour), activity, localOnly: true)));
    }
}
