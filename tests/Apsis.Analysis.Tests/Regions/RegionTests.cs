using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Regions;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Analysis.Tests.Regions;

public sealed class RegionTests
{
    private const double Year = Instant.SecondsPerYear;

    private static readonly DateTime Today = new(2030, 1, 1);
    private static readonly Instant Epoch = Instant.FromUtc(Today);

    [Fact]
    public void An_ellipse_crosses_a_region_if_one_of_many_points_on_it_lies_there()
    {
        int crossing = 0;
        Gen.Select(Seeded.Uniform(7000e3, 42600e3), Seeded.Uniform(41700e3, 50000e3), Seeded.Uniform(0, Math.Tau).Array[2]).Check(
            drawn =>
            {
                (double perigee, double apogee) = (Math.Min(drawn.Item1, drawn.Item2), Math.Max(drawn.Item1, drawn.Item2));
                (double inclination, double argument) = (drawn.Item3[0] / 2, drawn.Item3[1]);
                double e = (apogee - perigee) / (apogee + perigee);
                bool expected = Enumerable.Range(0, 20_000).Select(point => Math.Tau * point / 20_000).Any(anomaly =>
                    Math.Abs(perigee * (1 + e) / (1 + e * Math.Cos(anomaly)) - Earth.Radius - 35786e3) <= 200e3
                    && Math.Abs(Math.Asin(Math.Sin(inclination) * Math.Sin(argument + anomaly))) <= 15 * Angle.Degree);
                Vector3d pole = Kepler.Axes(inclination, 0, argument).Apply(Vector3d.UnitZ);
                Assert.Equal(expected, ProtectedRegion.Geo.IsCrossedBy(perigee, apogee, pole));
                crossing += expected ? 1 : 0;
            },
            cases: 150);
        Assert.InRange(crossing, 30, 120);
    }

    /// <summary>
    /// The least perigees are from STELA's propagator (CNES's PATRIUS 4.13.5). They are mean ones, and the real path lies about 3 km lower.
    /// </summary>
    [Theory]
    [InlineData(42450.362, 0.0005, 0, 100, 36025.06, false)]
    [InlineData(42394.137, 0.0005, 0, 30, 35969.19, true)]
    [InlineData(42166.0, 0.0003, 130, 20, 35726.81, true)]
    public void A_graveyard_enters_the_ring_when_STELA_says_so(
        double aKm, double e, double anomaly, double years, double leastKm, bool enters)
    {
        var orbit = new MeanElements(1000 * aKm, e, 0.1 * Angle.Degree, 0, 0, anomaly * Angle.Degree);
        var survey = RegionSurvey.Of(Start(orbit, radiationAreaOverMass: 0.03), years, 120e3);
        Assert.InRange(leastKm - survey.LeastPerigee / 1000, 0, 7);
        Assert.Equal(enters, survey.FirstEntry(ProtectedRegion.Geo) is not null);
        Assert.Null(survey.FirstEntry(ProtectedRegion.Leo));
    }

    [ReferenceFact]
    public void An_inclined_orbit_enters_the_low_region_between_the_two_dates_that_the_reference_brackets()
    {
        var reference = new HighOrbitCase("H06");
        var start = new DescentCase(reference.MeanStart, reference.Epoch, reference.Craft, reference.Epoch + 100 * Year, 120e3);
        var survey = RegionSurvey.Of(start, new AveragedPropagator(HighOrbitCase.Forces));
        int inside = reference.Rows.Index().Skip(1).First(row => row.Item["least_perigee_km"] < 2000).Index;
        double day = (survey.FirstEntry(ProtectedRegion.Leo)!.Value - reference.Epoch) / Instant.SecondsPerDay;
        Assert.InRange(day, reference.Rows[inside - 1]["day"], reference.Rows[inside]["day"]);
        Assert.NotNull(survey.Reentry);
    }

    [ReferenceTheory]
    [InlineData("H01", 0.1)]
    [InlineData("H03", 0.2)]
    public void The_longitude_of_an_abandoned_satellite_follows_the_reference_for_forty_years(string name, double toleranceDegrees)
    {
        var reference = new HighOrbitCase(name);
        foreach ((ReferenceRow row, MeanElements orbit, Instant time) in reference.Rows.Zip(reference.Propagate(), reference.Times))
        {
            double error = Angle.Signed(Geostationary.Longitude(orbit, time) - row["mean_longitude_east_deg"] * Angle.Degree);
            Assert.Equal(0, error / Angle.Degree, toleranceDegrees);
        }
    }

    [Fact]
    public void The_bounds_of_an_orbit_that_is_not_propagated_hold_the_propagated_one()
    {
        int bounded = 0;
        Gen.Select(Seeded.Uniform(7200e3, 9000e3), Seeded.Uniform(0, 0.03), Seeded.Uniform(0, Math.PI)).Check(
            drawn =>
            {
                StartingState start = Start(new(drawn.Item1, drawn.Item2, drawn.Item3, 1, 2, 3), 0.012);
                if (Lifetimes.From(start, new() { HorizonYears = 30 }).Reach is { IsBound: true } bounds)
                {
                    bounded++;
                    IReadOnlyList<CurvePoint> path = RegionSurvey.Of(start, 30, 120e3).Points;
                    Assert.InRange(path.Min(point => point.PerigeeHeight), bounds.LeastPerigee, double.MaxValue);
                    Assert.InRange(path.Max(point => point.ApogeeHeight), 0, bounds.GreatestApogee);
                    Assert.Equal(path[0].PerigeeHeight < 2000e3 ? Epoch : null, bounds.EntersLeo);
                }
            },
            cases: 25);
        Assert.InRange(bounded, 15, 25);
    }

    private static StartingState Start(MeanElements orbit, double radiationAreaOverMass) =>
        new ForecastEnvironment(Today.AddDays(1)) { Solar = SolarScenario.Constant(150, 15) }.Start(new("typed", [Orbit.Of(orbit, Epoch)])
        {
            Properties = new() { DragAreaOverMass = 0.02, RadiationAreaOverMass = radiationAreaOverMass },
        });
}
