using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Tests.Ballistics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Analysis.Tests.Lifetime;

public sealed class CorrectedAtmosphereTests
{
    private static readonly Instant Start = Instant.FromUtc(new DateOnly(2025, 1, 1));

    [Fact]
    public void Over_a_year_it_leaves_the_reference_conditions_alone() =>
        Near.Relative(1, Enumerable.Range(0, 73).Average(step => Factor(150, 400e3, Start + 5 * step * Instant.SecondsPerDay)), 0.003);

    [Fact]
    public void Averaged_drag_meets_the_same_factor_as_a_single_point() =>
        Gen.Select(Seeded.Uniform(65, 280), Seeded.Uniform(200e3, 900e3)).Check(
        drawn =>
        {
            var weather = SpaceWeather.Constant(drawn.Item1, 10);
            double Rate(AtmosphereModel model) => new AveragedPropagator(Tracking.Forces with { Weather = weather, Atmosphere = model })
                .DecayRate(new MeanElements(6378137 + drawn.Item2, 0, 0, 0, 0, 0), new(1, 0), Start, 0);
            double factor = Factor(drawn.Item1, drawn.Item2, Start);
            Near.Relative(factor, Rate(new CorrectedAtmosphere(weather)) / Rate(Atmospheres.Nrlmsise00), 0.015);
            Assert.InRange(factor, 0.8, 1.2);
        },
        cases: 30);

    private static double Factor(double flux, double height, Instant time)
    {
        var weather = SpaceWeather.Constant(flux, 10);
        var place = new Geodetic(0, 0, height);
        return new CorrectedAtmosphere(weather).At(time, place, weather.At(time)).Density
            / Atmospheres.Nrlmsise00.At(time, place, weather.At(time)).Density;
    }
}
