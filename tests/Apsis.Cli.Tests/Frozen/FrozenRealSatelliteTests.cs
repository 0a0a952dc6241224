using System.Numerics;
using Apsis.Analysis.Frozen;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Pipeline.Jobs;
using Xunit.Abstractions;

namespace Apsis.Cli.Tests.Frozen;

public sealed class FrozenRealSatelliteTests(ITestOutputHelper output) : IDisposable
{
    private const string Envisat = "27386";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void Missions_that_hold_a_frozen_orbit_come_out_frozen_and_the_others_do_not()
    {
        string[] frozen =
            ["39634", "41456", "40697", "42063", "60989", "42969", "25682", "39084", "49260", "40336", "44883", "41240", "26997"];
        string[] drifting = ["22490", "25504", "21574", "27421", "32062"];
        var rows = desk.Json(["frozen", .. frozen.Concat(drifting).Select(File), "--as-of", "epoch", "--days", "30"]);
        IEnumerable<string?> With(string outcome) =>
            rows.Where(row => row.Text("outcome") == outcome).Select(row => row.Text("satellite_id")).Order();
        Assert.Equal(frozen.Order(), With("frozen"));
        Assert.Equal(drifting.Order(), With("not_frozen"));
    }

    [ReferenceFact]
    public void A_year_of_Envisat_is_predicted_at_least_twice_as_well_as_by_J3_alone()
    {
        desk.Run("ingest", File(Envisat), ReferenceData.PathOf("space-weather/celestrak/SW-All.csv")).Expect(ExitCode.Done);
        foreach (DateTime asOf in new DateTime[] { new(2022, 9, 1), new(2023, 7, 1), new(2024, 2, 1), new(2025, 2, 1) })
        {
            (double averaged, double j3) = (Miss(asOf, "averaged"), Miss(asOf, "cutting"));
            output.WriteLine($"{asOf:yyyy-MM-dd}: {averaged:G2} against {j3:G2}");
            Assert.InRange(averaged / j3, 0, 0.5);
        }
    }

    private static string File(string id) => ReferenceData.PathOf($"orbits/frozen/{id}.tle");

    /// <summary>The root mean square distance of the later element sets from a year's prediction that has not seen them.</summary>
    private double Miss(DateTime asOf, string theory)
    {
        using var catalog = CatalogDatabase.OpenToRead(desk.Catalog);
        SatelliteEntry At(DateTime time) => SatelliteReader.List(catalog, new([Envisat], []), new(time)).Single();
        SatelliteEntry entry = At(asOf);
        var job = new FrozenJob(catalog, new() { Model = new() { AsOf = asOf }, Theory = theory }, [entry], briefUnlessMarked: false);
        FrozenWatch watch = job.Analyse(entry, SatelliteReader.Load(catalog, entry, job.History).Satellite).Watch!;
        IReadOnlyList<SlowOrbit> path = watch.Prediction.Path;
        var averaging = new Averaging(job.Inputs.Environment.Gravity);
        double Distance(Orbit later)
        {
            int after = path.Index().First(point => point.Item.Time >= later.Epoch).Index;
            (SlowOrbit from, SlowOrbit to) = (path[after - 1], path[after]);
            Complex predicted = from.Toward(to, (later.Epoch - from.Time) / (to.Time - from.Time)).Eccentricity;
            return (SlowOrbit.Of(later.ToMean(averaging), later.Epoch).Eccentricity - predicted).Magnitude;
        }

        Satellite hindsight = SatelliteReader.Load(catalog, At(asOf.AddYears(1)), TimeSpan.FromDays(400)).Satellite;
        double[] misses = [.. hindsight.Orbits.Where(orbit => orbit.Epoch > watch.Epoch && orbit.Epoch < path[^1].Time).Select(Distance)];
        Assert.InRange(misses.Length, 20, 400);
        return Math.Sqrt(misses.Average(miss => miss * miss));
    }
}
