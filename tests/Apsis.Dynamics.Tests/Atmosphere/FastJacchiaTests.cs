using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Time;
using CsCheck;
using Xunit.Abstractions;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

/// <summary>The fast forms against the full models, at random places, which are not those that they were fitted at.</summary>
public class FastJacchiaTests(ITestOutputHelper output)
{
    /// <summary>From the quietest Sun to beyond the most active, with any storm.</summary>
    private static readonly Gen<SolarActivity> AnyActivity = Gen.Select(
        Seeded.Uniform(62, 280), Seeded.Uniform(0.75, 1.4), Seeded.Uniform(0, 20),
        (mean, ratio, root) => new SolarActivity(Math.Max(60, mean * ratio), mean, root * root));

    [Theory]
    [InlineData("jacchia71", 90, 300)]
    [InlineData("jacchia71", 300, 2500)]
    [InlineData("jacchia77", 90, 300)]
    [InlineData("jacchia77", 300, 2500)]
    public void A_point_is_within_one_per_cent(string name, double lowestKm, double highestKm)
    {
        List<(double, double, string)> pairs = [];
        Gen.Select(Midnights, Seeded.Uniform(0, 86400), AnyActivity, Spots(lowestKm, highestKm)).Check(
            sample =>
            {
                (Instant midnight, double seconds, SolarActivity activity, Spot spot) = sample;
                Instant time = midnight + seconds;
                AtmosphereState full = Model(name).At(time, spot.At(time), activity);
                AtmosphereState fast = Model($"{name}-fast").At(time, spot.At(time), activity);
                pairs.Add((full.Density, fast.Density, $"density at {spot}, {activity}"));
                pairs.Add((full.Temperature, fast.Temperature, $"temperature at {spot}, {activity}"));
                pairs.Add((full.MolarMass, fast.MolarMass, $"molar mass at {spot}, {activity}"));
            },
            cases: 3000);
        AssertClose(pairs);
    }

    [Theory]
    [InlineData("jacchia71", 110, 2500)]
    [InlineData("jacchia77", 110, 2500)]
    [InlineData("jacchia71", 2500, 40_000)]
    [InlineData("jacchia77", 2500, 40_000)]
    public void The_daily_means_at_places_of_many_heights_are_within_one_per_cent(string name, double lowestKm, double highestKm)
    {
        (DensitySampler full, DensitySampler fast) = (Model(name).CreateSampler(), Model($"{name}-fast").CreateSampler());
        List<(double, double, string)> pairs = [];
        Gen.Select(Midnights, AnyActivity, Spots(lowestKm, highestKm).Array[Vector<float>.Count]).Check(
            sample =>
            {
                (Instant time, SolarActivity activity, Spot[] spots) = sample;
                spots[0] = spots[0] with { Latitude = 90 };
                (Vector<float> expected, Vector<float> actual) =
                    (full.DailyMean(time, activity, spots), fast.DailyMean(time, activity, spots));
                pairs.AddRange(spots.Select((spot, lane) => ((double)expected[lane], (double)actual[lane], $"{spot}, {activity}")));
            },
            cases: 500);
        AssertClose(pairs);
    }

    private void AssertClose(List<(double Expected, double Actual, string What)> pairs)
    {
        output.WriteLine($"largest difference: {pairs.Max(pair => Math.Abs(pair.Actual / pair.Expected - 1)):P3}");
        AllNear(0.01, pairs);
    }
}
