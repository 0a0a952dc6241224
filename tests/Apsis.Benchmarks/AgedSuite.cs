using System.Diagnostics;
using Apsis.Catalog;
using Apsis.Pipeline;
using Apsis.Testing;
using Dapper;

namespace Apsis.Benchmarks;

/// <summary>
/// The cost of a catalog that has been kept for long. <c>APSIS_AGED_DATA</c> names a folder with one file of element sets a day,
/// called <c>gp-YYYY-MM-DD.csv</c>. The last days are run as nights; a year of nights before them is one night's rows, copied.
/// </summary>
internal sealed class AgedSuite : Suite
{
    private const int Runs = 365, RealNights = 4, Pages = 40;

    private static readonly string[] LatestViews =
        ["lifetime_latest", "lifetime_current", "frozen_latest", "frozen_current", "compliance_latest", "ephemeris_latest", "reach_latest"];

    public override string Name => "aged";

    public override IEnumerable<Figure> Run()
    {
        if (Environment.GetEnvironmentVariable("APSIS_AGED_DATA") is not { Length: > 0 } folder)
        {
            yield return new("Skipped", "APSIS_AGED_DATA does not name a folder of daily files");
            yield break;
        }

        using var scratch = new Scratch();
        string path = scratch.PathOf("aged.db");
        string[] days = [.. Directory.GetFiles(folder, "gp-*.csv").Order(StringComparer.Ordinal)];
        ProcessRun Apsis(params string[] arguments) => ProcessRun.Of([.. arguments, "--db", path, "--format", "csv"]);
        ProcessRun Night(string file) =>
            Apsis("nightly", "--offline", file, "--as-of", Path.GetFileNameWithoutExtension(file)[3..] + "T23:59:59");

        Apsis(["ingest", ReferenceData.PathOf("space-weather/celestrak/SW-All.csv"), .. days[..^RealNights]]);
        Night(days[^4]);
        double firstReport = Apsis("report").CpuSeconds;
        Night(days[^3]);
        long before = UsedBytes(path);
        ProcessRun night = Night(days[^2]);
        long objects = Number(path, "SELECT count(*) FROM lifetime_current");
        yield return new($"A night of {objects:N0} objects, CPU", Figure.Time(night.CpuSeconds), Ratio: $"{night.PeakMegabytes} MB");
        yield return new("Growth for each object and night", $"{(UsedBytes(path) - before) / objects} bytes", Required: "500 bytes");

        CopyFirstNight(path, Runs - RealNights);
        yield return new($"A night after {Runs} runs, CPU", Figure.Time(Night(days[^1]).CpuSeconds));
        foreach (string view in LatestViews)
        {
            yield return new($"SELECT * FROM {view}", Figure.Time(ReadingSeconds(path, view)), Required: "0.2 s for 3,000 objects");
        }

        double report = Apsis("report").CpuSeconds;
        yield return new(
            "report, CPU", Figure.Time(report), Ratio: $"{report / firstReport:F2} times that after one run", Required: "1.5 times");
        yield return new("status, CPU", Figure.Time(Apsis("status").CpuSeconds), Required: "1 s");
        yield return new("A satellite's page of the live site, the slowest", Figure.Time(SlowestPage(path)), Required: "200 ms");
    }

    private static long Number(string path, string sql)
    {
        using var catalog = CatalogDatabase.OpenToRead(path);
        return catalog.Connection.ExecuteScalar<long>(sql);
    }

    private static long UsedBytes(string path) =>
        Number(path, "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size");

    /// <summary>Adds runs that have the rows of the first night, as the second has thinned them.</summary>
    private static void CopyFirstNight(string path, int copies)
    {
        using var catalog = CatalogDatabase.OpenOrCreate(path);
        string ColumnsOf(string table, string except) => string.Join(", ", catalog.Connection.Query<string>(
            "SELECT name FROM pragma_table_info(@table) WHERE name <> @except", new { table, except }));
        string runs = ColumnsOf("runs", "id");
        foreach ((string verb, string table) in new[] { ("lifetime", "lifetime_forecasts"), ("frozen", "frozen_watches") })
        {
            string columns = ColumnsOf(table, "run_id");
            catalog.Write(() => catalog.Connection.Execute($"""
                CREATE TEMP TABLE source AS SELECT min(id) AS first, (SELECT max(id) FROM runs) AS last FROM runs WHERE verb = '{verb}';
                WITH RECURSIVE copy (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copy WHERE n < {copies})
                INSERT INTO runs ({runs}) SELECT {runs} FROM runs, source, copy WHERE id = first;
                CREATE TEMP TABLE night AS SELECT t.* FROM {table} t, source WHERE run_id = first;
                INSERT INTO {table} (run_id, {columns})
                SELECT copy, {columns} FROM night CROSS JOIN (SELECT id AS copy FROM runs, source WHERE id > last);
                DROP TABLE source;
                DROP TABLE night;
                """));
        }
    }

    private static double ReadingSeconds(string path, string view)
    {
        using var catalog = CatalogDatabase.OpenToRead(path);
        return Enumerable.Range(0, 3).Min(_ =>
        {
            long started = Stopwatch.GetTimestamp();
            ReadOnlyQuery.Run(catalog, $"SELECT * FROM {view}", rows => GC.KeepAlive(rows.Values.ToList()));
            return Stopwatch.GetElapsedTime(started).TotalSeconds;
        });
    }

    private static double SlowestPage(string path)
    {
        ReportSite site = new ApsisCatalog(path).Site();
        site.Prepare();
        using var catalog = CatalogDatabase.OpenToRead(path);
        string[] ids = [.. catalog.Connection.Query<string>("SELECT id FROM satellites ORDER BY id")];
        return ids.Where((_, index) => index % (1 + ids.Length / Pages) == 0).Max(id =>
        {
            long started = Stopwatch.GetTimestamp();
            site.Get("/satellites/" + id).Write(TextWriter.Null);
            return Stopwatch.GetElapsedTime(started).TotalSeconds;
        });
    }
}
