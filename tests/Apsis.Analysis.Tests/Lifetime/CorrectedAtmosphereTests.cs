using Apsis.Analysis.Air;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Analysis.Tests.Ballistics;
using Apsis.Analysis.Tests.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using CsCheck;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace Apsis.Analysis.Tests.Lifetime;

/// <summary>The correction of the density and the cooling by carbon dioxide. They print the figures of docs/methods/lifetime.md.</summary>
public sealed class CorrectedAtmosphereTests(ITestOutputHelper output)
{
    private static readonly Instant Start = Instant.FromUtc(new DateOnly(2025, 1, 1));

    [Fact]
    public void Averaged_drag_meets_the_same_factor_as_a_single_point() =>
        Gen.Select(Seeded.Uniform(65, 280), Seeded.Uniform(200e3, 900e3)).Check(
        drawn =>
        {
            var weather = SpaceWeather.Constant(drawn.Item1, 10);
            double Rate(AtmosphereModel model) => new AveragedPropagator(Tracking.Forces with { Weather = weather, Atmosphere = model })
                .DecayRate(new MeanElements(6378137 + drawn.Item2, 0, 0, 0, 0, 0), new(1, 0), Start, 0);

            // The Earth's bulge holds an equatorial orbit about 10 km below its mean size.
            double factor = Factor(weather, Start, new(0, 0, drawn.Item2 - 10e3));
            Near.Relative(factor, Rate(Corrected(weather)) / Rate(Atmospheres.Nrlmsise00), 0.015);
        },
        cases: 30);

    [ReferenceFact]
    public void It_agrees_with_the_measured_densities_at_both_minima_and_between()
    {
        SpaceWeather weather = SolarScenario.Forecast.Build(RealSun.Data, new(2026, 1, 1), new(1999, 1, 1), new(2025, 12, 1)).Weather;
        var samples = ReferenceData.Table("years/tudelft-daily-samples.csv.gz").Select(row =>
        {
            DateTime time = row.Time("all__dates_datetime__").AddSeconds(row["all__seconds_in_day__[s]"]);
            var place = new Geodetic(
                row["tudelft_thermo__latitude__[deg]"] * Angle.Degree,
                row["tudelft_thermo__longitude__[deg]"] * Angle.Degree,
                row["tudelft_thermo__altitude__[m]"]);
            var instant = Instant.FromUtc(time);
            double plain = row["tudelft_thermo__ground_truth_thermospheric_density__[kg/m**3]"]
                / Atmospheres.Nrlmsise00.At(instant, place, weather.At(instant)).Density;
            return (time.Year, Plain: plain, Corrected: plain / Factor(weather, instant, place));
        }).ToList();

        foreach ((int from, int to) in new[] { (2000, 2003), (2004, 2007), (2008, 2009), (2010, 2017), (2018, 2020), (2021, 2024) })
        {
            var span = samples.FindAll(sample => sample.Year >= from && sample.Year <= to);
            double plain = span.Select(sample => sample.Plain).Median(), corrected = span.Select(sample => sample.Corrected).Median();
            output.WriteLine($"{from}-{to}: measured over modelled {plain:F2}, corrected {corrected:F2}");

            // The measurements themselves rest on a drag coefficient that is good to about a tenth.
            Assert.InRange(corrected, 0.9, 1.1);
        }
    }

    [ReferenceTheory]
    [InlineData("SSP1_19", Co2Pathway.Ssp119)]
    [InlineData("SSP1_26", Co2Pathway.Ssp126)]
    [InlineData("SSP2_45", Co2Pathway.Ssp245)]
    [InlineData("SSP3_70", Co2Pathway.Ssp370)]
    [InlineData("SSP5_85", Co2Pathway.Ssp585)]
    public void The_cooling_follows_the_published_scaling_factors(string scenario, Co2Pathway pathway)
    {
        var cooling = new Co2Cooling(pathway, Instant.FromUtc(new DateOnly(2000, 1, 1)));
        int[] fluxes = [70, 100, 135, 170, 200];
        double[] errors =
        [
            .. from row in ReferenceData.Table("years/brown2024-co2-scaling.csv.gz")
               where row.Text("scenario") == scenario && row.Text("f107_70").Length > 0 && row["altitude_km"] is >= 300 and <= 800
               from flux in fluxes
               let profile = cooling.Profile(Instant.FromUtc(new DateOnly((int)row["year"], 1, 1)), flux)
               select Math.Log(profile.FactorAt(new((float)row["altitude_km"]))[0] / row[$"f107_{flux}"]),
        ];

        output.WriteLine($"{scenario}: RMS {errors.RootMeanSquare():P1}, worst {errors.MaximumAbsolute():P1}");
        Assert.InRange(errors.RootMeanSquare(), 0, 0.05);
    }

    [Fact]
    public void Every_pathway_has_the_same_past_and_continues_from_it() => Assert.All(Enum.GetValues<Co2Pathway>(), pathway =>
    {
        static float FactorAt(Co2Pathway path, Instant time) => new Co2Cooling(path, Start).Profile(time, 120).FactorAt(new(450))[0];
        Instant before = Start - 9 * Instant.SecondsPerYear;

        Assert.Equal(FactorAt(Co2Pathway.Auto, before), FactorAt(pathway, before));
        Assert.Equal(FactorAt(pathway, Start - 1), FactorAt(pathway, Start + 1), 1e-6);
    });

    private static CorrectedAtmosphere Corrected(SpaceWeather weather) => new(weather, new(Co2Pathway.Auto, Start));

    private static double Factor(SpaceWeather weather, Instant time, Geodetic place) =>
        Corrected(weather).At(time, place, weather.At(time)).Density / Atmospheres.Nrlmsise00.At(time, place, weather.At(time)).Density;
}
