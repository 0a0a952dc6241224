using Apsis.Analysis.Risk;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Analysis.Tests.Risk;

public sealed class PopulationFluxTests
{
    [Fact]
    public void The_means_over_the_nodes_match_a_quadrature() => Gen.Select(Seeded.Uniform(5, 85), Seeded.Uniform(2, 60)).Check(
        degrees =>
        {
            const int Nodes = 20_000;
            double first = (degrees.Item1 + degrees.Item2) * Angle.Degree, second = degrees.Item1 * Angle.Degree;
            double[] tilts =
            [
                .. Enumerable.Range(0, Nodes).Select(node => Math.Acos(
                    Math.Cos(first) * Math.Cos(second) + Math.Sin(first) * Math.Sin(second) * double.CosPi((node + 0.5) / Nodes))),
            ];

            // Planes that can coincide head-on are smoothed on purpose.
            if (Math.Abs(first + second - Math.PI) > Angle.Degree)
            {
                var crossing = PlaneCrossing.Of(first, second);
                Near.Relative(tilts.Average(tilt => 1 / Math.Sin(tilt)), crossing.MeanCosecant, 1e-5);
                Near.Relative(tilts.Average(tilt => 1 / Math.Cos(tilt / 2)), crossing.MeanHalfSecant, 1e-5);
            }
        },
        cases: 30);

    [Theory]
    [InlineData(0)]
    [InlineData(51.6)]
    [InlineData(98)]
    public void An_isotropic_shell_strikes_at_four_over_pi_of_the_orbital_speed(double inclinationDeg)
    {
        // The mean of 2·v·sin(θ/2) over all headings θ is 4·v/π.
        const int Planes = 2000, Heights = 100;
        const double Bottom = 500e3, Depth = 200e3, Radius = Earth.Radius + Bottom + Depth / 2;
        var flux = new PopulationFlux(
            from plane in Enumerable.Range(0, Planes)
            from step in Enumerable.Range(0, Heights)
            let height = Bottom + Depth * (step + 0.5) / Heights
            select new OrbitSize(height, height, Math.Acos(1 - (2.0 * plane + 1) / Planes)));
        double density = Planes * Heights / (4 * Math.PI * Radius * Radius * Depth);

        Near.Relative(
            density * 4 / Math.PI * Math.Sqrt(Earth.Gm / Radius) * Instant.SecondsPerYear,
            flux.On(new(600e3, 600e3, inclinationDeg * Angle.Degree)),
            0.01);
    }

    [Theory]
    [InlineData(700, 700, 98)]
    [InlineData(500, 1500, 28)]
    public void The_flux_of_eccentric_orbits_matches_a_count_of_close_passes(double perigeeKm, double apogeeKm, double inclinationDeg)
    {
        // Bodies are put at random on their orbits. Those near the target give the density there, times their relative speed.
        const int Draws = 600_000;
        const double HalfDepth = 100e3, HalfWidth = 0.03;
        OrbitSize target = new(1000 * perigeeKm, 1000 * apogeeKm, inclinationDeg * Angle.Degree);
        OrbitSize debris = new(200e3, 3000e3, 65.5 * Angle.Degree);
        var random = new Random(1);
        StateVector Draw(OrbitSize orbit) => new OsculatingElements(
            orbit.SemiMajorAxis, orbit.Eccentricity, orbit.Inclination, 0, Math.Tau * random.NextDouble(), Math.Tau * random.NextDouble())
            .ToState(Earth.Gm);
        double sum = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            (StateVector own, StateVector other) = (Draw(target), Draw(debris));
            if (Math.Abs(own.Position.Length - other.Position.Length) < HalfDepth
                && Math.Abs(own.Position.Unit.Z - other.Position.Unit.Z) < HalfWidth)
            {
                // The nodes are random, so the other may be turned about the pole to the target's longitude.
                (double sin, double cos) =
                    Math.SinCos(Math.Atan2(own.Position.Y, own.Position.X) - Math.Atan2(other.Position.Y, other.Position.X));
                double ring = Math.Tau * own.Position.LengthSquared * 2 * HalfWidth * 2 * HalfDepth;
                sum += (own.Velocity - other.Velocity.Rotated(Vector3d.UnitZ, sin, cos)).Length / ring;
            }
        }

        Near.Relative(sum / Draws * Instant.SecondsPerYear, new PopulationFlux([debris]).On(target), 0.08);
    }

    [Fact]
    public void An_even_population_has_its_own_density_under_every_orbit() => Seeded.Uniform(0, Math.PI).Check(inclination =>
    {
        PopulationBand[] bands = [.. Enumerable.Range(-9, 18).Select(band => new PopulationBand(10 * band, 10 * band + 10, 15))];
        (double density, double covered) = new PopulationTable(PopulationAxis.Latitude, bands, null).Under(inclination);
        Assert.Equal(15, density, 1e-9);
        Assert.Equal(1, covered, 1e-9);
    });
}
