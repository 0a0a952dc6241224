using System.Globalization;
using System.IO.Compression;
using Apsis.Cli.Tests.Operations;
using Xunit.Abstractions;

namespace Apsis.Cli.Tests.Thrust;

/// <summary>The catalogue of July 2024 against the falls that followed. Only even catalogue numbers have dates.</summary>
public sealed class RealSkyTests(ITestOutputHelper output) : IDisposable
{
    private static readonly DateTime AsOf = new(2024, 7, 7);

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [ReferenceFact]
    public void What_is_expected_falls_and_what_falls_was_expected()
    {
        Dictionary<string, double> realDays = ReadFalls();
        bool MayMatter(string[] set) => realDays.TryGetValue(set[1][2..7].Trim().TrimStart('0'), out double days) && days > 0
            && (days <= 30 || double.Parse(set[2][52..63], CultureInfo.InvariantCulture) > 15.2 || set[0].Contains("R/B"));
        IEnumerable<string[]> sets = File.ReadLines(ReferenceData.PathOf("orbits/catalogue/spacetrack-full-2024-07.3le")).Chunk(3);
        string low = desk.Files.Write("low.tle", string.Join('\n', sets.Where(MayMatter).SelectMany(set => set)));
        string indices = ReferenceData.PathOf("space-weather/celestrak/SW-All.csv");
        desk.Run("lifetime", low, indices, "--as-of", "2024-07-07", "--horizon-years", "0.3");

        (double Real, double Expected)[] objects =
        [
            .. desk.Query("""
                select c.satellite_id, coalesce(julianday(e.reentry_utc) - julianday(c.as_of), 1e9) as days
                from lifetime_current c left join reentries_expected e using (satellite_id) where c.epoch_utc > '2024-06-22'
                """).Select(row => (realDays[row.Text("satellite_id")!], row.Number("days"))),
        ];
        int expected = objects.Count(one => one.Expected <= 30), stillUp = objects.Count(one => one is { Expected: <= 30, Real: > 90 });
        int fell = objects.Count(one => one.Real <= 30), missed = objects.Count(one => one is { Real: <= 30, Expected: > 90 });
        output.WriteLine($"{stillUp} of {expected} expected were still up, and {missed} of {fell} falls were not expected.");
        Assert.True(expected > 40 && fell > 40);
        Assert.InRange(stillUp, 0, 0.10 * expected);
        Assert.InRange(missed, 0, 0.15 * fell);
        Assert.Equal(0, desk.Count("lifetime_current where cd_area_over_mass_m2_kg > 1 and (name like '%R/B' or name like 'STARLINK%')"));
    }

    /// <summary>The days from the as-of date to each object's fall; infinite if it is still up.</summary>
    private static Dictionary<string, double> ReadFalls()
    {
        using FileStream file = File.OpenRead(ReferenceData.PathOf("years/spacetrack-satcat-2025-05-24-even.csv.gz"));
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split("\",\""))
            .ToDictionary(
                cells => cells[1],
                cells => DateTime.TryParse(cells[7], CultureInfo.InvariantCulture, out DateTime fall)
                    ? (fall - AsOf).TotalDays + 0.5
                    : double.PositiveInfinity);
    }
}
