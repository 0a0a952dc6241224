using System.Globalization;

namespace Apsis.Cli.Tests;

/// <summary>The drag that one element set gives, against bodies of known size and falls of known date.</summary>
public sealed class SingleSetTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    /// <summary>The POPACS spheres are 10 cm across and weigh 1, 1.5 and 2 kg. A sphere's Cd is near 2.3.</summary>
    [ReferenceFact]
    public void Spheres_of_known_mass_get_their_coefficients()
    {
        string[] lines = File.ReadAllLines(ReferenceData.PathOf("orbits/catalogue/spacetrack-full-2024-07.3le"));
        IEnumerable<string> spheres = lines.Chunk(3).Where(set => set[0].Contains("POPACS")).SelectMany(set => set);
        double[] found = [.. Forecast(spheres).Select(row => row.Number("cd_area_over_mass_m2_kg")).OrderDescending()];

        double[] expected = [.. ((double[])[1, 1.5, 2]).Select(kg => 2.3 * Math.PI * 0.05 * 0.05 / kg)];
        Assert.Equal(expected.Length, found.Length);
        Assert.All(expected.Zip(found), pair => Assert.InRange(pair.Second / pair.First, 2 / 3.0, 1.5));
    }

    /// <summary>The Sun is the true one, so that the error is the set's. The window claims nine in ten.</summary>
    [ReferenceFact]
    public void Real_falls_are_found_from_one_set_three_months_before()
    {
        Dictionary<string, DateTime> falls = ReferenceData.Table("orbits/decayed/truth.csv")
            .Where(row => row.Text("quality") == "clean" && row.Time("decay_date").Year >= 2022).Take(60)
            .ToDictionary(row => row.Text("norad_id"), row => row.Time("decay_date").AddHours(12));
        var rows = Forecast(falls.SelectMany(fall => LastSetBefore(fall.Key, fall.Value.AddDays(-90))), "--solar", "observed")
            .Select(row => (Epoch: Time(row.Text("epoch_utc")), Real: falls[row.Text("satellite_id")!], Row: row)).ToList();

        double[] errors =
            [.. rows.Select(one => Math.Abs((Time(one.Row.Text("reentry_utc")) - one.Real) / (one.Real - one.Epoch))).Order()];
        int held = rows.Count(one => Time(one.Row.Text("reentry_p05_utc")) < one.Real && one.Real < Time(one.Row.Text("reentry_p95_utc")));
        Assert.True(rows.Count >= 50);
        Assert.InRange(errors[errors.Length / 2], 0, 0.2);
        Assert.InRange(held, 0.8 * rows.Count, rows.Count);
    }

    private static DateTime Time(string? text) =>
        text is null ? DateTime.MaxValue : DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);

    private static string[] LastSetBefore(string id, DateTime time)
    {
        string limit = FormattableString.Invariant($"{time:yy}{time.DayOfYear:000}");
        return File.ReadLines(ReferenceData.PathOf($"orbits/decayed/{id}.tle")).Where(line => line is ['1' or '2', ' ', ..]).Chunk(2)
            .LastOrDefault(set => string.CompareOrdinal(set[0][18..23], limit) < 0) ?? [];
    }

    private IReadOnlyList<System.Text.Json.JsonElement> Forecast(IEnumerable<string> lines, params string[] options) => desk.Json(
    [
        "lifetime", desk.Files.Write("sets.tle", string.Join('\n', lines) + "\n"),
        ReferenceData.PathOf("space-weather/celestrak/SW-Last5Years.csv"), "--as-of", "epoch", "--horizon-years", "2", .. options,
    ]);
}
