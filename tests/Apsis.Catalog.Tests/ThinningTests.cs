using Apsis.Catalog.Runs;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Tests;

public sealed class ThinningTests : IDisposable
{
    private static readonly DateTime FirstNight = new(2026, 1, 1, 3, 0, 0, DateTimeKind.Utc);

    private readonly CatalogDatabase catalog = CatalogDatabase.InMemory();

    public ThinningTests() => catalog.Connection.Execute("INSERT INTO satellites (id) VALUES ('lasting'), ('fallen')");

    public void Dispose() => catalog.Dispose();

    [Fact]
    public void Old_detail_goes_while_summaries_and_each_satellites_newest_detail_stay()
    {
        AddNight(0, "lasting", "fallen");
        AddNight(1, "lasting", "fallen");
        AddNight(2, "lasting");
        AddNight(3, "lasting");
        Assert.Equal(3 * 100, Thinning.Thin(catalog, FirstNight.AddDays(2), FirstNight.AddDays(3)));
        Assert.Equal(
            [(2, "fallen"), (3, "lasting"), (4, "lasting")],
            catalog.Connection.Query<(int, string)>("SELECT DISTINCT run_id, satellite_id FROM frozen_evolution ORDER BY 1"));
        Assert.Equal(6, catalog.Connection.ExecuteScalar<int>("SELECT count(*) FROM frozen_results"));
        Assert.Equal([1, 2], catalog.Connection.Query<int>("SELECT id FROM runs WHERE thinned_utc IS NOT NULL"));
    }

    [Fact]
    public void Every_table_that_it_names_exists() => Assert.Subset(
        Schema.Of(catalog).Where(table => table.IsTable).Select(table => table.Name).ToHashSet(), Thinning.DetailTables.ToHashSet());

    private void AddNight(int night, params string[] satellites)
    {
        long run = RunStore.Begin(catalog, "frozen", new Dictionary<string, object?>(), [], FirstNight.AddDays(night));
        catalog.Connection.Execute(
            """
            INSERT INTO frozen_watches (run_id, satellite_id, as_of, outcome, theory, brief, latitude_deg, argp_band_deg)
            VALUES (@run, @id, '', 'frozen', '', 0, 0, 10)
            """,
            satellites.Select(id => new { run, id }));
        catalog.Connection.Execute(
            """
            INSERT INTO frozen_evolution (run_id, satellite_id, kind, time_utc, e, argp_deg, a_km)
            VALUES (@run, @id, 'predicted', @time, 0, 0, 0)
            """,
            from id in satellites
            from day in Enumerable.Range(0, 100)
            select new { run, id, time = SqlText.Seconds(FirstNight.AddDays(day)) });
    }
}
