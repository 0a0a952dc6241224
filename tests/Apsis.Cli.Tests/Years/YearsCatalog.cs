using System.Text.Json;

namespace Apsis.Cli.Tests.Years;

/// <summary>One row of <c>years/cases.csv</c>.</summary>
internal sealed record YearsCase(string Id, string AsOf, bool IsStage, DateTime? Fall);

/// <summary>A forecast's percentiles over the real life, and the date that it was made on.</summary>
internal sealed record Ratios(string AsOf, double Low, double Middle, double High)
{
    public double Held => Low <= 1 && High >= 1 ? 1 : 0;

    public double Score => Math.Log(High / Low) + 20 * Math.Max(0, Math.Max(Math.Log(Low), -Math.Log(High)));
}

/// <summary>The catalogues of 2000 to 2025 with the indices and the falls, loaded when first asked for.</summary>
public sealed class YearsCatalog : IDisposable
{
    private static readonly DateTime End = new(2025, 5, 24);

    private readonly Lazy<Desk> desk = new(() =>
    {
        IEnumerable<string> januaries = Enumerable.Range(2000, 26).Select(year => $"years/catalogues/{year}-01.tle.gz");
        string[] files =
        [
            "space-weather/celestrak/SW-All.csv", "space-weather/silso/SN_m_tot_V2.0.csv", "space-weather/msafe",
            "years/spacetrack-satcat-2025-05-24-even.csv.gz", .. IsWhole ? ["years/catalogues"] : januaries,
        ];
        var loaded = new Desk();

        // The catalogue of 2015 has a garbled element set.
        loaded.Run(["ingest", .. files.Select(ReferenceData.PathOf)]).Expect(ExitCode.DoneInPart);
        return loaded;
    });

    /// <summary>Whether to take every catalogue and every case, which needs minutes.</summary>
    internal static bool IsWhole => Environment.GetEnvironmentVariable("APSIS_ALL_CASES") is not null;

    internal Desk Desk => desk.Value;

    internal static IEnumerable<YearsCase> Cases => ReferenceData.Table("years/cases.csv").Select(row => new YearsCase(
        row.Text("norad_id"),
        row.Text("as_of"),
        row.Text("type") == "ROCKET BODY",
        row.Text("decay_date").Length > 0 ? row.Time("decay_date").AddHours(12) : null));

    public void Dispose()
    {
        if (desk.IsValueCreated)
        {
            desk.Value.Dispose();
        }
    }

    internal static string[] Select(IEnumerable<string> ids) => [.. ids.Distinct().SelectMany(id => new[] { "--satellite", id })];

    /// <summary>Runs <c>lifetime</c> for each date of some cases. Lives are at least a day, and are cut off where the falls end.</summary>
    internal List<Ratios> Forecast(IEnumerable<YearsCase> cases, params string[] options) =>
    [
        .. from date in cases.GroupBy(one => one.AsOf)
           let selection = Select(date.Select(one => one.Id))
           from row in Desk.Json(["lifetime", "--as-of", date.Key, "--horizon-years", "30", .. options, .. selection])
           select RatiosOf(row, date.Single(one => one.Id == row.Text("satellite_id"))),
    ];

    private static Ratios RatiosOf(JsonElement row, YearsCase truth)
    {
        DateTime? Time(string column) => row.Text(column) is null ? null : row.GetProperty(column).GetDateTime();
        double Life(DateTime? end) => Math.Max(1, ((end < End ? end : End) - Time("epoch_utc"))!.Value.TotalDays);
        double Ratio(string column) => Life(Time(column)) / Life(truth.Fall);
        return new(truth.AsOf, Ratio("reentry_p05_utc"), Ratio("reentry_utc"), Ratio("reentry_p95_utc"));
    }
}
