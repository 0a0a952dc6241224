using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>The whole catalogue of July 2024, with windows and a horizon of 100 years, by the wall clock.</summary>
internal sealed class BatchSuite : Suite
{
    private static readonly string[] Inputs =
    [
        "space-weather/drao/fluxtable.txt", "space-weather/celestrak/SW-All.csv", "space-weather/silso/SN_d_tot_V2.0.txt",
        "space-weather/msafe", "gravity/icgem/EGM96.gfc.gz",
    ];

    public override string Name => "batch";

    public override IEnumerable<Figure> Run()
    {
        using var scratch = new Scratch();
        string indices = scratch.PathOf("indices.db"), whole = ReferenceData.PathOf("orbits/catalogue/spacetrack-full-2024-07.3le");
        ProcessRun.Of(["ingest", "--db", indices, .. Inputs.Select(ReferenceData.PathOf)]);
        ProcessRun Lifetime(string orbits, int threads, bool oneCore = false)
        {
            string catalog = scratch.PathOf($"{Path.GetRandomFileName()}.db");
            File.Copy(indices, catalog);
            return ProcessRun.Of(
                ["lifetime", orbits, "--db", catalog, "--as-of", "2024-08-01", "--threads", $"{threads}", "--format", "csv"], oneCore);
        }

        ProcessRun two = Lifetime(whole, 2);
        yield return new("26,389 objects on two threads", Figure.Time(two.Seconds));
        yield return new("Its peak memory", $"{two.PeakMegabytes} MB", Required: "1 GB");

        ProcessRun one = Lifetime(whole, 1);
        yield return new(
            "The same on one thread", Figure.Time(one.Seconds),
            Ratio: $"{one.Seconds / two.Seconds:F2} times as long", Required: "1.8 times");

        IEnumerable<string> lines = File.ReadLines(whole).Chunk(3).Where((_, index) => index % 10 == 0).SelectMany(set => set);
        // Beside one analysing thread, the writer and the compiler have the second core to themselves.
        ProcessRun confined = Lifetime(whole, 1, oneCore: true);
        yield return new(
            "On one thread and one core", Figure.Time(confined.Seconds), Ratio: $"{confined.Seconds / two.Seconds:F2} times as long");

        string tenth = scratch.Write("tenth.3le", string.Join('\n', lines) + "\n");
        ProcessRun few = Lifetime(tenth, 2);
        yield return new(
            "Every tenth object", Figure.Time(few.Seconds),
            Ratio: $"all take {two.Seconds / few.Seconds:F1} times as long", Required: "at most 11");
    }
}
