using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using CsCheck;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

/// <summary>What the propagators need of every atmosphere.</summary>
public class SamplerTests
{
    [Theory]
    [MemberData(nameof(Models), MemberType = typeof(AirSamples))]
    public void The_daily_mean_around_an_orbit_is_the_mean_of_the_points_of_that_day(string name)
    {
        DensitySampler sampler = Model(name).CreateSampler();
        List<(double, double, string)> pairs = [];
        Gen.Select(Midnights, Activities, Spots(100, 1000)).Check(sample =>
        {
            (Instant midnight, SolarActivity activity, (double km, _, double hour)) = sample;
            activity = activity with { Ap = 0.4 * activity.Ap };
            Spot[] ring = Ring(km, hour);
            double points = Enumerable.Range(0, 12).Select(step => midnight + 7200 * (step + 0.5))
                .Average(time => ring.Sum(spot => sampler.At(time, spot.At(time), activity).Density));
            pairs.Add(
                (points, Vector.Sum(sampler.DailyMean(midnight + 43200, activity, ring)), $"daily mean {name} at {km} km, {activity}"));
        });
        AllNear(0.01, pairs);
    }

    [Fact]
    public void The_general_daily_mean_has_no_error_from_the_hours_that_it_visits() =>
        Gen.Select(Midnights, Activities, Spots(200, 800)).Check(
        sample =>
        {
            (Instant midnight, SolarActivity activity, (double km, _, double hour)) = sample;
            Spot[] ring = Ring(km, hour);
            DensitySampler exact = Atmospheres.Nrlmsise00.CreateSampler();
            Vector<float> general = new DensitySampler(Atmospheres.Nrlmsise00).DailyMean(midnight + 5000, activity, ring);
            Assert.All(ring.Index(), node => Near.Relative(
                Enumerable.Range(0, 24).Select(h => midnight + 3600 * (h + 0.5))
                    .Average(time => exact.At(time, node.Item.At(time), activity).Density),
                general[node.Index],
                1e-3));
        },
        cases: 20);

    [Theory]
    [MemberData(nameof(Models), MemberType = typeof(AirSamples))]
    public void Density_is_finite_and_falls_without_a_step_from_below_the_ground_to_beyond_the_Moon(string name)
    {
        DensitySampler sampler = Model(name).CreateSampler();
        Gen.Select(Midnights, Activities, Spots(0, 0)).Check(
            sample =>
            {
                (Instant time, SolarActivity activity, Spot spot) = sample;
                double Point(double km) => sampler.At(time, (spot with { Height = km }).At(time), activity).Density;
                foreach (double km in (double[])[-500, -3, 0, 40, 84, 89, 119, 124, 300, 1000, 2500, 36_000, 400_000, 5e6])
                {
                    Assert.InRange(Point(km), 0, 4);
                    Assert.InRange(sampler.DailyMean(time, activity, Ring(km, spot.Hour))[0], 0, 4);
                }

                foreach (double edge in (double[])[85, 86, 90, 100, 125, 150, 1000, 2500])
                {
                    Near.Relative(Point(edge - 1e-6), Point(edge + 1e-6), 2e-3, $"{name} at {edge} km");
                    Assert.True(Point(0.9 * edge) > Point(edge) && Point(edge) > Point(1.1 * edge));
                }

                Assert.InRange(Point(36_000), 0, 1e-16);
            },
            cases: 20);
    }

    [Theory]
    [MemberData(nameof(Models), MemberType = typeof(AirSamples))]
    public void A_sampler_gives_what_the_model_gives_whatever_it_was_asked_before(string name)
    {
        DensitySampler sampler = Model(name).CreateSampler();
        Gen.Select(Midnights, Activities, Spots(90, 1000), Gen.Bool).Check(sample =>
        {
            (Instant time, SolarActivity activity, Spot spot, bool withHistory) = sample;
            sampler.At(time, spot.At(time), activity with { History = withHistory ? null : new(5, 9, 15, 80, 4, 7) });
            activity = activity with { History = withHistory ? new(48, 9, 15, 80, 4, 7) : null };
            AtmosphereState air = sampler.At(time, spot.At(time), activity);
            Assert.Equal(Model(name).At(time, spot.At(time), activity), air);
            Assert.InRange(air.Temperature, 100, 2500);
            Assert.InRange(air.MolarMass, 1, 29.5);
        });
    }

    [Theory]
    [MemberData(nameof(Models), MemberType = typeof(AirSamples))]
    public void A_point_costs_no_allocation(string name)
    {
        var first = new DateOnly(2020, 1, 1);
        double[] flux = [.. Enumerable.Repeat(150.0, 10)];
        SpaceWeather weather = new SpaceWeather(first, flux, flux, flux).WithThreeHourlyAp(first, [.. Enumerable.Repeat(15.0, 80)]);
        (AtmosphereModel model, Instant start) = (Model(name), Instant.FromUtc(first.AddDays(5)) + 60);
        DensitySampler sampler = model.CreateSampler();
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < 500; step++)
            {
                sampler.At(
                    start + 10 * step, new(0.003 * step, 0.01 * step, 80e3 + 2e3 * step), model.Indices(start + 10 * step, weather));
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Tables are made on first use, and code that is not yet optimised may box.
        Assert.Equal(0, Enumerable.Range(0, 3).Min(_ => Allocated()));
    }

    [Fact]
    public void Where_the_default_model_breaks_down_it_says_so_and_its_sampler_still_gives_a_density()
    {
        (DensitySampler sampler, var storm) = (Atmospheres.Nrlmsise00.CreateSampler(), new SolarActivity(200, 200, 400));
        var pole = new Geodetic(Math.PI / 2, 0, 112e3);
        Assert.Contains("breaks down", Assert.Throws<DynamicsException>(() => Atmospheres.Nrlmsise00.At(default, pole, storm)).Message);
        Gen.Select(Midnights, Spots(90, 300)).Check(
            sample => Assert.InRange(sampler.At(sample.Item1, sample.Item2.At(sample.Item1), storm).Density, 1e-12, 1e-5), cases: 500);
    }

    [Theory]
    [InlineData("exponential", -0.1, "starts at 0 km")]
    [InlineData("ussa76", 1000.5, "ends at 1000 km")]
    [InlineData("jacchia71", 89, "starts at 90 km")]
    [InlineData("jacchia-roberts", 2501, "ends at 2500 km")]
    [InlineData("jacchia77", 3000, "ends at 2500 km")]
    [InlineData("msis86", 84, "starts at 85 km")]
    [InlineData("nrlmsise00-3h", double.NaN, "not a place")]
    public void A_model_refuses_a_height_outside_its_range(string name, double km, string message) => Assert.Contains(
        message, Assert.Throws<DynamicsException>(() => Model(name).At(default, new Geodetic(0, 0, 1000 * km), new(150, 150, 4))).Message);
}
