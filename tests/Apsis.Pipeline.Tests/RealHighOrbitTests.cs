using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace Apsis.Pipeline.Tests;

/// <summary>Dead objects near the geostationary orbit, carried from their element sets of 2013 to those of 2024.</summary>
public sealed class RealHighOrbitTests(ITestOutputHelper output)
{
    [ReferenceFact]
    public void Dead_objects_librate_and_drift_as_they_really_did()
    {
        ILookup<string, string> classes = ReferenceData.Table("high-orbits/inactive-objects.csv")
            .Where(row => row.Text("class") is "geo-resonant" or "geo-drifting" or "graveyard")
            .ToLookup(row => row.Text("class"), row => row.Text("norad_id"));
        HashSet<string> ids = [.. classes.SelectMany(members => members)];
        Dictionary<string, Satellite> before = Read("spacetrack-full-2013-10.2le", ids), after = Read("spacetrack-full-2024-07.3le", ids);
        var environment = new ForecastEnvironment(new DateTime(2014, 1, 1)) { Solar = SolarScenario.Constant(150, 15) };
        Assert.Equal(3, classes.Count);
        foreach (IGrouping<string, string> members in classes)
        {
            Miss[] misses = [.. members.Select(id => Carry(environment.Start(before[id]), after[id].Orbits[^1]))];
            var median = new Miss(
                misses.Select(miss => miss.AxisKm).Median(), misses.Select(miss => miss.Eccentricity).Median(),
                misses.Select(miss => miss.InclinationDeg).Median(), misses.Select(miss => miss.LongitudeDeg).Median());
            output.WriteLine($"{members.Key}, {misses.Length} objects: {median}");

            // Without resonance, a librating object's size is 10 km off, and its longitude is anywhere.
            Assert.InRange(median.AxisKm, 0, 0.5);
            Assert.InRange(median.Eccentricity, 0, 1.5e-4);
            Assert.InRange(median.InclinationDeg, 0, 0.002);
            Assert.InRange(median.LongitudeDeg, 0, members.Key == "geo-resonant" ? 1 : 10);
        }
    }

    private static Miss Carry(StartingState start, Orbit later)
    {
        static double Longitude(MeanElements orbit) => orbit.Node + orbit.PerigeeArgument + orbit.MeanAnomaly;
        var propagator = new AveragedPropagator(start.ForcesUntil(later.Epoch));
        MeanElements found = propagator.Propagate(start.MeanOrbit, start.Epoch, start.Craft, [later.Epoch], 120e3).Single().Elements;
        MeanElements real = later.ToMean(propagator.Averaging);
        return new(
            Math.Abs(found.SemiMajorAxis - real.SemiMajorAxis) / 1000,
            Math.Abs(found.Eccentricity - real.Eccentricity),
            Math.Abs(found.Inclination - real.Inclination) / Angle.Degree,
            Math.Abs(Angle.Signed(Longitude(found) - Longitude(real))) / Angle.Degree);
    }

    private static Dictionary<string, Satellite> Read(string catalogue, HashSet<string> ids)
    {
        using var scratch = new Scratch();
        IEnumerable<string> lines = File.ReadLines(ReferenceData.PathOf($"orbits/catalogue/{catalogue}"))
            .Where(line => line is ['1' or '2', ' ', ..] && ids.Contains(line[2..7].TrimStart('0', ' ')));
        return InputFiles.ReadSatellites(scratch.Write("dead.tle", string.Join('\n', lines) + "\n")).ToDictionary(one => one.Id);
    }

    private sealed record Miss(double AxisKm, double Eccentricity, double InclinationDeg, double LongitudeDeg);
}
